// German for the drill.
export default {
  '"{header}" was read as battery hours. If it is not, say so (--battery-column none).':
    '„{header}“ wurde als Batterielaufzeit in Stunden gelesen. Falls das nicht stimmt, geben Sie es an (--battery-column none).',
  '{placed} of {asked} masts are placed: no further one wins anything back.':
    '{placed} von {asked} Masten sind aufgestellt: Kein weiterer bringt etwas.',
  '{placed} of {asked} masts are placed: nothing else is dark.':
    '{placed} von {asked} Masten sind aufgestellt: Mehr ist nicht ausgefallen.',
  'A deployable’s position is a proposal. Access, permission, power and backhaul have not been checked.':
    'Die Position eines mobilen Masts ist ein Vorschlag. Zufahrt, Genehmigung, Strom und Anbindung sind nicht geprüft.',
  'a position in the list of sites': 'eine Position in der Standortliste',
  'A site or a region': 'Ein Standort oder eine Region',
  Add: 'Hinzufügen',
  'An outage, for the drill': 'Ein Ausfallgebiet für die Übung',
  Anywhere: 'Überall',
  Battery: 'Batterie',
  'Battery where none is given': 'Batterie ohne Angabe',
  'Choose spots…': 'Aufstellorte wählen…',
  'Click the corners on the map, then the first one again. Corners so far: {count}.':
    'Klicken Sie die Ecken auf der Karte an, zuletzt noch einmal die erste. Ecken bisher: {count}.',
  'Click the sites that fail. A second click restores one.':
    'Klicken Sie die Standorte an, die ausfallen. Ein zweiter Klick nimmt das zurück.',
  'Dark after': 'Unversorgt nach',
  'Dark land as GeoJSON': 'Ausfallfläche als GeoJSON',
  'Deployable mast': 'Mobiler Mast',
  'Deployable masts': 'Mobile Masten',
  'Deployable masts as {format}': 'Mobile Masten als {format}',
  'Deployable masts of {height} m': 'Mobile Masten von {height} m',
  'Down after': 'Ausfall nach',
  'Draw an outage': 'Gebiet zeichnen',
  'Drawing the outage': 'Ausfall wird gezeichnet',
  'Each is judged at its centre.': 'Bewertet wird jeweils die Ortsmitte.',
  'Failed site': 'Ausgefallener Standort',
  'Failed sites': 'Ausgefallene Standorte',
  Finish: 'Fertig',
  'For the sites with no battery hours of their own.':
    'Für die Standorte ohne eigene Batterielaufzeit.',
  'From hour': 'Ab Stunde',
  'go dark': 'fallen aus',
  'Goes dark': 'Fällt aus',
  'Hand it on': 'Weitergeben',
  'Hours without mains': 'Stunden ohne Netzstrom',
  'Hours without mains power: a site fails when its battery runs out.':
    'Stunden ohne Netzstrom: Ein Standort fällt aus, wenn seine Batterie leer ist.',
  'How long the site works without mains power.': 'Wie lange der Standort ohne Netzstrom arbeitet.',
  'How many masts to place.': 'Wie viele Masten aufgestellt werden.',
  'Land without service': 'Unversorgte Fläche',
  Mast: 'Mast',
  'Mast {rank}': 'Mast {rank}',
  'Masts stand only on the given spots: {count}.':
    'Masten stehen nur an den vorgegebenen Orten: {count}.',
  'No site stands inside the outage’s polygons.': 'Im Ausfallgebiet steht kein Standort.',
  none: 'keinen',
  'not known': 'unbekannt',
  'Of a deployable mast’s antenna above ground.': 'Der Antenne eines mobilen Masts über Grund.',
  'of that land won back': 'der Fläche versorgt',
  'of those people won back': 'davon versorgt',
  'One-page brief': 'Lagebericht auf einer Seite',
  'Only the mains power fails there': 'Dort fällt nur der Netzstrom aus',
  'Out of reach before': 'Zuvor unversorgt',
  Outage: 'Ausfallgebiet',
  'Outage drill': 'Ausfallübung',
  'Outage drill: {area}': 'Ausfallübung: {area}',
  'people lose service': 'Betroffene',
  'People without service': 'Unversorgte Einwohner',
  'Person-hours': 'Personenstunden',
  'Pick sites': 'Standorte wählen',
  'Picked sites that are not among these sites ({count}) are ignored.':
    'Gewählte Standorte, die nicht zu diesen Standorten gehören ({count}), bleiben unberücksichtigt.',
  'Picked sites: {count}': 'Gewählte Standorte: {count}',
  Place: 'Ort',
  Places: 'Orte',
  'Places that go dark': 'Orte, die die Versorgung verlieren',
  'Placing the masts…': 'Masten werden platziert…',
  'Polygon file…': 'Polygondatei…',
  'Polygons: {count}': 'Polygone: {count}',
  'Rehearsing the outage': 'Ausfall wird durchgespielt',
  'Remove last corner': 'Letzte Ecke entfernen',
  'Remove the polygons': 'Polygone entfernen',
  'Restore the picked sites': 'Gewählte Standorte wieder in Betrieb nehmen',
  'Say what fails: the sites in polygons (--outage), single sites (--fail), or the mains for some hours (--hours).':
    'Geben Sie an, was ausfällt: die Standorte in Polygonen (--outage), einzelne Standorte (--fail) oder der Netzstrom für einige Stunden (--hours).',
  'Show all: {title}': 'Alle zeigen: {title}',
  'Sites down': 'Standorte ausgefallen',
  'Sites down after {hours} h without mains: {failed} of {sites}.':
    'Ausgefallene Standorte nach {hours} h ohne Netzstrom: {failed} von {sites}.',
  'Sites down: {failed} of {sites}.': 'Ausgefallene Standorte: {failed} von {sites}.',
  'Sites with no battery hours of their own ({count}) are taken to last {hours} h.':
    'Für Standorte ohne eigene Batterielaufzeit ({count}) werden {hours} h angenommen.',
  Spots: 'Aufstellorte',
  'Spots with no terrain under them ({count}) are not used.':
    'Aufstellorte ohne Geländedaten ({count}) werden nicht verwendet.',
  'Stays dark': 'Bleibt unversorgt',
  'The area has no population, so only land can be won back (--by area).':
    'Das Gebiet hat keine Einwohnerdaten, daher lässt sich nur nach Fläche planen (--by area).',
  'The blackout over time': 'Verlauf des Stromausfalls',
  'The first {shown} of {count}.': 'Die ersten {shown} von {count}.',
  'The mains power fails everywhere': 'Der Netzstrom fällt überall aus',
  'The outage': 'Der Ausfall',
  'The search was stopped. The deployables are the best so far.':
    'Die Suche wurde abgebrochen. Die Masten sind die bisher besten.',
  'Their height': 'Ihre Höhe',
  'Their height, aim and spots': 'Höhe, Ziel und Aufstellorte',
  'Values under "{header}" that are no battery hours ({count}) are not used, starting in rows {numbers}.':
    'Werte unter „{header}“, die keine Batterielaufzeit sind ({count}), werden nicht verwendet, beginnend in den Zeilen {numbers}.',
  'What each wins back beyond those above it.':
    'Was jeder zusätzlich zu den darüberstehenden wieder versorgt.',
  'What goes dark, and what wins it back': 'Was ausfällt und was Ersatz schafft',
  'What is saved if that site alone lasts through the blackout.':
    'Gewinn, wenn allein dieser Standort durchhält.',
  'What the masts win back, and what ranks the batteries.':
    'Was die Masten wieder versorgen sollen und wonach die Batterien gereiht werden.',
  'Where a longer battery saves most': 'Wo mehr Batterie am meisten bringt',
  'Win back': 'Vorrang für',
  'Without a list of spots, a mast may stand anywhere on land.':
    'Ohne Liste von Aufstellorten kann ein Mast überall an Land stehen.',
  'Without a mouse: the arrow keys move the map, Space acts at the cross, Enter finishes and Escape cancels.':
    'Ohne Maus: Die Pfeiltasten verschieben die Karte, die Leertaste wirkt am Fadenkreuz, die Eingabetaste schließt ab, Esc bricht ab.',
  'Without mains for': 'Dauer des Stromausfalls',
  'Won back': 'Wieder versorgt',
  'Won back by': 'Ersatz durch',
  'Working site': 'Standort in Betrieb',
};
