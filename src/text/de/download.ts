// German for the download of terrain.
export default {
  '{host} has none of the {count} tiles. Check the address and the zoom.':
    '{host} hat keine der {count} Kacheln. Prüfen Sie Adresse und Zoomstufe.',
  '{host} lacks {count} of {total} tiles ({percent} %), which leaves holes in the ground: {names}':
    'Bei {host} fehlen {count} von {total} Kacheln ({percent} %); dort hat das Gelände Lücken: {names}',
  '0 or more': '0 oder mehr',
  'A tile address starts with https:// or http:// and a plain host, and has the placeholders {names} and no others.':
    'Eine Kacheladresse beginnt mit https:// oder http:// und einem festen Servernamen und enthält genau die Platzhalter {names}.',
  'Terrain from {host}: {count} tiles, about {mb} MB, at zoom {zoom} (about {step} m). The host learns the area, and nothing about sites.':
    'Gelände von {host}: {count} Kacheln, etwa {mb} MB, in Zoomstufe {zoom} (etwa {step} m). Der Server erfährt das Gebiet, aber nichts über Standorte.',
  'The answer is over {max} MB, so it is no tile.':
    'Die Antwort ist größer als {max} MB und damit keine Kachel.',
  'The connection failed ({reason}).': 'Die Verbindung ist fehlgeschlagen ({reason}).',
  'The host answered HTTP {status}.': 'Der Server hat mit HTTP {status} geantwortet.',
  'The host did not answer in time.': 'Der Server hat nicht rechtzeitig geantwortet.',
  'The host refused it with HTTP {status}. Check the address and its key.':
    'Der Server hat die Anfrage mit HTTP {status} abgelehnt. Prüfen Sie die Adresse und ihren Schlüssel.',
  'The tile is no longer in the cache. Is the storage full?':
    'Die Kachel ist nicht mehr im Zwischenspeicher. Ist der Speicher voll?',
  'Tile {tile} did not arrive from {host}. {reason} The tiles so far are kept, and the next try goes on from there.':
    'Kachel {tile} ließ sich nicht von {host} laden. {reason} Die bisherigen Kacheln bleiben erhalten; der nächste Versuch setzt dort fort.',
  'Tiles cover only areas between 85° south and 85° north, and 180° west and east.':
    'Kacheln gibt es nur für Gebiete zwischen 85° Süd und 85° Nord sowie 180° West und Ost.',
  'Zoom {zoom} takes {count} tiles, and the limit is {max}. Choose zoom {finest} or less, or a smaller area.':
    'Zoomstufe {zoom} braucht {count} Kacheln, erlaubt sind {max}. Wählen Sie höchstens Zoomstufe {finest} oder ein kleineres Gebiet.',
};
