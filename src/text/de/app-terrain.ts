// German for terrain in the app.
export default {
  '{name} only describes another file. Drop the two together.':
    '{name} beschreibt nur eine andere Datei. Legen Sie beide zusammen ab.',
  'Add heights': 'Höhen hinzufügen',
  'Add land cover': 'Bodenbedeckung hinzufügen',
  'Add terrain': 'Gelände hinzufügen',
  'Another service or zoom': 'Anderer Dienst oder Zoom',
  Centimetres: 'Zentimeter',
  'Choose a folder': 'Ordner wählen',
  'Coordinate system, unit, sea and legend': 'Koordinatensystem, Einheit, Meer und Legende',
  Decimetres: 'Dezimeter',
  'Download from {host}': 'Von {host} herunterladen',
  'Download terrain': 'Gelände herunterladen',
  'Download terrain…': 'Gelände herunterladen…',
  'Downloading terrain from {host}': 'Gelände wird von {host} geladen',
  'Drop heights here: GeoTIFF, SRTM, DTED, ASCII grid, XYZ or tiles, also many files, archives or a folder. They stay on this machine.':
    'Höhendaten hier ablegen: GeoTIFF, SRTM, DTED, ASCII-Grid, XYZ oder Kacheln, auch viele Dateien, Archive oder einen Ordner. Sie bleiben auf diesem Rechner.',
  Feet: 'Fuß',
  'From {lowest} to {highest} m above sea level.': 'Von {lowest} bis {highest} m über dem Meer.',
  'Ground below sea level': 'Boden unter dem Meeresspiegel',
  'Hills and land cover': 'Höhen und Bodenbedeckung',
  'Is land': 'Ist Land',
  'Is sea, raised to 0 m': 'Ist Meer, auf 0 m angehoben',
  'It names the terrain, but does not hold it.': 'Es nennt das Gelände, enthält es aber nicht.',
  'Land cover': 'Bodenbedeckung',
  'Land cover, such as CORINE or WorldCover': 'Bodenbedeckung, etwa CORINE oder WorldCover',
  'Leave these files out': 'Diese Dateien weglassen',
  'Legend of the land cover': 'Legende der Bodenbedeckung',
  'Made up by Hexplan: no real ground, places or sites':
    'Von Hexplan erfunden: Gelände, Orte und Standorte gibt es nicht',
  'Made-up hilltop sites': 'Erfundene Höhenstandorte',
  'Making up a district': 'Ein Landkreis wird erfunden',
  'Margin on a flat earth': 'Reserve auf ebener Erde',
  Metres: 'Meter',
  'No terrain: not judged': 'Kein Gelände: nicht beurteilt',
  'not judged': 'nicht beurteilt',
  'Not judged: the terrain has no heights here.':
    'Nicht beurteilt: Das Gelände hat hier keine Höhen.',
  'on a flat earth': 'auf ebener Erde',
  'On a flat earth, {won} km² would be won and {lost} km² lost.':
    'Auf ebener Erde wären {won} km² gewonnen und {lost} km² verloren.',
  'Out of reach: no site with terrain under it is within the longest path.':
    'Unversorgt: Innerhalb der längsten Strecke steht kein Standort auf bekanntem Gelände.',
  'P.1812 over {name}.': 'P.1812 über {name}.',
  'Path from {site}, {distance} km': 'Strecke von {site}, {distance} km',
  'Paths and clutter heights': 'Strecken, Bewuchs und Bebauung',
  'Read the files again': 'Dateien erneut lesen',
  'Reading the terrain': 'Gelände wird gelesen',
  Relief: 'Relief',
  'Shading the relief': 'Relief wird geschummert',
  'So far the earth is flat. With terrain, every figure of reach follows the hills.':
    'Bisher ist die Erde eben. Mit Gelände folgt jede Zahl zur Versorgung den Bergen und Tälern.',
  'System of the land cover': 'System der Bodenbedeckung',
  'Take the classes from the land cover too': 'Auch die Klassen aus der Bodenbedeckung ableiten',
  Terrain: 'Gelände',
  'Terrain, land cover or a grid of population':
    'Gelände, Bodenbedeckung oder ein Bevölkerungsraster',
  'Terrain: heights of the ground': 'Gelände: Höhen des Bodens',
  'Terrarium or Terrain-RGB tiles, from a service that lets browsers read them.':
    'Terrarium- oder Terrain-RGB-Kacheln eines Dienstes, der Browsern das Lesen erlaubt.',
  'That is over terrain, by P.1812. On a flat earth it would be {land} of the land.':
    'Das gilt über Gelände, nach P.1812. Auf ebener Erde wären es {land} der Fläche.',
  'The browser’s storage is full or blocked, so the terrain will be gone after a reload.':
    'Der Speicher des Browsers ist voll oder gesperrt; nach dem Neuladen ist das Gelände daher fort.',
  'The example replaces your own area. Undo brings it back. Open it now?':
    'Das Beispiel ersetzt Ihr eigenes Gebiet. „Rückgängig“ holt es zurück. Jetzt öffnen?',
  'These hills are made up.': 'Diese Hügel sind erfunden.',
  'This district is made up. Click a gap to see why, or a site to drag it.':
    'Dieser Landkreis ist erfunden. Klicken Sie auf eine Lücke, um den Grund zu sehen, oder auf einen Standort, um ihn zu verschieben.',
  'This project was planned on {names}, which is not here. Reach is on other ground.':
    'Dieses Projekt wurde auf {names} geplant, das hier fehlt. Die Versorgung beruht auf anderen Geländedaten.',
  'This project was planned on {names}, which is not here. Until you add it under Land, reach is on a flat earth.':
    'Dieses Projekt wurde auf {names} geplant, das hier fehlt. Bis Sie es unter „Gebiet“ hinzufügen, gilt die Versorgung für ebene Erde.',
  'Tile URL': 'Kachel-URL',
  'US survey feet': 'US-Vermessungsfuß',
  'Use other heights': 'Andere Höhen verwenden',
  'Wabenkreis (made up)': 'Wabenkreis (erfunden)',
  'Without one, the area is all that the land cover holds.':
    'Ohne Grenze ist das Gebiet alles, was die Bodenbedeckung umfasst.',
  Zoom: 'Zoom',
};
