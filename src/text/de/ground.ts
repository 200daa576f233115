// German for the readers of rasters, heights and land cover.
export default {
  'A height of {height} m is above every mountain. Give the unit of the heights (--terrain-unit).':
    'Eine Höhe von {height} m übertrifft jeden Berg. Geben Sie die Einheit der Höhen an (--terrain-unit).',
  'An SRTM tile is placed by its name, which must be like N50E007.hgt.':
    'Die Lage einer SRTM-Kachel folgt aus ihrem Namen, der wie N50E007.hgt lauten muss.',
  'Heights in {unit} were converted to metres.': 'Höhen in {unit} wurden in Meter umgerechnet.',
  'No raster was found. Hexplan reads GeoTIFF, SRTM .hgt, DTED, ASCII grid, XYZ, PMTiles and folders of z/x/y tiles, also zipped or gzipped.':
    'Kein Raster gefunden. Hexplan liest GeoTIFF, SRTM (.hgt), DTED, ASCII-Grid, XYZ, PMTiles und Ordner mit z/x/y-Kacheln, auch als Zip oder gzip.',
  'The TIFF compression {code} is not supported. Save the file with DEFLATE, LZW or ZSTD.':
    'Die TIFF-Kompression {code} wird nicht unterstützt. Speichern Sie die Datei mit DEFLATE, LZW oder ZSTD.',
  'The TIFF image is placed by control points only. Warp it to a regular grid first.':
    'Das TIFF-Bild ist nur über Passpunkte verortet. Entzerren Sie es zuerst auf ein regelmäßiges Gitter.',
  'The archive has a password or an unusual compression. Unpack it first.':
    'Das Archiv hat ein Passwort oder eine unübliche Kompression. Entpacken Sie es zuerst.',
  'The archive is cut off or damaged. Fetch it again.':
    'Das Archiv ist abgeschnitten oder beschädigt. Laden Sie es erneut.',
  'The file has {bands} bands, and the first was read.':
    'Die Datei hat {bands} Bänder; gelesen wurde das erste.',
  'The file is cut off or no SRTM tile: it has {size} bytes, and a tile has 2,884,802 or 25,934,402.':
    'Die Datei ist abgeschnitten oder keine SRTM-Kachel: Sie hat {size} Bytes, eine Kachel hat 2.884.802 oder 25.934.402.',
  'The file is cut off: it has {size} bytes and needs at least {needed}. Fetch it again.':
    'Die Datei ist abgeschnitten: Sie hat {size} Bytes und braucht mindestens {needed}. Laden Sie sie erneut.',
  'The files ({name}) have no data in the area. They span {files}, and the area {area} (west, south, east, north).':
    'Die Dateien ({name}) enthalten keine Daten im Gebiet. Sie umfassen {files}, das Gebiet {area} (West, Süd, Ost, Nord).',
  'The raster does not lie on the globe. Check its coordinate system.':
    'Das Raster liegt nicht auf dem Globus. Prüfen Sie sein Koordinatensystem.',
  'The unit "{unit}" is unknown, so the heights were taken as metres (--terrain-unit).':
    'Die Einheit „{unit}“ ist unbekannt; die Höhen wurden als Meter gelesen (--terrain-unit).',
  'This is a picture in colours, such as a shaded relief, and holds no heights.':
    'Dies ist ein Farbbild, etwa eine Schummerung, und enthält keine Höhen.',
  'To stay within {limit} million posts, the ground was read at about {step} m. A smaller area is read more finely.':
    'Um unter {limit} Millionen Stützpunkten zu bleiben, wurde das Gelände mit etwa {step} m gelesen. Ein kleineres Gebiet wird feiner gelesen.',
  '{count} posts in voids up to {km} km wide were filled from the ground around them.':
    '{count} Stützpunkte in Datenlücken bis {km} km Breite wurden aus dem umliegenden Gelände ergänzt.',
};
