// Small files of heights in each format, from a function of the position.
import { encode } from 'fast-png';
import { zxyToTileId } from 'pmtiles';
import { unpackHeight } from '../../src/geo/ground/ground.ts';
import { messageText } from '../../src/index.ts';

export const file = (name, content) => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});
export const notesOf = ({ notes }) => notes.map((note) => messageText(note)).join('\n');
export const range = (length) => Array.from({ length }, (_, at) => at);

/** The post nearest to a point. */
export function postAt({ grid, values }, lon, lat) {
  const row = Math.round((grid.northDeg - lat) / grid.stepLatDeg);
  return values[row * grid.width + Math.round((lon - grid.westDeg) / grid.stepLonDeg)];
}
export const heightAt = (ground, lon, lat) => unpackHeight(postAt(ground.heights, lon, lat));

export function hgt([west, south], at, side = 121) {
  const view = new DataView(new ArrayBuffer(2 * side * side));
  for (const i of range(side * side))
    view.setInt16(
      2 * i,
      Math.round(at(west + (i % side) / (side - 1), south + 1 - Math.floor(i / side) / (side - 1))),
    );
  return new Uint8Array(view.buffer);
}

/** Level 0, with the halved columns of higher latitudes, for the degree north-east of 8° W, 54° S. */
export function dted(at) {
  const records = range(61).map((column) => {
    const record = Buffer.alloc(8 + 2 * 121 + 4);
    record[0] = 0xaa;
    for (const row of range(121)) {
      const height = Math.round(at(-8 + column / 60, -54 + row / 120));
      record.writeUint16BE(height < 0 ? 0x8000 - height : height, 8 + 2 * row);
    }
    record.writeUint32BE(
      record.reduce((sum, byte) => sum + byte),
      record.length - 4,
    );
    return record;
  });
  const header = `${'UHL10080000W0540000S06000300'.padEnd(47)}00610121`.padEnd(3428);
  return new Uint8Array(Buffer.concat([Buffer.from(header), ...records]));
}

const COLOURS = {
  terrarium: (heightM) => (heightM + 32_768) * 256,
  'terrain-rgb': (heightM) => (heightM + 10_000) * 10,
};

export function pngTile([zoom, x, y], at, encoding = 'terrarium', size = 64) {
  const data = range(size * size).flatMap((i) => {
    const [across, down] = [x + ((i % size) + 0.5) / size, y + (Math.floor(i / size) + 0.5) / size];
    const lat = (Math.atan(Math.sinh(Math.PI * (1 - (2 * down) / 2 ** zoom))) * 180) / Math.PI;
    const colour = Math.round(COLOURS[encoding](at((across / 2 ** zoom) * 360 - 180, lat)));
    return [colour >> 16, (colour >> 8) & 255, colour & 255];
  });
  return encode({ width: size, height: size, channels: 3, data: Uint8Array.from(data) });
}

const varint = (value) =>
  value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];

/** An archive of one tile, whose header claims the whole world. */
export function pmTiles(place, tile, attribution) {
  const directory = Buffer.from([1, zxyToTileId(...place), 1, tile.length, 1].flatMap(varint));
  const metadata = Buffer.from(JSON.stringify({ attribution }));
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  const dataAt = 127 + directory.length + metadata.length;
  const fields = [
    127,
    directory.length,
    127 + directory.length,
    metadata.length,
    0,
    0,
    dataAt,
    tile.length,
  ];
  fields.forEach((value, at) => header.writeUint32LE(value, 8 + 8 * at));
  header.set([1, 1, 1, 2, place[0], place[0]], 96);
  [-180, -85, 180, 85].forEach((degrees, at) => header.writeInt32LE(degrees * 1e7, 102 + 4 * at));
  return new Uint8Array(Buffer.concat([header, directory, metadata, tile]));
}
