// German for the readers of polygons and population.
export default {
  '"{separator}" in the population was read as a thousands separator.':
    '„{separator}“ in der Bevölkerung wurde als Tausendertrennzeichen gelesen.',
  'An area needs either morphology polygons, or a boundary and a population.':
    'Ein Gebiet braucht entweder Klassenpolygone oder eine Grenze und eine Bevölkerung.',
  'Classes overlap on {area} km²; the denser class keeps that land.':
    'Klassen überlappen sich auf {area} km²; die dichtere Klasse behält diese Fläche.',
  'Feature {feature} has the point {x}, {y}, which is not on the globe. Longitude comes first, from -180 to 180, and an area may not cross the antimeridian.':
    'Objekt {feature} hat den Punkt {x}, {y}, der nicht auf der Erde liegt. Die Länge steht vorn, von -180 bis 180, und ein Gebiet darf den 180. Meridian nicht kreuzen.',
  Germany: 'Deutschland',
  'Give the class "{id}" a share or a density, not both.':
    'Geben Sie der Klasse „{id}“ einen Anteil oder eine Dichte, nicht beides.',
  'No column with the population was found among: {headers}. Name it (--population-column).':
    'Keine Spalte mit der Bevölkerung gefunden unter: {headers}. Nennen Sie sie (--population-column).',
  'Of all land; by default Germany’s 28.5 %.':
    'An der Gesamtfläche; ohne Angabe 28,5 % wie in Deutschland.',
  'Of all land; by default Germany’s 5 %.':
    'An der Gesamtfläche; ohne Angabe 5 % wie in Deutschland.',
  'Read {people} people in {count} grid cells of about {side} km. Those inside the area count.':
    '{people} Menschen in {count} Gitterzellen von etwa {side} km gelesen. Es zählen die im Gebiet.',
  'Read {people} people in {count} places, to be spread around each. Those inside the area count.':
    '{people} Menschen in {count} Orten gelesen, die um jeden Ort verteilt werden. Es zählen die im Gebiet.',
  'Regions overlap on {area} km²; a site there counts in the first.':
    'Regionen überlappen sich auf {area} km²; ein Standort dort zählt zur ersten.',
  'Smoothed people per km², in place of a share. Germany’s class starts near 168.':
    'Geglättete Einwohner je km², anstelle eines Anteils. In Deutschland beginnt die Klasse bei etwa 168.',
  'Smoothed people per km², in place of a share. Germany’s class starts near 910.':
    'Geglättete Einwohner je km², anstelle eines Anteils. In Deutschland beginnt die Klasse bei etwa 910.',
  Spain: 'Spanien',
  'Suburban from': 'Vorstadt ab',
  'Suburban share': 'Anteil Vorstadt',
  'The classes have Germany’s shares of the land, so urban begins at {urban} and suburban at {suburban} people per km², against 910 and 168 there. For a city or for empty land, give densities (--urban-density, --suburban-density).':
    'Die Klassen haben die deutschen Flächenanteile; Stadt beginnt daher bei {urban} und Vorstadt bei {suburban} Einwohnern je km², in Deutschland bei 910 und 168. Geben Sie für eine Stadt oder leeres Land Dichten an (--urban-density, --suburban-density).',
  'The file holds no polygons.': 'Die Datei enthält keine Polygone.',
  'The polygons have no property "morphology". Name the one that holds the class (--class-property); they have: {names}.':
    'Die Polygone haben kein Attribut „morphology“. Nennen Sie das mit der Klasse (--class-property); vorhanden sind: {names}.',
  'The population file has nobody in or near the area.':
    'Die Bevölkerungsdatei hat niemanden im Gebiet oder in seiner Nähe.',
  'The TIFF image does not say where on earth it lies.':
    'Das TIFF-Bild sagt nicht, wo auf der Erde es liegt.',
  'The urban and suburban shares add up to more than 100 %.':
    'Die Anteile von Stadt und Vorstadt ergeben mehr als 100 %.',
  'There is no property "{name}". The polygons have: {names}.':
    'Es gibt kein Attribut „{name}“. Die Polygone haben: {names}.',
  'Urban from': 'Stadt ab',
  'Urban share': 'Anteil Stadt',
  '{area} km² inside the area have no class, and stay unplanned.':
    '{area} km² innerhalb des Gebiets haben keine Klasse und bleiben unbeplant.',
  '{area} km² of the land lie in no region.': '{area} km² der Fläche liegen in keiner Region.',
  '{count} features are not valid polygons and were left out, starting with numbers {numbers}.':
    '{count} Objekte sind keine gültigen Polygone und fehlen daher, zuerst die Nummern {numbers}.',
  '{count} rows have no readable position or population and were left out, starting with lines {lines}.':
    '{count} Zeilen haben keine lesbare Position oder Bevölkerung und fehlen daher, zuerst die Zeilen {lines}.',
  '{kept} of {count} polygons are land; the property GF marks the others as water.':
    '{kept} von {count} Polygonen sind Land; das Attribut GF weist die übrigen als Wasser aus.',
  '{kept} of {count} polygons have {where}.': '{kept} von {count} Polygonen haben {where}.',
};
