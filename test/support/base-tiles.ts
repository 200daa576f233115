import { once } from 'node:events';
import { createServer } from 'node:http';
import { fromGeojsonVt } from '@maplibre/vt-pbf';
import { encode } from 'fast-png';

export const PNG_TILE = Buffer.from(
  encode({ width: 1, height: 1, data: Uint8Array.of(90, 140, 60, 255) }),
);

/** One road across the tile. */
export const VECTOR_TILE = Buffer.from(
  fromGeojsonVt({
    roads: {
      features: [
        {
          id: 1,
          type: 2,
          tags: {},
          geometry: [
            [
              [0, 0],
              [4096, 4096],
            ],
          ],
        },
      ],
    },
  }),
);

function varint(value) {
  return value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)];
}

/** A PMTiles archive, version 3 and not compressed, that has the same vector tile everywhere. */
export function vectorArchive(metadata, maxZoom = 8) {
  const tiles = (4 ** (maxZoom + 1) - 1) / 3;
  // One entry: first tile id, run length, bytes, and its offset plus one.
  const directory = Buffer.from([1, 0, tiles, VECTOR_TILE.length, 1].flatMap(varint));
  const about = Buffer.from(JSON.stringify(metadata));
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  let offset = header.length;
  for (const [index, { length }] of [directory, about, [], VECTOR_TILE].entries()) {
    header.writeBigUInt64LE(BigInt(offset), 8 + 16 * index);
    header.writeBigUInt64LE(BigInt(length), 16 + 16 * index);
    offset += length;
  }
  // Clustered, no inner and no tile compression, vector tiles, and the zooms.
  header.set([1, 1, 1, 1, 0, maxZoom], 96);
  return Buffer.concat([header, directory, about, VECTOR_TILE]);
}

/** Serves one picture for every tile under /good, and fails elsewhere. */
export async function tileServer() {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    response
      .writeHead(url.startsWith('/good/') ? 200 : 500, { 'Access-Control-Allow-Origin': '*' })
      .end(PNG_TILE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    requests,
    stop: () => server.close(),
  };
}
