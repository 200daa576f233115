// German, by the English text, in alphabetical order. A test keeps it complete.
export const german: Record<string, string> = {
  '"{header}" looks like the height of the ground, and was not used. If it is the masts’, choose it (--height-column).':
    '„{header}“ sieht nach Geländehöhe aus und wurde nicht verwendet. Falls es die Masthöhe ist, wählen Sie die Spalte aus (--height-column).',
  '"{separator}" in the population was read as a thousands separator.':
    '„{separator}“ in der Bevölkerung wurde als Tausendertrennzeichen gelesen.',
  '"{text}" is not a complete number yet.': '„{text}“ ist noch keine vollständige Zahl.',
  '1: no fallback': '1: ohne Ersatz',
  '23 dBm, handheld': '23 dBm, Handgerät',
  '31 dBm, high power': '31 dBm, hohe Leistung',
  '450 MHz, 3 MHz wide': '450 MHz, 3 MHz breit',
  '6, 15, 25, 50, 75 or 100 for 1.4, 3, 5, 10, 15 or 20 MHz.':
    '6, 15, 25, 50, 75 oder 100 für 1,4, 3, 5, 10, 15 oder 20 MHz.',
  '800 MHz, 10 MHz wide': '800 MHz, 10 MHz breit',
  '90 % at the edge is 95 % of the area, and 95 % is 99 %.':
    '90 % am Zellrand sind 95 % der Fläche, und 95 % sind 99 %.',
  '99 % availability in place of 95 %': '99 % statt 95 % Verfügbarkeit',
  'A class passes within 1 % or 3 sites. The lattice is tried at 64 offsets; their mean is the real check on the formula.':
    'Eine Klasse besteht innerhalb von 1 % oder 3 Standorten. Das Gitter wird in 64 Lagen probiert; ihr Mittel ist die eigentliche Probe auf die Formel.',
  'A label only: nothing is converted.': 'Nur eine Beschriftung: Es wird nichts umgerechnet.',
  'a list of 1 to {max} classes': 'eine Liste mit 1 bis {max} Klassen',
  'A multiple of the default number of search steps.':
    'Ein Vielfaches der üblichen Zahl von Suchschritten.',
  'A new class starts as a copy of the first, with no area. It gets cells once a morphology has land for it.':
    'Eine neue Klasse beginnt als Kopie der ersten, ohne Fläche. Zellen erhält sie, sobald eine Morphologie Fläche für sie hat.',
  'a number from {min} to {max}{unit}': 'eine Zahl von {min} bis {max}{unit}',
  'A project holds the scenario, the area and your site lists.':
    'Ein Projekt enthält das Szenario, das Gebiet und Ihre Standortlisten.',
  'a whole number from {min} to {max}{unit}': 'eine ganze Zahl von {min} bis {max}{unit}',
  About: 'Info',
  'Add class': 'Klasse anlegen',
  'Add sites': 'Standorte setzen',
  'Added to the path loss, for clutter or to match measurements.':
    'Wird zur Pfaddämpfung addiert, für Bewuchs und Bebauung oder nach Messungen.',
  'Adds the median building entry loss of ITU-R P.2109.':
    'Addiert den Median der Gebäudedämpfung nach ITU-R P.2109.',
  all: 'alle',
  'All active at once, in one cell.': 'Alle zugleich aktiv, in einer Zelle.',
  'all classes': 'alle Klassen',
  'An area needs either morphology polygons, or a boundary and a population.':
    'Ein Gebiet braucht entweder Klassenpolygone oder eine Grenze und eine Bevölkerung.',
  'an object': 'ein Objekt',
  Analysis: 'Analyse',
  'Antenna gain': 'Antennengewinn',
  'Any polygons. Whatever you leave out is taken from the present area, if yours lies within it.':
    'Beliebige Polygone. Was fehlt, kommt aus dem jetzigen Gebiet, sofern Ihres darin liegt.',
  'Anywhere on land': 'Überall an Land',
  Apply: 'Übernehmen',
  Area: 'Fläche',
  'Area in reach': 'Versorgte Fläche',
  'As a file': 'Als Datei',
  'As a multiple of the uplink demand. Counts when both links are planned.':
    'Als Vielfaches des Uplink-Bedarfs. Zählt, wenn beide Richtungen geplant werden.',
  'As given': 'Wie angegeben',
  'As in the uplink, over the whole carrier.': 'Wie im Uplink, über den ganzen Träger.',
  'as its class': 'wie die Klasse',
  'as many as {existing}': 'so viele wie {existing}',
  assumed: 'angenommen',
  'Assumption. Antennas of the same size have less gain at this frequency.':
    'Annahme. Gleich große Antennen haben bei dieser Frequenz weniger Gewinn.',
  'Assumption: 23 dBm into a 3 dBi antenna at 2 m.':
    'Annahme: 23 dBm an einer Antenne mit 3 dBi in 2 m Höhe.',
  'Assumption: 3,000 kbit/s up, 64 kbit/s down.':
    'Annahme: 3.000 kbit/s im Uplink, 64 kbit/s im Downlink.',
  'Assumption: 40 kbit/s each way, headers included.':
    'Annahme: 40 kbit/s je Richtung, samt Headern.',
  'Assumption: 800 kbit/s up, 64 kbit/s down.':
    'Annahme: 800 kbit/s im Uplink, 64 kbit/s im Downlink.',
  'Assumption: 9 dB with σ 5 dB, in place of the other losses.':
    'Annahme: 9 dB mit σ 5 dB, anstelle der sonstigen Verluste.',
  'Assumption: a commercial carrier.': 'Annahme: ein kommerzieller Träger.',
  'Assumption: no other losses.': 'Annahme: keine sonstigen Verluste.',
  Assumptions: 'Annahmen',
  'At the cell edge, with the same number of sites.': 'Am Zellrand, bei gleicher Standortzahl.',
  automatic: 'automatisch',
  Availability: 'Verfügbarkeit',
  'Availability at the edge': 'Verfügbarkeit am Zellrand',
  'Availability over the area': 'Verfügbarkeit in der Fläche',
  'Band 28, 3 MHz': 'Band 28, 3 MHz',
  'Band 68, 5 MHz': 'Band 68, 5 MHz',
  'Base station EIRP': 'EIRP der Basisstation',
  'Base station power': 'Leistung der Basisstation',
  Basis: 'Herkunft',
  'below {to}': 'unter {to}',
  'Best reach with N sites': 'Beste Versorgung mit N',
  'Best server': 'Bester Standort',
  'Blocks in the carrier': 'Blöcke im Träger',
  'Blocks of the common cell edge': 'Blöcke des üblichen Zellrands',
  'Body loss': 'Körperdämpfung',
  Borders: 'Grenzen',
  Boundary: 'Grenze',
  'Boundary and population': 'Grenze und Bevölkerung',
  Budget: 'Bilanz',
  'Build the area': 'Gebiet erstellen',
  'Building entry': 'Gebäudedämpfung',
  'Busy-hour demand': 'Bedarf in der Hauptverkehrsstunde',
  'By area and by inhabitants together.': 'Nach Fläche und Einwohnern zusammen.',
  'By region': 'Je Region',
  'By TR 36.942, on the whole carrier. Give a rate, and the SINR follows.':
    'Nach TR 36.942, auf dem ganzen Träger. Aus einer vorgegebenen Rate folgt das SINR.',
  'By TR 36.942. Give a rate, and the SINR and blocks that reach furthest follow.':
    'Nach TR 36.942. Aus einer vorgegebenen Rate folgen SINR und Blöcke mit der größten Reichweite.',
  'Cable loss': 'Kabeldämpfung',
  Cancel: 'Abbrechen',
  'Cancelled. The map and tables may be out of date.':
    'Abgebrochen. Karte und Tabellen sind vielleicht veraltet.',
  Capacity: 'Kapazität',
  'Capacity assumes users spread evenly over each class.':
    'Die Kapazität setzt gleich verteilte Nutzer in jeder Klasse voraus.',
  'Capital cost': 'Investition',
  'Capital cost, new site': 'Investition, Neubau',
  'Capital cost, reused site': 'Investition, Mitnutzung',
  Carrier: 'Träger',
  'Carrier frequency.': 'Trägerfrequenz.',
  'Cell area': 'Zellfläche',
  'Cell of site': 'Zelle von Standort',
  'Cell range': 'Zellreichweite',
  'Cell throughput': 'Zelldurchsatz',
  Cells: 'Zellen',
  Check: 'Prüfung',
  CHF: 'CHF',
  'Choose a file': 'Datei wählen',
  'Choose sites from': 'Standorte wählen aus',
  Class: 'Klasse',
  'Class area': 'Klassenfläche',
  'Class area / cell area, rounded up.': 'Klassenfläche / Zellfläche, aufgerundet.',
  'Class area / site area at full range, rounded up.':
    'Klassenfläche / Standortfläche bei voller Reichweite, aufgerundet.',
  'Class areas': 'Klassenflächen',
  'Class polygons': 'Klassenpolygone',
  Classes: 'Klassen',
  'Classes and regions that miss the target: {count}. The gaps are listed under Sites.':
    'Klassen und Regionen unter dem Ziel: {count}. Die Lücken stehen unter Standorte.',
  'Classes come from': 'Klassen aus',
  'Classes only': 'Nur Klassen',
  'Classes overlap on {area} km²; the denser class keeps that land.':
    'Klassen überlappen sich auf {area} km²; die dichtere Klasse behält diese Fläche.',
  'Classes that Hexplan builds are modelled from population. They are not surveyed land use.':
    'Von Hexplan erzeugte Klassen sind aus der Bevölkerung modelliert. Sie sind keine erhobene Landnutzung.',
  'Click a site on the map to move it, switch it off or delete it.':
    'Klicken Sie einen Standort an, um ihn zu verschieben, abzuschalten oder zu löschen.',
  'Click the map to add a site there.':
    'Klicken Sie in die Karte, um dort einen Standort zu setzen.',
  Close: 'Schließen',
  'Column {number}': 'Spalte {number}',
  Columns: 'Spalten',
  'Combined σ': 'Gesamt-σ',
  Compare: 'Vergleich',
  computed: 'berechnet',
  Computed: 'Berechnet',
  'Computed or found': 'Berechnet oder gefunden',
  'Computing reach': 'Versorgung wird berechnet',
  'Converts between edge and area availability only.':
    'Rechnet nur zwischen Rand- und Flächenverfügbarkeit um.',
  'Coordinate system': 'Koordinatensystem',
  'Coordinate system, columns and filter': 'Koordinatensystem, Spalten und Filter',
  'Coordinates such as {x}, {y} are not degrees, and the file does not name their system. Name it ({option}), for example EPSG:25832 for UTM 32N, EPSG:31467 for Gauss-Krüger 3, EPSG:2154 for Lambert-93 or EPSG:3035 for the European grid.':
    'Koordinaten wie {x}, {y} sind keine Gradangaben, und die Datei nennt ihr System nicht. Geben Sie es an ({option}), etwa EPSG:25832 für UTM 32N, EPSG:31467 für Gauß-Krüger 3, EPSG:2154 für Lambert-93 oder EPSG:3035 für das europäische Gitter.',
  'Copy link': 'Link kopieren',
  Cost: 'Kosten',
  'Cost against one parameter': 'Kosten über einem Parameter',
  'Cost by {level}': 'Kosten je {level}',
  'Cost of a new site': 'Kosten eines neuen Standorts',
  'Count only places with two sites in reach': 'Nur Orte mit zwei erreichbaren Standorten zählen',
  'Counting by region': 'Regionen werden gezählt',
  Coverage: 'Reichweite',
  Credits: 'Quellen',
  Currency: 'Währung',
  'Custom, as below': 'Eigene Werte, siehe unten',
  'Dark theme': 'Dunkles Design',
  Delete: 'Löschen',
  'Delete site': 'Standort löschen',
  'Demand / (sectors × throughput × highest load), rounded up.':
    'Bedarf / (Sektoren × Durchsatz × Höchstlast), aufgerundet.',
  'Demand by area': 'Bedarf je Fläche',
  'Demand per inhabitant': 'Bedarf je Einwohner',
  'Dense urban, forest, …': 'Innenstadt, Wald, …',
  Density: 'Dichte',
  'Density by region': 'Dichte je Region',
  'Density in H3 cells': 'Dichte in H3-Zellen',
  'Depth of nesting': 'Verschachtelungstiefe',
  Details: 'Details',
  Device: 'Endgerät',
  'Device antenna gain': 'Antennengewinn des Endgeräts',
  'Device EIRP': 'EIRP des Endgeräts',
  'Device height': 'Höhe des Endgeräts',
  'Device noise figure': 'Rauschzahl des Endgeräts',
  'Device sensitivity': 'Empfindlichkeit des Endgeräts',
  Difference: 'Differenz',
  'Discount rate': 'Zinssatz',
  Dismiss: 'Ausblenden',
  Distance: 'Entfernung',
  'Distance from the site': 'Entfernung vom Standort',
  'Distinct class values': 'Verschiedene Klassenwerte',
  District: 'Kreis',
  'Dividing area by cell area ignores class borders, so the grid does not reach all of the land.':
    'Fläche durch Zellfläche zu teilen übergeht die Klassengrenzen, daher versorgt das Raster nicht die ganze Fläche.',
  'does not name its zone or coordinate system clearly':
    'nennt Zone oder Koordinatensystem nicht eindeutig',
  Downlink: 'Downlink',
  'Downlink demand': 'Bedarf im Downlink',
  'Downlink interference margin': 'Interferenzreserve im Downlink',
  'Downlink rate against distance': 'Downlink-Rate über der Entfernung',
  'Downlink rate at the edge': 'Downlink-Rate am Zellrand',
  'Downlink rate per user': 'Downlink-Rate je Nutzer',
  'Downlink SINR': 'SINR im Downlink',
  'Drag its marker on the map to move it.':
    'Ziehen Sie die Markierung auf der Karte, um ihn zu verschieben.',
  'Drawing reach': 'Versorgung wird gezeichnet',
  'Drawing the cells': 'Zellen werden gezeichnet',
  'Edit a copy of the grid': 'Kopie des Rasters bearbeiten',
  'Edited grid': 'Bearbeitetes Raster',
  Effort: 'Aufwand',
  'Effort and seed': 'Aufwand und Startwert',
  'EIRP + antenna gain − cable loss − sensitivity − margins + handover gain − losses':
    'EIRP + Antennengewinn − Kabeldämpfung − Empfindlichkeit − Reserven + Handover-Gewinn − Verluste',
  'EIRP + device gain − sensitivity − margins + handover gain − losses':
    'EIRP + Gewinn des Endgeräts − Empfindlichkeit − Reserven + Handover-Gewinn − Verluste',
  'EIRP of a commercial handheld.': 'EIRP eines handelsüblichen Handgeräts.',
  'Enough for 64 kbit/s.': 'Genug für 64 kbit/s.',
  Environment: 'Umgebung',
  'Equal in all classes. Solving for a site budget sets it.':
    'In allen Klassen gleich. Das Auflösen nach einer Standortzahl setzt sie.',
  EUR: 'EUR',
  'Existing sites': 'Bestandsstandorte',
  'Existing sites reusable': 'Nutzbare Bestandsstandorte',
  Export: 'Export',
  Extent: 'Ausschnitt',
  'Extra margin': 'Zusatzreserve',
  'Extra margin with all existing sites': 'Zusatzreserve mit allen Bestandsstandorten',
  'Extra margin with {sites} sites': 'Zusatzreserve mit {sites} Standorten',
  'Extra sites': 'Zusätzlich',
  'Fading margin': 'Schwundreserve',
  'Feature {feature} has the point {x}, {y}, which is not on the globe. Longitude comes first, from -180 to 180, and an area may not cross the antimeridian.':
    'Objekt {feature} hat den Punkt {x}, {y}, der nicht auf der Erde liegt. Die Länge steht vorn, von -180 bis 180, und ein Gebiet darf den 180. Meridian nicht kreuzen.',
  'Feature {line} {reason}.': 'Objekt {line} {reason}.',
  'Feeder and connectors at the base station.': 'Speisekabel und Stecker an der Basisstation.',
  'Fewest sites': 'Wenigste Standorte',
  Figure: 'Größe',
  'File size in MB': 'Dateigröße in MB',
  'Fill in made-up prices': 'Erfundene Preise einsetzen',
  'Find a place': 'Ort suchen',
  'Finding gaps': 'Lücken werden gesucht',
  'Flat earth: terrain is ignored.': 'Ebene Erde: Gelände bleibt unberücksichtigt.',
  'For files in metres that name none.': 'Für Dateien in Metern, die keines nennen.',
  'For the grid and the sites.': 'Für Raster und Standorte.',
  'For the model with intercept and slope.': 'Für das Modell mit Achsenabschnitt und Steigung.',
  'For the sites on the map. Unless they are an optimised layout, each bears the average cost.':
    'Für die Standorte auf der Karte. Sind sie nicht optimiert, trägt jeder die mittleren Kosten.',
  'Formula on map': 'Formel auf Karte',
  'Free space': 'Freiraum',
  Frequency: 'Frequenz',
  'From the map': 'Aus der Karte',
  'From the report': 'Aus dem Bericht',
  'Fuller link': 'Vollere Richtung',
  'Gain from being able to use a neighbouring cell.': 'Gewinn durch die Wahl einer Nachbarzelle.',
  'Gain of the base station antenna.': 'Gewinn der Antenne der Basisstation.',
  'Gaps as GeoJSON': 'Lücken als GeoJSON',
  GBP: 'GBP',
  General: 'Allgemein',
  'GeoJSON, KML, KMZ or a zipped Shapefile.': 'GeoJSON, KML, KMZ oder ein gezipptes Shapefile.',
  German: 'Deutscher Ansatz',
  'German at 450 MHz': 'Deutscher Ansatz bei 450 MHz',
  'German public-safety spectrum: uplink 698–703 MHz, planned at 700 MHz as in the report.':
    'Deutsches BOS-Spektrum: Uplink 698–703 MHz, wie im Bericht mit 700 MHz geplant.',
  'German public-safety spectrum: uplink 733–736 MHz.':
    'Deutsches BOS-Spektrum: Uplink 733–736 MHz.',
  'German, 99 % availability': 'Deutscher Ansatz, 99 % Verfügbarkeit',
  Germany: 'Deutschland',
  'Give a target or a number of sites, not both.':
    'Geben Sie ein Ziel oder eine Standortzahl an, nicht beides.',
  'Give the class "{id}" a share or a density, not both.':
    'Geben Sie der Klasse „{id}“ einen Anteil oder eine Dichte, nicht beides.',
  given: 'vorgegeben',
  'Going from 90 % to 95 % at the edge costs about 1.4 dB.':
    'Der Schritt von 90 % auf 95 % am Zellrand kostet etwa 1,4 dB.',
  'Grey values are computed. Type over one to give it; clear the field to have it computed again.':
    'Graue Werte sind berechnet. Überschreiben Sie einen, um ihn vorzugeben; ein leeres Feld wird wieder berechnet.',
  'Grid as GeoJSON': 'Raster als GeoJSON',
  'Grid check': 'Rasterprüfung',
  'Grid sites': 'Rasterstandorte',
  'H3 cells': 'H3-Zellen',
  'H3 cells cost {count} extra sites': 'H3-Zellen kosten {count} zusätzliche Standorte',
  'H3 density': 'H3-Dichte',
  'H3 has fixed cell sizes, so it needs more sites than hexagons sized by the range.':
    'H3 hat feste Zellgrößen und braucht daher mehr Standorte als Sechsecke nach Reichweite.',
  'H3 resolution': 'H3-Auflösung',
  'Handover gain': 'Handover-Gewinn',
  'has "{text}", which is not a mast height from 1 to 1,000 m and is not used':
    'hat mit „{text}“ keine Masthöhe von 1 bis 1.000 m; sie wird nicht verwendet',
  'has "{text}", which is not a position': 'hat mit „{text}“ keine lesbare Position',
  'has no position': 'hat keine Position',
  'has no valid geometry': 'hat keine gültige Geometrie',
  'has the letter O, which is east in German and west in Spanish and French; write E or W':
    'hat den Buchstaben O, der im Deutschen Ost und im Spanischen und Französischen West bedeutet; schreiben Sie E oder W',
  'has the same position as number {line}': 'hat dieselbe Position wie Nummer {line}',
  'has {found} fields, and the header has {expected}':
    'hat {found} Felder, die Kopfzeile aber {expected}',
  'Hata (extended)': 'Hata (erweitert)',
  'Hata environment': 'Hata-Umgebung',
  'HD video': 'HD-Video',
  'HD video uplink': 'HD-Video im Uplink',
  Hexagons: 'Sechsecke',
  'Hexplan has no prices of its own. Enter yours below.':
    'Hexplan kennt keine Preise. Tragen Sie unten Ihre ein.',
  'Hexplan report': 'Hexplan-Bericht',
  'Higher availability': 'Höhere Verfügbarkeit',
  'Higher availability costs the cut in other losses, equal in all classes, that keeps the site count.':
    'Höhere Verfügbarkeit kostet die in allen Klassen gleiche Kürzung der sonstigen Verluste, bei der die Standortzahl bleibt.',
  'Higher SINR': 'Höheres SINR',
  'Highest load': 'Höchstlast',
  'HTML report': 'HTML-Bericht',
  'Import a site list': 'Standortliste importieren',
  'Import sites': 'Standorte importieren',
  'Import {name}': '{name} importieren',
  'In a vehicle': 'Im Fahrzeug',
  'In every region too': 'Auch in jeder Region',
  'In reach': 'Versorgt',
  'In reach of {count} sites': 'Von {count} Standorten versorgt',
  'In reused masts. By default from the scenario’s prices, or else 3.':
    'In mitgenutzten Masten. Ohne Angabe aus den Preisen des Szenarios, sonst 3.',
  'In this browser': 'In diesem Browser',
  Incident: 'Einsatzlage',
  'Indoor handhelds': 'Handgeräte im Gebäude',
  'Indoor, thermally efficient': 'Im Gebäude, wärmegedämmt',
  'Indoor, traditional building': 'Im Gebäude, herkömmlich',
  Indoors: 'Im Gebäude',
  Inhabitants: 'Einwohner',
  'Interactive map': 'Interaktive Karte',
  'Intercept and slope': 'Achsenabschnitt und Steigung',
  'Interference margin': 'Interferenzreserve',
  'is a {type}, not a point': 'ist vom Typ {type}, kein Punkt',
  'is at 0, 0, which stands for a missing position':
    'liegt bei 0, 0, was für eine fehlende Position steht',
  'is at {x}, {y}, which is not on the globe': 'liegt mit {x}, {y} nicht auf der Erde',
  'is outside the area; it is kept, and counts where it reaches in':
    'liegt außerhalb des Gebiets; der Standort bleibt und zählt, wo er hineinreicht',
  'It holds the scenario and the view, and never your imported sites or area.':
    'Er enthält Szenario und Ansicht, nie Ihre importierten Standorte oder Gebiete.',
  'It sets the range.': 'Sie bestimmt die Reichweite.',
  Item: 'Posten',
  'Its rows add up to {sum} dB. The difference is carried as a row of its own.':
    'Ihre Zeilen ergeben {sum} dB. Die Differenz steht in einer eigenen Zeile.',
  'ITU-R P.2109, in place of the other losses.': 'ITU-R P.2109, anstelle der sonstigen Verluste.',
  'Jakes’ formula gives {a} % and {b} % at σ 6 dB, and {c} % and {d} % at σ 10 dB.':
    'Die Formel von Jakes ergibt {a} % und {b} % bei σ 6 dB sowie {c} % und {d} % bei σ 10 dB.',
  'Known inconsistencies in the report': 'Bekannte Widersprüche im Bericht',
  Laid: 'Gelegt',
  Land: 'Gebiet',
  'Land of this class that is to be served.': 'Zu versorgende Fläche dieser Klasse.',
  'Land to plan': 'Planungsgebiet',
  'Largest gaps': 'Größte Lücken',
  Latitude: 'Breite',
  'Latitude or northing': 'Breite oder Hochwert',
  Lattice: 'Gitter',
  Layers: 'Ebenen',
  'Laying the grid': 'Raster wird gelegt',
  leaves: 'bleiben',
  'Left after building entry': 'Rest nach Gebäudedämpfung',
  'Left with 23 dBm devices': 'Rest mit 23-dBm-Geräten',
  Level: 'Ebene',
  'Light theme': 'Helles Design',
  'Limited by': 'Begrenzt durch',
  Limits: 'Einschränkungen',
  'Line {line} {reason}.': 'Zeile {line} {reason}.',
  'Line {line}: a quotation mark is not closed.':
    'Zeile {line}: Ein Anführungszeichen wird nicht geschlossen.',
  Link: 'Link',
  'Link budget': 'Leistungsbilanz',
  'Links planned': 'Geplante Richtungen',
  'Loading the area': 'Gebiet wird geladen',
  'Loading…': 'Wird geladen …',
  Longitude: 'Länge',
  'Longitude or easting': 'Länge oder Rechtswert',
  'Looking for a first layout': 'Erste Lösung wird gesucht',
  'Loss at 1 km': 'Dämpfung bei 1 km',
  'Losses not itemised in the report': 'Im Bericht nicht genannte Verluste',
  Map: 'Karte',
  'Map as PNG': 'Karte als PNG',
  Margin: 'Reserve',
  'Margin against the common cell edge': 'Reserve gegenüber dem üblichen Zellrand',
  'Margin as GeoTIFF': 'Reserve als GeoTIFF',
  'Margin in the cell edge definition': 'Reserve in der Zellranddefinition',
  'Margin ledger': 'Reservenrechnung',
  Margins: 'Reserven',
  'Margins and losses': 'Reserven und Verluste',
  'Mast height': 'Masthöhe',
  'Maximum path loss': 'Maximale Pfaddämpfung',
  'Maximum path loss, downlink': 'Maximale Pfaddämpfung, Downlink',
  'Maximum path loss, uplink': 'Maximale Pfaddämpfung, Uplink',
  'Mean loss measured in Germany at 700 MHz.':
    'In Deutschland bei 700 MHz gemessene mittlere Dämpfung.',
  'Mean over offsets': 'Mittel der Lagen',
  Messaging: 'Nachrichten',
  'Method: A. Timm-Giel, Nominal Planning of a LTE700 PPDR Network in Germany, 2019, DOI 10.15480/882.2408':
    'Methode: A. Timm-Giel, Nominal Planning of a LTE700 PPDR Network in Germany, 2019, DOI 10.15480/882.2408',
  'million {currency}': 'Mio. {currency}',
  MISS: 'ABWEICHUNG',
  'Model correction': 'Modellkorrektur',
  'More resource blocks': 'Mehr Ressourcenblöcke',
  'More than {max} sites are not listed here. Export them as CSV.':
    'Mehr als {max} Standorte werden hier nicht aufgeführt. Exportieren Sie sie als CSV.',
  Mosaic: 'Mosaik',
  'Most users': 'Höchstens Nutzer',
  Name: 'Name',
  'Name of a new class': 'Name einer neuen Klasse',
  'Name of the class {id}': 'Name der Klasse {id}',
  'Name the columns of both coordinates, or of neither.':
    'Nennen Sie die Spalten beider Koordinaten oder keine.',
  Needed: 'Nötig',
  'Needed in the downlink at the cell edge.': 'Im Downlink am Zellrand nötig.',
  'Needed in the uplink at the cell edge.': 'Im Uplink am Zellrand nötig.',
  'Needed is the mapped land over the cell area, so its total can differ from the plan’s by a few.':
    'Nötig ist die Kartenfläche geteilt durch die Zellfläche; die Summe kann daher um wenige vom Plan abweichen.',
  'New sites': 'Neue Standorte',
  No: 'Nein',
  no: 'nein',
  'No column with the population was found among: {headers}. Name it (--population-column).':
    'Keine Spalte mit der Bevölkerung gefunden unter: {headers}. Nennen Sie sie (--population-column).',
  'No columns with a position were found among: {headers}. Name or number them (--x-column, --y-column).':
    'Keine Spalten mit einer Position gefunden unter: {headers}. Wählen Sie sie aus (--x-column, --y-column).',
  'No datum shift is known for "{name}", so positions may be off by a few hundred metres.':
    'Für „{name}“ ist kein Datumsübergang bekannt; Positionen können um einige hundert Meter abweichen.',
  'No extra margin from {min} to {max} dB brings the count down to {sites}. Every class needs a site, and demand needs capacity whatever the range.':
    'Keine Zusatzreserve von {min} bis {max} dB senkt die Zahl auf {sites}. Jede Klasse braucht einen Standort, und Verkehr braucht Kapazität bei jeder Reichweite.',
  'No fallback': 'Ohne Ersatz',
  'No gap is large enough to list.': 'Keine Lücke ist groß genug für die Liste.',
  'No parameter differs.': 'Kein Parameter weicht ab.',
  'No row gives a site. {first}': 'Keine Zeile ergibt einen Standort. {first}',
  'Nobody in the population file lives inside the boundary. Check the coordinate system of both.':
    'Niemand aus der Bevölkerungsdatei wohnt innerhalb der Grenze. Prüfen Sie beide Koordinatensysteme.',
  'Noise figure': 'Rauschzahl',
  'Nominal grid': 'Nominalraster',
  'Nominal plan': 'Nominalplan',
  'Nominal plan for {area}: {sites} sites, against {existing} existing sites.':
    'Nominalplan für {area}: {sites} Standorte, gegenüber {existing} im Bestand.',
  'Nominal plan for {area}: {sites} sites.': 'Nominalplan für {area}: {sites} Standorte.',
  None: 'Keine',
  'None: a fragment': 'Keiner: ein Teilstück',
  Note: 'Hinweis',
  'Nothing found': 'Nichts gefunden',
  'Number of sites': 'Zahl der Standorte',
  'Of all land; by default Germany’s 28.5 %.':
    'An der Gesamtfläche; ohne Angabe 28,5 % wie in Deutschland.',
  'Of all land; by default Germany’s 5 %.':
    'An der Gesamtfläche; ohne Angabe 5 % wie in Deutschland.',
  'Of every class, from 0 to 1.': 'An jeder Klasse, von 0 bis 1.',
  'Of the base station antenna above ground.': 'Der Basisstationsantenne über Grund.',
  'Of the base station receiver.': 'Des Empfängers der Basisstation.',
  'Of the device antenna above ground.': 'Der Geräteantenne über Grund.',
  'Of the device receiver.': 'Des Empfängers im Endgerät.',
  'Of the incident.': 'Des Einsatzorts.',
  ok: 'ok',
  'On the ground.': 'Am Boden.',
  'On the map': 'Auf der Karte',
  'On the map: {name}, {count} sites': 'Auf der Karte: {name}, {count} Standorte',
  'One colour per site': 'Eine Farbe je Standort',
  'One file that prints on A4, or every table as a workbook.':
    'Eine Datei zum Drucken auf A4 oder alle Tabellen als Arbeitsmappe.',
  'one of {choices}': 'eines von {choices}',
  'One sector with no other traffic, and every margin of the budget held.':
    'Ein Sektor ohne weiteren Verkehr, mit allen Reserven der Bilanz.',
  'One whole hexagon per site, or the mosaic cut to the classes. Both open in QGIS.':
    'Ein ganzes Sechseck je Standort oder das auf die Klassen zugeschnittene Mosaik. Beides öffnet QGIS.',
  'Only the sheet "{name}" was read, of: {names}.':
    'Gelesen wurde nur das Tabellenblatt „{name}“, von: {names}.',
  Open: 'Freiland',
  'Open a file': 'Datei öffnen',
  'Opened {name}.': '{name} ist geöffnet.',
  Optimise: 'Optimieren',
  Optimised: 'Optimiert',
  'Or drop a file on the map: CSV, XLSX, GeoJSON, KML, KMZ or a zipped Shapefile. It never leaves this machine.':
    'Oder ziehen Sie eine Datei auf die Karte: CSV, XLSX, GeoJSON, KML, KMZ oder ein gezipptes Shapefile. Sie verlässt diesen Rechner nie.',
  'Order of the coordinates': 'Reihenfolge der Koordinaten',
  'Other losses': 'Sonstige Verluste',
  'Other losses and extra margin': 'Sonstige Verluste und Zusatzreserve',
  'Out of reach': 'Unversorgt',
  Outdoor: 'Im Freien',
  'Outside every region': 'Außerhalb aller Regionen',
  'Paid at the end of each year.': 'Am Ende jedes Jahres fällig.',
  'Paid at the start.': 'Zu Beginn fällig.',
  'Paler pieces have no site of their own.': 'Blassere Stücke haben keinen eigenen Standort.',
  Parameter: 'Parameter',
  'Parameters that differ': 'Abweichende Parameter',
  'Path loss': 'Dämpfung',
  'Path loss against distance': 'Pfaddämpfung über der Entfernung',
  'Path loss exponent': 'Ausbreitungsexponent',
  People: 'Menschen',
  'Per 1,000 km²': 'Je 1.000 km²',
  'Per sector, spread evenly over the carrier.': 'Je Sektor, gleichmäßig über den Träger verteilt.',
  'Per sector. The harmonic mean of the TR 36.942 rate over the cell, for evenly spread users with all margins held.':
    'Je Sektor. Das harmonische Mittel der Rate nach TR 36.942 über die Zelle, bei gleich verteilten Nutzern und vollen Reserven.',
  'Per year, for the present value.': 'Je Jahr, für den Barwert.',
  Period: 'Zeitraum',
  'Place names': 'Ortsnamen',
  'Plain greedy': 'Einfaches Greedy',
  Planned: 'Geplant',
  'Planning parameters': 'Planungsparameter',
  'Points from the first value to the last.': 'Punkte vom ersten bis zum letzten Wert.',
  'Points or grid cells as CSV, also gzipped, or a GeoTIFF.':
    'Punkte oder Gitterzellen als CSV, auch mit gzip, oder ein GeoTIFF.',
  'Polygon vertices': 'Stützpunkte der Polygone',
  'Polygons must be GeoJSON, KML, KMZ or a zipped Shapefile, and this is {format}.':
    'Polygone müssen GeoJSON, KML, KMZ oder ein gezipptes Shapefile sein; dies ist {format}.',
  Population: 'Bevölkerung',
  'Population column': 'Spalte mit der Bevölkerung',
  'Population in reach': 'Versorgte Bevölkerung',
  'Power + antenna gain − cable loss': 'Leistung + Antennengewinn − Kabeldämpfung',
  'Power class 1 (31 dBm) is defined for the 700 MHz bands.':
    'Leistungsklasse 1 (31 dBm) ist für die 700-MHz-Bänder definiert.',
  'Present value': 'Barwert',
  'Prices are the user’s. In the nominal plan, each region bears the average cost per site.':
    'Die Preise stammen vom Nutzer. Im Nominalplan trägt jede Region die mittleren Kosten je Standort.',
  Progress: 'Fortschritt',
  'Propagation model': 'Ausbreitungsmodell',
  'Property with the class': 'Attribut mit der Klasse',
  'Property with the region’s name': 'Attribut mit dem Regionsnamen',
  'Propose new sites too': 'Auch neue Standorte vorschlagen',
  Province: 'Provinz',
  Published: 'Bericht',
  'Published figures': 'Veröffentlichte Werte',
  Question: 'Frage',
  Range: 'Reichweite',
  'Range and sites': 'Reichweite und Standorte',
  'Rank by people': 'Nach Menschen ordnen',
  'Ranking the sites': 'Standorte werden geordnet',
  'Rates follow the bound of TR 36.942, and interference is a fixed margin.':
    'Die Raten folgen der Schranke aus TR 36.942, und Interferenz ist eine feste Reserve.',
  Reach: 'Versorgung',
  'Reach against sites': 'Versorgung über der Standortzahl',
  'Reach by {level}': 'Versorgung je {level}',
  'Reach in every class': 'Versorgung in jeder Klasse',
  'Reach is a nominal figure on a flat earth: it ignores terrain.':
    'Die Versorgung ist ein Nominalwert auf ebener Erde: Gelände bleibt unberücksichtigt.',
  'Reach takes the full range in every direction, which flatters sites with sectors.':
    'Die Versorgung setzt in jeder Richtung die volle Reichweite an und überschätzt so Standorte mit Sektoren.',
  'Read the polygons again': 'Polygone erneut lesen',
  'Read {people} people in {count} grid cells of about {side} km. Those inside the area count.':
    '{people} Menschen in {count} Gitterzellen von etwa {side} km gelesen. Es zählen die im Gebiet.',
  'Read {people} people in {count} places, to be spread around each. Those inside the area count.':
    '{people} Menschen in {count} Orten gelesen, die um jeden Ort verteilt werden. Es zählen die im Gebiet.',
  'Reading the file': 'Datei wird gelesen',
  'Ready-made carriers, devices, services and environments':
    'Vorlagen für Träger, Endgeräte, Dienste und Umgebungen',
  'Really delete?': 'Wirklich löschen?',
  Redo: 'Wiederholen',
  Region: 'Region',
  Regions: 'Regionen',
  'Regions as CSV': 'Regionen als CSV',
  'Regions overlap on {area} km²; a site there counts in the first.':
    'Regionen überlappen sich auf {area} km²; ein Standort dort zählt zur ersten.',
  Remains: 'Rest',
  'Remains (below zero: deficit)': 'Rest (unter null: Defizit)',
  Remove: 'Entfernen',
  'Remove this list': 'Liste entfernen',
  'Remove your area': 'Eigenes Gebiet entfernen',
  'Remove {name}': '{name} entfernen',
  Replace: 'Ersetzen',
  Report: 'Bericht',
  'Report check': 'Prüfung',
  'Report, section 2: 64 kbit/s.': 'Bericht, Abschnitt 2: 64 kbit/s.',
  'Report, section 2: power class 1.': 'Bericht, Abschnitt 2: Leistungsklasse 1.',
  'Report, section 2: power class 3.': 'Bericht, Abschnitt 2: Leistungsklasse 3.',
  'Report, section 3': 'Bericht, Abschnitt 3',
  'Report, section 3.1': 'Bericht, Abschnitt 3.1',
  'Report, section 4': 'Bericht, Abschnitt 4',
  'Report, Table 1': 'Bericht, Tabelle 1',
  'Report, Table 3': 'Bericht, Tabelle 3',
  'Report, Table 5': 'Bericht, Tabelle 5',
  Reserve: 'Reserve',
  'Reserve for building entry, body loss and weaker devices.':
    'Reserve für Gebäude, Körperdämpfung und schwächere Geräte.',
  'Reset all': 'Alles zurücksetzen',
  'Reset {name}': '{name} zurücksetzen',
  'Resource blocks': 'Ressourcenblöcke',
  Resume: 'Fortsetzen',
  'Reused sites': 'Mitgenutzte Standorte',
  'Rise of the downlink noise floor from other cells.':
    'Rauschanstieg im Downlink durch andere Zellen.',
  'Rise of the uplink noise floor from other cells.':
    'Rauschanstieg im Uplink durch andere Zellen.',
  'RMa LOS (TR 38.901)': 'RMa LOS (TR 38.901)',
  'RMa NLOS (TR 38.901)': 'RMa NLOS (TR 38.901)',
  'Rows or features': 'Zeilen oder Objekte',
  'Rows that were rejected, merged or outside':
    'Verworfene, zusammengefasste und außerhalb liegende Zeilen',
  Save: 'Speichern',
  'Save and share': 'Speichern, teilen',
  'Save project': 'Projekt speichern',
  'Save scenario': 'Szenario speichern',
  'Save the whole list as CSV': 'Ganze Liste als CSV speichern',
  Scenario: 'Szenario',
  'Scenario A': 'Szenario A',
  'Scenario B': 'Szenario B',
  'Scenario name': 'Name des Szenarios',
  'SD video': 'SD-Video',
  'Section {number}': 'Abschnitt {number}',
  'Sectors per site': 'Sektoren je Standort',
  Seed: 'Startwert',
  'Selected site': 'Gewählter Standort',
  Sensitivity: 'Empfindlichkeit',
  Served: 'Bedient',
  Service: 'Dienst',
  'Service areas': 'Versorgungsgebiete',
  'Service at the incident': 'Dienst am Einsatzort',
  'Share of': 'Anteil an',
  'Share of locations on the cell edge that have service.':
    'Anteil der versorgten Orte am Zellrand.',
  'Share of the area': 'Flächenanteil',
  'Share of the cell throughput that busy-hour traffic may take.':
    'Anteil des Zelldurchsatzes, den der Verkehr der Hauptverkehrsstunde belegen darf.',
  'Share of the sites': 'Standortanteil',
  'Share of the whole cell that has service, by Jakes’ formula.':
    'Versorgter Anteil der ganzen Zelle, nach der Formel von Jakes.',
  Sheet: 'Tabellenblatt',
  Show: 'Anzeigen',
  'Show as a table': 'Als Tabelle zeigen',
  'Show the grid': 'Raster zeigen',
  'Showing the first {shown} of {count} rows.':
    'Gezeigt werden die ersten {shown} von {count} Zeilen.',
  SINR: 'SINR',
  'SINR of the common cell edge': 'SINR des üblichen Zellrands',
  Site: 'Standort',
  'Site area is 2.6, 1.3 or 1.95 × range² for one, two or three. Set the antenna gain to match.':
    'Die Standortfläche ist 2,6, 1,3 oder 1,95 × Reichweite² bei einem, zwei oder drei. Passen Sie den Antennengewinn an.',
  'Site counts': 'Standortzahlen',
  'Site {number}': 'Standort {number}',
  Sites: 'Standorte',
  sites: 'Standorte',
  'Sites against one parameter': 'Standorte über einem Parameter',
  'Sites as {format}': 'Standorte als {format}',
  'Sites by class': 'Standorte je Klasse',
  'Sites by {level}': 'Standorte je {level}',
  'Sites for capacity': 'Standorte für Kapazität',
  'Sites for coverage': 'Standorte für Versorgung',
  'Sites if higher': 'Standorte bei mehr',
  'Sites if lower': 'Standorte bei weniger',
  'Sites in reach': 'Erreichbare Standorte',
  'Sites in reach of each point': 'Erreichbare Standorte je Punkt',
  'Sites on the map': 'Standorte auf der Karte',
  'Sites per 1,000 km²': 'Standorte je 1.000 km²',
  'Sites to keep': 'Zu behaltende Standorte',
  'Sites with no fallback': 'Standorte ohne Ersatz',
  'Sites: {b} minus {a}': 'Standorte: {b} minus {a}',
  'Size of KML or a worksheet in MB': 'Größe von KML oder Tabellenblatt in MB',
  'Sized by range': 'Nach Reichweite',
  'Slider for {name}': 'Schieberegler für {name}',
  Slope: 'Steigung',
  'Smoothed people per km², in place of a share. Germany’s class starts near 168.':
    'Geglättete Einwohner je km², anstelle eines Anteils. In Deutschland beginnt die Klasse bei etwa 168.',
  'Smoothed people per km², in place of a share. Germany’s class starts near 910.':
    'Geglättete Einwohner je km², anstelle eines Anteils. In Deutschland beginnt die Klasse bei etwa 910.',
  'Solve for a site budget': 'Nach Standortzahl auflösen',
  'Some points are impossible or beyond the model’s validity. The table says which.':
    'Einige Punkte sind unmöglich oder außerhalb der Modellgültigkeit. Die Tabelle nennt sie.',
  'Something went wrong: {reason}': 'Etwas ist schiefgegangen: {reason}',
  Source: 'Quelle',
  'Source or formula': 'Quelle oder Formel',
  Spain: 'Spanien',
  Spanish: 'Spanischer Ansatz',
  'Spanish, 4,700 sites': 'Spanischer Ansatz, 4.700 Standorte',
  'Spread (σ)': 'Streuung (σ)',
  'Standard deviation of log-normal fading.': 'Standardabweichung des lognormalen Schwunds.',
  'Standard deviation of the other losses. Indoors, that of ITU-R P.2109 takes its place.':
    'Standardabweichung der sonstigen Verluste. Im Gebäude gilt stattdessen die nach ITU-R P.2109.',
  'Start optimising': 'Optimierung starten',
  State: 'Bundesland',
  Step: 'Schritt',
  Steps: 'Schritte',
  'Stop and keep the best': 'Anhalten, Beste behalten',
  Subregion: 'Teilregion',
  Subregions: 'Teilregionen',
  Suburban: 'Vorstadt',
  'Suburban from': 'Vorstadt ab',
  'Suburban share': 'Anteil Vorstadt',
  Surplus: 'Überschuss',
  Swapped: 'Vertauscht',
  'Switched on': 'Eingeschaltet',
  'Table or raster cells': 'Tabellen- oder Rasterzellen',
  'Table {table}': 'Tabelle {table}',
  'Tables 3 and 5 give {urban} dB in urban land and {other} dB elsewhere.':
    'Die Tabellen 3 und 5 ergeben {urban} dB in der Stadt und {other} dB sonst.',
  'Taken from the map unless given.': 'Ohne Angabe aus der Karte.',
  'Target share': 'Zielanteil',
  'text of 1 to {max} characters': 'ein Text mit 1 bis {max} Zeichen',
  'The archive holds no file that Hexplan reads.':
    'Das Archiv enthält keine Datei, die Hexplan liest.',
  'The archive holds several data files ({names}). Zip the one you want on its own.':
    'Das Archiv enthält mehrere Datendateien ({names}). Packen Sie die gewünschte allein.',
  'The area is ready.': 'Das Gebiet ist fertig.',
  'The area spans more than 180° of longitude. If it crosses the antimeridian, plan each side on its own.':
    'Das Gebiet umfasst mehr als 180 Längengrade. Falls es den 180. Meridian kreuzt, planen Sie jede Seite für sich.',
  'The area spans {span} km, and the limit is {max} km. Leave out distant territories.':
    'Das Gebiet erstreckt sich über {span} km, erlaubt sind {max} km. Lassen Sie entlegene Landesteile weg.',
  'The best reach with this many sites, kept ones included.':
    'Die beste Versorgung mit so vielen Standorten, samt den behaltenen.',
  'The boundary has no polygon with an area.': 'Die Grenze enthält kein Polygon mit Fläche.',
  'The browser does not allow copying. Select the link and copy it by hand.':
    'Der Browser erlaubt das Kopieren nicht. Markieren und kopieren Sie den Link selbst.',
  'The browser holds imported data from another tab or version, so this tab’s was not kept there. Save it as a project file.':
    'Der Browser hält importierte Daten aus einem anderen Tab oder einer anderen Version; die dieses Tabs wurden dort nicht abgelegt. Speichern Sie sie als Projektdatei.',
  'The browser’s storage is full or blocked, so this was not kept there. Nothing was overwritten. Save your work as a file.':
    'Der Speicher des Browsers ist voll oder gesperrt, daher wurde dort nichts abgelegt und nichts überschrieben. Speichern Sie Ihre Arbeit als Datei.',
  'The classes have 5, 28 and 66 % of the area.': 'Die Klassen haben 5, 28 und 66 % der Fläche.',
  'The classes have Germany’s shares of the land, so urban begins at {urban} and suburban at {suburban} people per km², against 910 and 168 there. For a city or for empty land, give densities (--urban-density, --suburban-density).':
    'Die Klassen haben die deutschen Flächenanteile; Stadt beginnt daher bei {urban} und Vorstadt bei {suburban} Einwohnern je km², in Deutschland bei 910 und 168. Geben Sie für eine Stadt oder leeres Land Dichten an (--urban-density, --suburban-density).',
  'The common cell edge is {sinr} dB SINR on {blocks} blocks.':
    'Der übliche Zellrand hat {sinr} dB SINR auf {blocks} Blöcken.',
  'The coordinate system "{name}" is unknown. Give an EPSG code such as EPSG:25832, or a PROJ string.':
    'Das Koordinatensystem „{name}“ ist unbekannt. Geben Sie einen EPSG-Code wie EPSG:25832 oder einen PROJ-String an.',
  'The distance at which the model reaches the maximum path loss.':
    'Die Entfernung, bei der das Modell die maximale Pfaddämpfung erreicht.',
  'The file has a header, but no rows.': 'Die Datei hat eine Kopfzeile, aber keine Daten.',
  'The file holds no polygons.': 'Die Datei enthält keine Polygone.',
  'The file is empty.': 'Die Datei ist leer.',
  'The file is JSON, but holds no valid GeoJSON geometry.':
    'Die Datei ist JSON, enthält aber keine gültige GeoJSON-Geometrie.',
  'The file is neither text nor a format that Hexplan reads.':
    'Die Datei ist weder Text noch ein Format, das Hexplan liest.',
  'The file is not valid JSON at line {line}: {reason}':
    'Die Datei ist in Zeile {line} kein gültiges JSON: {reason}',
  'The file is not valid {format}: {reason}': 'Die Datei ist kein gültiges {format}: {reason}',
  'The file is packed too many times over. Unpack it first.':
    'Die Datei ist zu oft ineinander gepackt. Entpacken Sie sie zuerst.',
  'The file is XML, but holds no KML placemark.':
    'Die Datei ist XML, enthält aber keine KML-Ortsmarke.',
  'The first sites, as understood': 'Die ersten Standorte, wie gelesen',
  'The formula to use.': 'Die zu verwendende Formel.',
  'The grid does not match: see the classes marked MISS':
    'Das Raster stimmt nicht: siehe die Klassen mit ABWEICHUNG',
  'The grid matches the plan': 'Das Raster stimmt mit dem Plan überein',
  'The grid matches the report’s tables': 'Das Raster stimmt mit dem Bericht überein',
  'The header is on line {line}; the lines above it were taken as a title.':
    'Die Kopfzeile steht in Zeile {line}; die Zeilen darüber gelten als Titel.',
  'The key {key} appears twice.': 'Der Schlüssel {key} kommt zweimal vor.',
  'The land that one site serves: by its range, or less where capacity limits.':
    'Die Fläche je Standort: nach Reichweite, bei knapper Kapazität weniger.',
  'The larger count is the plan’s, and the grid follows it.':
    'Die größere Zahl gilt, und das Raster folgt ihr.',
  'The link is copied.': 'Der Link ist kopiert.',
  'The link is damaged or cut short. Ask for it again.':
    'Der Link ist beschädigt oder abgeschnitten. Bitte fordern Sie ihn erneut an.',
  'The link is damaged or from a newer version: {part} is not understood.':
    'Der Link ist beschädigt oder aus einer neueren Version: {part} ist unverständlich.',
  'The link was made for an imported area, which links never contain. It is shown for Germany; ask for the project file.':
    'Der Link gilt für ein importiertes Gebiet, das Links nie enthalten. Gezeigt wird Deutschland; bitten Sie um die Projektdatei.',
  'The map data {path} could not be loaded. Is the server still running?':
    'Die Kartendaten {path} ließen sich nicht laden. Läuft der Server noch?',
  'The map has no land of the class "{id}", so no cells are laid for it.':
    'Die Karte hat keine Fläche der Klasse „{id}“, daher erhält sie keine Zellen.',
  'The map has the classes {mapped}, and the scenario has {planned}. Map the one to the other (--class-map).':
    'Die Karte hat die Klassen {mapped}, das Szenario hat {planned}. Ordnen Sie sie einander zu (--class-map).',
  'The median of ITU-R P.2109. Its spread is in the fading margin.':
    'Der Median nach ITU-R P.2109. Die Streuung steckt in der Schwundreserve.',
  'The morphology has no polygon with an area.': 'Die Morphologie enthält kein Polygon mit Fläche.',
  'The next two rows are this link’s.': 'Die nächsten beiden Zeilen gelten für sie.',
  'The nominal grid does not reach everything: dividing area by cell area ignores class borders. Optimise closes the gaps.':
    'Das Nominalraster versorgt nicht alles: Fläche durch Zellfläche zu teilen übergeht die Klassengrenzen. Optimieren schließt die Lücken.',
  'the number {version}': 'die Zahl {version}',
  'The other classes keep their difference to this one.':
    'Die anderen Klassen behalten ihren Abstand zu dieser.',
  'The polygons have no property "morphology". Name the one that holds the class (--class-property); they have: {names}.':
    'Die Polygone haben kein Attribut „morphology“. Nennen Sie das mit der Klasse (--class-property); vorhanden sind: {names}.',
  'The population file has nobody in or near the area.':
    'Die Bevölkerungsdatei hat niemanden im Gebiet oder in seiner Nähe.',
  'The project file is damaged or has an unknown key at {field}.':
    'Die Projektdatei ist bei {field} beschädigt oder hat dort einen unbekannten Schlüssel.',
  'The report names it but gives no figure.': 'Der Bericht nennt sie, aber ohne Wert.',
  'The report says': 'Der Bericht sagt',
  'The report’s figures, which you can edit, or the areas measured on the map.':
    'Die änderbaren Werte des Berichts oder die auf der Karte gemessenen Flächen.',
  'The rows of the Spanish budget add up to 2 dB more than its stated path loss.':
    'Die Zeilen der spanischen Bilanz ergeben 2 dB mehr als die genannte Pfaddämpfung.',
  'The same seed gives the same sites.': 'Derselbe Startwert ergibt dieselben Standorte.',
  'The saved "{name}" cannot be read by this version, so it was not replaced. Choose another name.':
    'Das gespeicherte „{name}“ kann diese Version nicht lesen; es wurde nicht ersetzt. Wählen Sie einen anderen Namen.',
  'The scenario changed while the optimiser ran. Its sites were chosen for the earlier one.':
    'Das Szenario wurde während der Optimierung geändert. Die Standorte gelten für das frühere.',
  'The scenario has an unknown key: {field}.':
    'Das Szenario hat einen unbekannten Schlüssel: {field}.',
  'The scenario has no class "{id}", so {area} km² of the map stay unplanned.':
    'Das Szenario hat keine Klasse „{id}“, daher bleiben {area} km² der Karte unbeplant.',
  'The scenario in hand': 'Das aktuelle Szenario',
  'The search ends at {max} dB; the sites would allow more.':
    'Die Suche endet bei {max} dB; die Standorte erlauben mehr.',
  'The Shapefile is cut short, or its parts do not belong together.':
    'Das Shapefile ist abgeschnitten, oder seine Teile gehören nicht zusammen.',
  'The share must hold in each region of this level.':
    'Der Anteil muss in jeder Region dieser Ebene gelten.',
  'The Spanish budget allows 137.3 dB.': 'Die spanische Bilanz erlaubt 137,3 dB.',
  'The TIFF image does not say where on earth it lies.':
    'Das TIFF-Bild sagt nicht, wo auf der Erde es liegt.',
  'The two coordinates seem to be swapped: the points only make sense the other way round. Say which is right (--axes swapped, or --axes as-given).':
    'Die beiden Koordinaten scheinen vertauscht: Die Punkte ergeben nur andersherum Sinn. Geben Sie die richtige Reihenfolge an (--axes swapped, --axes as-given).',
  'The uplink bound of TR 36.942 gives {rate} kbit/s.':
    'Die Uplink-Schranke aus TR 36.942 ergibt {rate} kbit/s.',
  'The urban and suburban shares add up to more than 100 %.':
    'Die Anteile von Stadt und Vorstadt ergeben mehr als 100 %.',
  'The whole area': 'Das ganze Gebiet',
  'the {count} existing sites': 'die {count} im Bestand',
  'the {count} TETRA sites': 'die {count} von TETRA',
  'There is no class "{id}"; the scenario has {known}.':
    'Es gibt keine Klasse „{id}“; das Szenario hat {known}.',
  'There is no column "{name}". The file has: {headers}.':
    'Es gibt keine Spalte „{name}“. Die Datei hat: {headers}.',
  'There is no map because this browser offers no WebGL. The tables and exports work without it.':
    'Die Karte fehlt, weil dieser Browser kein WebGL bietet. Tabellen und Exporte funktionieren auch ohne.',
  'There is no parameter "{key}". "hexplan parameters" lists them.':
    'Es gibt keinen Parameter „{key}“. „hexplan parameters“ listet alle auf.',
  'There is no parameter "{key}". Did you mean {similar}?':
    'Es gibt keinen Parameter „{key}“. Meinten Sie {similar}?',
  'There is no property "{name}". The polygons have: {names}.':
    'Es gibt kein Attribut „{name}“. Die Polygone haben: {names}.',
  'There is no region "{name}". Give an id or a name such as {names}.':
    'Es gibt keine Region „{name}“. Geben Sie eine Kennung oder einen Namen wie {names} an.',
  'There is no region "{name}": the area has no regions.':
    'Es gibt keine Region „{name}“: Das Gebiet hat keine Regionen.',
  'There is no sheet "{name}". The file has: {names}.':
    'Es gibt kein Tabellenblatt „{name}“. Die Datei hat: {names}.',
  'Thermally efficient': 'Wärmegedämmt',
  'These add up to {sum} %. The tables use the areas in km².':
    'Das sind zusammen {sum} %. Die Tabellen rechnen mit den Flächen in km².',
  'These are the sites on the map. A laid grid can differ from the plan by a few.':
    'Gezählt sind die Standorte auf der Karte. Ein gelegtes Raster kann um wenige vom Plan abweichen.',
  'These are used first; the rest are built new.':
    'Sie werden zuerst genutzt; der Rest wird neu gebaut.',
  'These prices are a made-up example, not market figures.':
    'Diese Preise sind ein erfundenes Beispiel, keine Marktwerte.',
  'These sites allow {margin} dB of extra margin.':
    'Diese Standorte erlauben {margin} dB Zusatzreserve.',
  'These sites suffice with {margin} dB less margin.':
    'Diese Standorte genügen mit {margin} dB weniger Reserve.',
  'This area has no population. Add one, or optimise by area.':
    'Dieses Gebiet hat keine Bevölkerung. Ergänzen Sie eine, oder optimieren Sie nach Fläche.',
  'This area has no regions at that level.': 'Dieses Gebiet hat auf dieser Ebene keine Regionen.',
  'This area has no regions. Add polygons under Land.':
    'Dieses Gebiet hat keine Regionen. Fügen Sie unter Gebiet Polygone hinzu.',
  'This budget holds no reserve of other losses, so every step is a deficit. Its margin may lie in the cell edge definition, further down.':
    'Diese Bilanz hat keine Reserve für sonstige Verluste, daher ist jeder Schritt ein Defizit. Ihre Reserve kann in der Zellranddefinition liegen, siehe unten.',
  'This budget needs about {cells} sites, and the optimiser is limited to {max}.':
    'Diese Bilanz braucht etwa {cells} Standorte; die Optimierung ist auf {max} begrenzt.',
  'This budget needs {sites} sites, which is {cells} cells on this map. The grid is limited to {max}.':
    'Diese Bilanz braucht {sites} Standorte, auf dieser Karte {cells} Zellen. Das Raster ist auf {max} begrenzt.',
  'This is a nominal plan on a flat earth. It ignores terrain, single buildings and whether a site can be built.':
    'Dies ist ein Nominalplan auf ebener Erde. Gelände, einzelne Gebäude und die Bebaubarkeit eines Standorts bleiben unberücksichtigt.',
  'This is a raster image, not a list of points.': 'Dies ist ein Rasterbild, keine Punktliste.',
  'This is an old or password-protected Excel file. Save it as XLSX or CSV.':
    'Dies ist eine alte oder kennwortgeschützte Excel-Datei. Speichern Sie sie als XLSX oder CSV.',
  'This is not a Hexplan project file.': 'Dies ist keine Hexplan-Projektdatei.',
  'This is not a Hexplan scenario: it has neither "version" nor "classes".':
    'Dies ist kein Hexplan-Szenario: Es hat weder „version“ noch „classes“.',
  'This is one part of a Shapefile. Zip the .shp, .dbf and .prj files together.':
    'Dies ist nur ein Teil eines Shapefiles. Packen Sie .shp, .dbf und .prj in ein Zip-Archiv.',
  'This project has format version {version}, and this Hexplan reads up to {known}. Update Hexplan to open it.':
    'Dieses Projekt hat Formatversion {version}; dieses Hexplan liest bis {known}. Aktualisieren Sie Hexplan, um es zu öffnen.',
  'This project replaces your open site lists or your own area. Save them as a project first if you still need them. Open it now?':
    'Dieses Projekt ersetzt Ihre offenen Standortlisten oder Ihr eigenes Gebiet. Speichern Sie sie zuerst als Projekt, falls Sie sie noch brauchen. Jetzt öffnen?',
  'This scenario has format version {version}, and this Hexplan reads up to {known}. Update Hexplan to open it.':
    'Dieses Szenario hat Formatversion {version}; dieses Hexplan liest bis {known}. Aktualisieren Sie Hexplan, um es zu öffnen.',
  'To reuse masts, import them under Sites.':
    'Um Masten mitzunutzen, importieren Sie sie unter Standorte.',
  'Too many cells to draw. Tables and exports have them all.':
    'Zu viele Zellen zum Zeichnen. Tabellen und Exporte enthalten alle.',
  Total: 'Gesamt',
  'Total margin': 'Gesamtreserve',
  'Total sites': 'Standorte gesamt',
  Traditional: 'Herkömmlich',
  'Transmit power plus the gain of the device antenna.':
    'Sendeleistung plus Gewinn der Geräteantenne.',
  'TS 36.521-1 Release 17 lists it for bands 14, 31, 72, 87 and 88, not for band 68. Band 28 is unconfirmed.':
    'TS 36.521-1 Release 17 nennt sie für die Bänder 14, 31, 72, 87 und 88, nicht für Band 68. Band 28 ist unbestätigt.',
  'Turns the maximum path loss into a range.':
    'Macht aus der maximalen Pfaddämpfung eine Reichweite.',
  'Two blocks at −7 dB SINR carry 64 kbit/s.': 'Zwei Blöcke bei −7 dB SINR tragen 64 kbit/s.',
  'Two classes have the id "{id}".': 'Zwei Klassen haben die Kennung „{id}“.',
  'Two maps': 'Zwei Karten',
  'Two sites in reach of each point, for resilience':
    'Zwei erreichbare Standorte je Punkt, zur Ausfallsicherheit',
  'UMa LOS (TR 38.901)': 'UMa LOS (TR 38.901)',
  'UMa NLOS (TR 38.901)': 'UMa NLOS (TR 38.901)',
  Undo: 'Rückgängig',
  Unit: 'Einheit',
  'Unless given: the 4,700 TETRA sites in Germany, and none elsewhere.':
    'Ohne Angabe: die 4.700 TETRA-Standorte in Deutschland, anderswo keine.',
  'Unnamed scenario': 'Szenario ohne Namen',
  'Unpacked size in MB': 'Entpackte Größe in MB',
  'Unplanned, until you add this class': 'Unbeplant, bis Sie diese Klasse anlegen',
  'up to 40 small letters, digits and hyphens, starting with a letter':
    'bis zu 40 Kleinbuchstaben, Ziffern und Bindestriche, vorn ein Buchstabe',
  Uplink: 'Uplink',
  'Uplink and downlink': 'Uplink und Downlink',
  'Uplink only': 'Nur Uplink',
  'Uplink rate': 'Uplink-Rate',
  'Uplink rate against distance': 'Uplink-Rate über der Entfernung',
  'Uplink rate alone': 'Uplink-Rate allein',
  'Uplink rate at the edge': 'Uplink-Rate am Zellrand',
  'Uplink rate per user': 'Uplink-Rate je Nutzer',
  'Uplink traffic in the busy hour, added to the demand by area.':
    'Uplink-Verkehr in der Hauptverkehrsstunde, zusätzlich zum Bedarf je Fläche.',
  'Uplink traffic in the busy hour.': 'Uplink-Verkehr in der Hauptverkehrsstunde.',
  Urban: 'Stadt',
  'Urban from': 'Stadt ab',
  'Urban share': 'Anteil Stadt',
  USD: 'USD',
  'Use all 4,700 sites for 2.9 dB more margin':
    'Alle 4.700 Standorte für 2,9 dB mehr Reserve nutzen',
  'Use only polygons with': 'Nur Polygone mit',
  'Used by one device at the cell edge, 180 kHz each.':
    'Von einem Gerät am Zellrand belegt, je 180 kHz.',
  'Used for both links.': 'Gilt für beide Richtungen.',
  'Users at the incident': 'Nutzer am Einsatzort',
  Value: 'Wert',
  'Vehicle with roof antenna': 'Fahrzeug mit Dachantenne',
  Voice: 'Sprache',
  'Weaker device': 'Schwächeres Endgerät',
  'Weaker link': 'Schwächere Richtung',
  'What each user receives. Counts when both links are planned.':
    'Was jeder Nutzer empfängt. Zählt, wenn beide Richtungen geplant werden.',
  'What each user sends.': 'Was jeder Nutzer sendet.',
  'What if': 'Varianten',
  'What the share is measured in.': 'Woran der Anteil gemessen wird.',
  'When receiving. In the uplink it is part of the EIRP.':
    'Beim Empfang. Im Uplink steckt er in der EIRP.',
  Where: 'Wo',
  'Where "{header}" does not show the order, it was read as latitude, then longitude.':
    'Wo „{header}“ die Reihenfolge nicht zeigt, wurde erst Breite, dann Länge gelesen.',
  'Where classes are equal, change them together':
    'Gleiche Werte in allen Klassen gemeinsam ändern',
  'Which inputs matter most': 'Welche Eingaben am meisten zählen',
  'Which of the three curves of extended Hata applies.':
    'Welche der drei Kurven des erweiterten Hata-Modells gilt.',
  'Who and what would lose service if that one site failed.':
    'Wer und was unversorgt wäre, wenn dieser eine Standort ausfiele.',
  'With both, the weaker link sets the range.':
    'Bei beiden bestimmt die schwächere die Reichweite.',
  'With two, any one site may fail.': 'Bei zweien darf jeder einzelne ausfallen.',
  'Worked examples': 'Beispiele',
  'Writing the file': 'Datei wird geschrieben',
  'XLSX workbook': 'XLSX-Arbeitsmappe',
  'Yearly cost': 'Jährliche Kosten',
  'Yearly cost, new site': 'Jährliche Kosten, Neubau',
  'Yearly cost, reused site': 'Jährliche Kosten, Mitnutzung',
  'Years of operation that are costed.': 'Berechnete Betriebsjahre.',
  yes: 'ja',
  'Your own area': 'Eigenes Gebiet',
  'Your own area is not in use, so a project saved now leaves it out.':
    'Ihr eigenes Gebiet ist nicht gewählt und fehlt daher in einem jetzt gespeicherten Projekt.',
  'Yours: {name}': 'Eigenes: {name}',
  'Zoom in': 'Vergrößern',
  'Zoom out': 'Verkleinern',
  '{area} km² inside the area have no class, and stay unplanned.':
    '{area} km² innerhalb des Gebiets haben keine Klasse und bleiben unbeplant.',
  '{area} km² of the land lie in no region.': '{area} km² der Fläche liegen in keiner Region.',
  '{count} features are not valid polygons and were left out, starting with numbers {numbers}.':
    '{count} Objekte sind keine gültigen Polygone und fehlen daher, zuerst die Nummern {numbers}.',
  '{count} fewer than {existing}': '{count} weniger als {existing}',
  '{count} more than {existing}': '{count} mehr als {existing}',
  '{count} rows have no readable position or population and were left out, starting with lines {lines}.':
    '{count} Zeilen haben keine lesbare Position oder Bevölkerung und fehlen daher, zuerst die Zeilen {lines}.',
  '{count} sites, reaching {shares} %': '{count} Standorte versorgen {shares} %',
  '{crs} is in metres, but the coordinates look like degrees. Leave the system out, or choose other columns.':
    '{crs} rechnet in Metern, die Koordinaten sehen aber nach Grad aus. Lassen Sie das System weg oder wählen Sie andere Spalten.',
  '{field} is missing; it must be {allowed}.': '{field} fehlt; erlaubt ist {allowed}.',
  '{field} is {value} {unit}, but {model} allows {allowed}.':
    '{field} ist {value} {unit}, {model} erlaubt aber nur {allowed}.',
  '{field} is {value}, but a carrier of {blocks} blocks allows 1 to {max}.':
    '{field} ist {value}, ein Träger mit {blocks} Blöcken erlaubt aber nur 1 bis {max}.',
  '{field} is {value}, but must be {allowed}.': '{field} ist {value}; erlaubt ist {allowed}.',
  '{field} needs a figure from the map, and no map with that figure is loaded.':
    '{field} braucht einen Wert aus der Karte, und keine Karte mit diesem Wert ist geladen.',
  '{field}: "{text}" could be {decimal} or {grouped}. Write it as one of these.':
    '{field}: „{text}“ kann {decimal} oder {grouped} bedeuten. Schreiben Sie eines von beiden.',
  '{from} and more': 'ab {from}',
  '{from} to under {to}': '{from} bis unter {to}',
  '{kept} kept, {reused} reused, {built} new. Exports list them in roll-out order.':
    '{kept} behalten, {reused} mitgenutzt, {built} neu. Exporte nennen sie in Ausbaureihenfolge.',
  '{kept} of {count} polygons are land; the property GF marks the others as water.':
    '{kept} von {count} Polygonen sind Land; das Attribut GF weist die übrigen als Wasser aus.',
  '{kept} of {count} polygons have {where}.': '{kept} von {count} Polygonen haben {where}.',
  '{key} is a choice, and only numbers can be swept.':
    '{key} ist eine Auswahl; variieren lassen sich nur Zahlen.',
  '{key} is the same in all classes, so it takes no class name.':
    '{key} gilt für alle Klassen und steht daher ohne Klassennamen.',
  '{matches} of {count} figures in the report’s tables and text follow from its inputs.':
    '{matches} von {count} Werten aus Tabellen und Text des Berichts folgen aus seinen Eingaben.',
  '{min} to {max} {unit}': '{min} bis {max} {unit}',
  '{min} {unit}': '{min} {unit}',
  '{name}': '{name}',
  '{name} (edited)': '{name} (geändert)',
  '{name} holds polygons or a raster. Choose it below, as the part of an area that it is.':
    '{name} enthält Polygone oder Rasterdaten. Wählen Sie die Datei unten als passenden Teil eines Gebiets.',
  '{name} misses the target, at {share} %.': '{name} verfehlt das Ziel mit {share} %.',
  '{name} misses the target, at {share} %. With every candidate the most is {most} %.':
    '{name} verfehlt das Ziel mit {share} %. Mit allen Kandidaten sind höchstens {most} % möglich.',
  '{name}: a maximum path loss of {loss} dB is not reached anywhere on earth with this model.':
    '{name}: Eine maximale Pfaddämpfung von {loss} dB erreicht dieses Modell nirgends auf der Erde.',
  '{name}: a maximum path loss of {loss} dB is used up at the foot of the mast.':
    '{name}: Eine maximale Pfaddämpfung von {loss} dB ist schon am Mastfuß verbraucht.',
  '{name}: cells with a radius of {radius} km cannot be drawn; the limit is {max} km.':
    '{name}: Zellen mit {radius} km Radius lassen sich nicht zeichnen; erlaubt sind {max} km.',
  '{name}: ITU-R P.2109 starts at {min} MHz; the building entry loss is extrapolated.':
    '{name}: ITU-R P.2109 gilt ab {min} MHz; die Gebäudedämpfung ist extrapoliert.',
  '{name}: the fading margin is given, so it does not grow with the spread of the building entry loss.':
    '{name}: Die Schwundreserve ist vorgegeben und wächst daher nicht mit der Streuung der Gebäudedämpfung.',
  '{name}: {count} sites stand there, and its demand needs {needed}. Reach takes no account of capacity.':
    '{name}: Dort stehen {count} Standorte, der Bedarf verlangt {needed}. Die Versorgung berücksichtigt keine Kapazität.',
  '{percent} % at the edge': '{percent} % am Zellrand',
  '{power} dBm devices': '{power}-dBm-Geräte',
  '{quantity} {value} {unit} is outside the validity of {model} ({allowed}); the result is extrapolated.':
    '{quantity} {value} {unit} liegt außerhalb der Gültigkeit von {model} ({allowed}); das Ergebnis ist extrapoliert.',
  '{rowsRead} rows read: {sites} sites, {merged} merged, {rejected} rejected. Outside the area: {outside}.':
    '{rowsRead} Zeilen gelesen: {sites} Standorte, {merged} zusammengefasst, {rejected} verworfen. Außerhalb des Gebiets: {outside}.',
  '{sites} existing sites': '{sites} Bestandsstandorte',
  '{sites} sites are fewer than the {kept} to keep.':
    '{sites} Standorte sind weniger als die {kept} zu behaltenden.',
  '{subject}: {detail}': '{subject}: {detail}',
  '{users} users at {distance} km': '{users} Nutzer in {distance} km',
  '{what}: found {value}, and the limit is {max}.': '{what}: {value} gefunden, erlaubt sind {max}.',
  'σ of other losses': 'σ der sonstigen Verluste',
  'σ of slow fading': 'σ des langsamen Schwunds',
  'Φ⁻¹(availability at the edge) × combined σ': 'Φ⁻¹(Verfügbarkeit am Zellrand) × Gesamt-σ',
  '−174 dBm/Hz + 10 lg(blocks × 180 kHz) + noise figure + SINR':
    '−174 dBm/Hz + 10 lg(Blöcke × 180 kHz) + Rauschzahl + SINR',
  '√(σ of slow fading² + σ of other losses²)':
    '√(σ des langsamen Schwunds² + σ der sonstigen Verluste²)',
};
