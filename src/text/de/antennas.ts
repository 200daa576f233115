// German for Sectors and antenna patterns.
export default {
  'Antenna pattern': 'Antennendiagramm',
  Downtilt: 'Absenkung',
  'First azimuth': 'Erster Azimut',
  'Front-to-back ratio': 'Vor-Rück-Verhältnis',
  'Horizontal width': 'Horizontale Halbwertsbreite',
  'Of the 3GPP pattern, between its points at −3 dB.':
    'Des 3GPP-Diagramms, zwischen den Punkten bei −3 dB.',
  'Of the 3GPP pattern. Unless given: the antenna gain in the budget of the site’s class.':
    'Des 3GPP-Diagramms. Ohne Angabe: der Antennengewinn in der Bilanz der Klasse des Standorts.',
  'Peak gain': 'Maximaler Gewinn',
  'Several patterns answer to the antenna "{name}": {files}. Name the file in the list.':
    'Zur Antenne „{name}“ passen mehrere Diagramme: {files}. Nennen Sie in der Liste die Datei.',
  'The electrical tilt of the 3GPP pattern, for sectors that state no tilt. Positive is down.':
    'Die elektrische Absenkung des 3GPP-Diagramms für Sektoren ohne eigene Angabe. Positiv ist abwärts.',
  'The list names antennas that have no pattern file: {names}.':
    'Die Liste nennt Antennen ohne Diagrammdatei: {names}.',
  'The most that the 3GPP pattern takes off its peak gain.':
    'Die größte Dämpfung des 3GPP-Diagramms gegenüber seinem maximalen Gewinn.',
  'The most that the vertical cut of the 3GPP pattern takes off its peak gain.':
    'Die größte Dämpfung im Vertikalschnitt des 3GPP-Diagramms.',
  'Vertical side lobes': 'Vertikale Nebenkeulen',
  'Vertical width': 'Vertikale Halbwertsbreite',
  'Where a site has no sectors of its own, its first points this way and the rest are evenly spread.':
    'Hat ein Standort keine eigenen Sektoren, zeigt der erste in diese Richtung, und die übrigen sind gleichmäßig verteilt.',
};
