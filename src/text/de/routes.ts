// German for routes.
export default {
  '{count} features are not valid lines and were left out, starting with numbers {numbers}.':
    '{count} Objekte sind keine gültigen Linien und wurden ausgelassen, beginnend mit den Nummern {numbers}.',
  '{km} km of the routes have no terrain under them, and are left out of their shares.':
    'Für {km} km der Strecken fehlt das Gelände; sie gehen nicht in die Anteile ein.',
  '{km} km of the routes lie off the planned land, and are left out of their shares.':
    '{km} km der Strecken liegen außerhalb der geplanten Fläche und gehen nicht in die Anteile ein.',
  'Feature {feature} has the point {x}, {y}, which is not on the globe. Longitude comes first, from -180 to 180.':
    'Objekt {feature} hat den Punkt {x}, {y}, der nicht auf der Erde liegt. Die Länge steht zuerst, von -180 bis 180.',
  'Line vertices': 'Stützpunkte der Linien',
  'Lines of the same name are one route: {count} features make {routes}.':
    'Linien gleichen Namens bilden eine Strecke: Aus {count} Objekten werden {routes}.',
  'No route touches the planned land. Check the area, and that longitude comes first.':
    'Keine Strecke berührt die geplante Fläche. Prüfen Sie das Gebiet und ob die geografische Länge zuerst steht.',
  'The file has several layers of lines: {names}. Choose one (--routes-layer).':
    'Die Datei hat mehrere Ebenen mit Linien: {names}. Wählen Sie eine (--routes-layer).',
  'The file holds no lines.': 'Die Datei enthält keine Linien.',
  'The table holds no lines. It needs a column of text such as LINESTRING (9 51, 10 52).':
    'Die Tabelle enthält keine Linien. Sie braucht eine Spalte mit Text wie LINESTRING (9 51, 10 52).',
  'There is no property "{name}". The lines have: {names}.':
    'Es gibt keine Eigenschaft „{name}“. Die Linien haben: {names}.',
};
