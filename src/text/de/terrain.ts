// German for reach over terrain.
export default {
  'A surface model has roofs and trees in its heights, so no clutter is added to it.':
    'Ein Oberflächenmodell enthält Dächer und Bäume bereits; sie werden nicht noch einmal aufgeschlagen.',
  'Added to the loss for each decade of distance from 1 km. Calibration sets it.':
    'Kommt ab 1 km je Dekade der Entfernung zur Dämpfung hinzu. Die Kalibrierung setzt sie.',
  'Added to the loss of each path that ends in this class. Calibration sets it.':
    'Kommt zur Dämpfung jeder Strecke hinzu, die in dieser Klasse endet. Die Kalibrierung setzt ihn.',
  'Bare ground': 'Nur den Boden',
  'Between the points of a path, and so from a device to the nearest roof. Shorter steps give more clutter loss.':
    'Abstand der Punkte einer Strecke, also auch vom Gerät zum nächsten Dach. Kürzere Schritte ergeben mehr Dämpfung durch Bebauung.',
  'Built up': 'Bebaut',
  'City centres.': 'Innenstädte.',
  'Clutter height': 'Bewuchs- und Bebauungshöhe',
  'Clutter height by land cover': 'Höhen nach Bodenbedeckung',
  'Densely built': 'Dicht bebaut',
  'Extra slope over terrain': 'Zusätzliche Steigung über Gelände',
  'Fields, grass, rock and wetland.': 'Äcker, Grünland, Fels und Feuchtgebiete.',
  Forest: 'Wald',
  'Longest path': 'Längste Strecke',
  'Loosely built': 'Locker bebaut',
  'Of the roofs and trees in this class. Unless given: 15 m urban, 10 m suburban, 0 m open.':
    'Der Dächer und Bäume in dieser Klasse. Ohne Angabe: 15 m städtisch, 10 m vorstädtisch, 0 m offen.',
  'Offset over terrain': 'Zuschlag über Gelände',
  'Open ground': 'Offenes Land',
  'Over terrain, no site reaches further than this.': 'Über Gelände reicht kein Standort weiter.',
  'P.1812 has 1. Calibration sets it.': 'In P.1812 ist es 1. Die Kalibrierung setzt es.',
  'Paths over terrain': 'Strecken über Gelände',
  'Profile step': 'Profilschritt',
  'Refractivity gradient': 'Brechwertgradient',
  'Rivers, lakes and the sea.': 'Flüsse, Seen und Meer.',
  'Roofs and trees too': 'Auch Dächer und Bäume',
  'Scrub and orchards, which P.1812 counts as open ground.':
    'Gebüsch und Obstbau; P.1812 zählt beides zum offenen Land.',
  Shrubs: 'Buschwerk',
  'The terrain holds': 'Die Höhendaten enthalten',
  'Towns, industry and commerce.': 'Städte, Industrie und Gewerbe.',
  'Trees of any kind.': 'Bäume jeder Art.',
  'Villages and suburbs.': 'Dörfer und Vororte.',
  Water: 'Wasser',
  'Weight of diffraction': 'Gewicht der Beugung',
  'ΔN, which sets the effective radius of the earth. About 38 in Germany and 40 in Spain.':
    'ΔN bestimmt den effektiven Erdradius. Etwa 38 in Deutschland und 40 in Spanien.',
};
