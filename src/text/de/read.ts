// German for the readers of containers, positions and sites.
export default {
  '"{header}" looks like the height of the ground, and was not used. If it is the masts’, choose it (--height-column).':
    '„{header}“ sieht nach Geländehöhe aus und wurde nicht verwendet. Falls es die Masthöhe ist, wählen Sie die Spalte aus (--height-column).',
  Columns: 'Spalten',
  'Coordinates such as {x}, {y} are not degrees, and the file does not name their system. Name it ({option}), for example EPSG:25832 for UTM 32N, EPSG:31467 for Gauss-Krüger 3, EPSG:2154 for Lambert-93 or EPSG:3035 for the European grid.':
    'Koordinaten wie {x}, {y} sind keine Gradangaben, und die Datei nennt ihr System nicht. Geben Sie es an ({option}), etwa EPSG:25832 für UTM 32N, EPSG:31467 für Gauß-Krüger 3, EPSG:2154 für Lambert-93 oder EPSG:3035 für das europäische Gitter.',
  'Depth of nesting': 'Verschachtelungstiefe',
  'Distinct class values': 'Verschiedene Klassenwerte',
  'does not name its zone or coordinate system clearly':
    'nennt Zone oder Koordinatensystem nicht eindeutig',
  'Feature {line} {reason}.': 'Objekt {line} {reason}.',
  'File size in MB': 'Dateigröße in MB',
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
  'is a {type}, not a point': 'ist vom Typ {type}, kein Punkt',
  'is at 0, 0, which stands for a missing position':
    'liegt bei 0, 0, was für eine fehlende Position steht',
  'is at {x}, {y}, which is not on the globe': 'liegt mit {x}, {y} nicht auf der Erde',
  'is outside the area; it is kept, and counts where it reaches in':
    'liegt außerhalb des Gebiets; der Standort bleibt und zählt, wo er hineinreicht',
  'Line {line} {reason}.': 'Zeile {line} {reason}.',
  'Line {line}: a quotation mark is not closed.':
    'Zeile {line}: Ein Anführungszeichen wird nicht geschlossen.',
  'Name the columns of both coordinates, or of neither.':
    'Nennen Sie die Spalten beider Koordinaten oder keine.',
  'No columns with a position were found among: {headers}. Name or number them (--x-column, --y-column).':
    'Keine Spalten mit einer Position gefunden unter: {headers}. Wählen Sie sie aus (--x-column, --y-column).',
  'No datum shift is known for "{name}", so positions may be off by a few hundred metres.':
    'Für „{name}“ ist kein Datumsübergang bekannt; Positionen können um einige hundert Meter abweichen.',
  'No row gives a site. {first}': 'Keine Zeile ergibt einen Standort. {first}',
  'Only the sheet "{name}" was read, of: {names}.':
    'Gelesen wurde nur das Tabellenblatt „{name}“, von: {names}.',
  'Polygon vertices': 'Stützpunkte der Polygone',
  Regions: 'Regionen',
  'Rows or features': 'Zeilen oder Objekte',
  'Size of KML or a worksheet in MB': 'Größe von KML oder Tabellenblatt in MB',
  'Table or raster cells': 'Tabellen- oder Rasterzellen',
  'The archive holds no file that Hexplan reads.':
    'Das Archiv enthält keine Datei, die Hexplan liest.',
  'The archive holds several data files ({names}). Zip the one you want on its own.':
    'Das Archiv enthält mehrere Datendateien ({names}). Packen Sie die gewünschte allein.',
  'The coordinate system "{name}" is unknown. Give an EPSG code such as EPSG:25832, or a PROJ string.':
    'Das Koordinatensystem „{name}“ ist unbekannt. Geben Sie einen EPSG-Code wie EPSG:25832 oder einen PROJ-String an.',
  'The file has a header, but no rows.': 'Die Datei hat eine Kopfzeile, aber keine Daten.',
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
  'The header is on line {line}; the lines above it were taken as a title.':
    'Die Kopfzeile steht in Zeile {line}; die Zeilen darüber gelten als Titel.',
  'The key {key} appears twice.': 'Der Schlüssel {key} kommt zweimal vor.',
  'The Shapefile is cut short, or its parts do not belong together.':
    'Das Shapefile ist abgeschnitten, oder seine Teile gehören nicht zusammen.',
  'The two coordinates seem to be swapped: the points only make sense the other way round. Say which is right (--axes swapped, or --axes as-given).':
    'Die beiden Koordinaten scheinen vertauscht: Die Punkte ergeben nur andersherum Sinn. Geben Sie die richtige Reihenfolge an (--axes swapped, --axes as-given).',
  'There is no column "{name}". The file has: {headers}.':
    'Es gibt keine Spalte „{name}“. Die Datei hat: {headers}.',
  'There is no sheet "{name}". The file has: {names}.':
    'Es gibt kein Tabellenblatt „{name}“. Die Datei hat: {names}.',
  'This is a raster image, not a list of points.': 'Dies ist ein Rasterbild, keine Punktliste.',
  'This is an old or password-protected Excel file. Save it as XLSX or CSV.':
    'Dies ist eine alte oder kennwortgeschützte Excel-Datei. Speichern Sie sie als XLSX oder CSV.',
  'This is one part of a Shapefile. Zip the .shp, .dbf and .prj files together.':
    'Dies ist nur ein Teil eines Shapefiles. Packen Sie .shp, .dbf und .prj in ein Zip-Archiv.',
  'Unpacked size in MB': 'Entpackte Größe in MB',
  'Where "{header}" does not show the order, it was read as latitude, then longitude.':
    'Wo „{header}“ die Reihenfolge nicht zeigt, wurde erst Breite, dann Länge gelesen.',
  '{crs} is in metres, but the coordinates look like degrees. Leave the system out, or choose other columns.':
    '{crs} rechnet in Metern, die Koordinaten sehen aber nach Grad aus. Lassen Sie das System weg oder wählen Sie andere Spalten.',
  '{what}: found {value}, and the limit is {max}.': '{what}: {value} gefunden, erlaubt sind {max}.',
};
