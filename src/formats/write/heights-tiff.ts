// Heights as a tiled, compressed GeoTIFF of floats in EPSG:4326. The geotiff package cannot compress.
import { NO_HEIGHT, unpackHeight, type Ground } from '../../geo/ground/ground.ts';

const TILE = 256;
const FLOAT_BYTES = 4;
const NO_DATA = -32_768;
const HEADER_BYTES = 8;
const ENTRY_BYTES = 12;
const TILES_AT_ONCE = 16;

type Values = string | Uint16Array | Uint32Array | Float64Array;
type Tag = [id: number, values: Values];

const shorts = (...values: number[]) => Uint16Array.from(values);
const longs = (...values: number[]) => Uint32Array.from(values);

/** The credits of the ground's sources go into the file's copyright tag. */
export async function heightsGeoTiff(
  ground: Ground,
  onProgress?: (share: number) => void,
): Promise<Uint8Array> {
  const { width, height } = ground.heights.grid;
  const corners: [left: number, top: number][] = [];
  for (let top = 0; top < height; top += TILE)
    for (let left = 0; left < width; left += TILE) corners.push([left, top]);

  const tiles: Uint8Array[] = [];
  while (tiles.length < corners.length) {
    const batch = corners.slice(tiles.length, tiles.length + TILES_AT_ONCE);
    tiles.push(
      ...(await Promise.all(batch.map((corner) => deflate(tileBytes(ground, ...corner))))),
    );
    onProgress?.(tiles.length / corners.length);
  }
  return assemble(tiles, (offsets) => tagsOf(ground, tiles, offsets));
}

/** In order of their ids, as TIFF requires. */
function tagsOf(
  { heights: { grid }, sources }: Ground,
  tiles: Uint8Array[],
  offsets: Uint32Array,
): Tag[] {
  const credit = [...new Set(sources.flatMap((source) => source.credit ?? []))].join('; ');
  const west = grid.westDeg - grid.stepLonDeg / 2;
  const north = grid.northDeg + grid.stepLatDeg / 2;
  return [
    [256, longs(grid.width)],
    [257, longs(grid.height)],
    [258, shorts(8 * FLOAT_BYTES)], // Bits per sample
    [259, shorts(8)], // Deflate
    [262, shorts(1)], // Grey
    [270, 'Heights in metres above sea level'],
    [277, shorts(1)], // One band
    [317, shorts(3)], // The floating-point predictor
    [322, shorts(TILE)],
    [323, shorts(TILE)],
    [324, offsets],
    [325, Uint32Array.from(tiles, (tile) => tile.length)],
    [339, shorts(3)], // Floats
    ...(credit ? [[33_432, credit] satisfies Tag] : []), // Copyright
    [33_550, Float64Array.of(grid.stepLonDeg, grid.stepLatDeg, 0)],
    [33_922, Float64Array.of(0, 0, 0, west, north, 0)],
    // Three keys: geographic, a pixel is an area, WGS 84.
    [34_735, shorts(1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326)],
    [42_113, String(NO_DATA)],
  ];
}

/** Under the predictor, a row holds all first bytes, then all second ones and so on, as differences. */
function tileBytes({ heights: { grid, values } }: Ground, left: number, top: number) {
  const rowBytes = TILE * FLOAT_BYTES;
  const bytes = new Uint8Array(TILE * rowBytes);
  const float = new DataView(new ArrayBuffer(FLOAT_BYTES));
  for (let row = 0; row < Math.min(TILE, grid.height - top); row++) {
    const line = bytes.subarray(row * rowBytes, (row + 1) * rowBytes);
    for (let column = 0; column < Math.min(TILE, grid.width - left); column++) {
      const packed = values[(top + row) * grid.width + left + column]!;
      float.setFloat32(0, packed === NO_HEIGHT ? NO_DATA : unpackHeight(packed));
      for (let byte = 0; byte < FLOAT_BYTES; byte++)
        line[byte * TILE + column] = float.getUint8(byte);
    }
    for (let at = rowBytes - 1; at > 0; at--) line[at]! -= line[at - 1]!;
  }
  return bytes;
}

async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const packed = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

/** TIFF's number for the type, the count of values, and their bytes. */
function encode(values: Values): { type: number; count: number; bytes: Uint8Array } {
  if (typeof values === 'string') {
    const bytes = new TextEncoder().encode(`${values}\0`);
    return { type: 2, count: bytes.length, bytes };
  }
  const type = values instanceof Uint16Array ? 3 : values instanceof Uint32Array ? 4 : 12;
  return { type, count: values.length, bytes: new Uint8Array(values.buffer) };
}

/** A little-endian file: the header, the tiles, the values too long for their entries, and the directory. */
function assemble(tiles: Uint8Array[], tagsFor: (tileOffsets: Uint32Array) => Tag[]): Uint8Array {
  const parts: [offset: number, bytes: Uint8Array][] = [];
  let end = HEADER_BYTES;
  function append(bytes: Uint8Array): number {
    const offset = end;
    parts.push([offset, bytes]);
    // Offsets must be even.
    end += bytes.length + (bytes.length % 2);
    return offset;
  }

  const tags = tagsFor(Uint32Array.from(tiles, append));
  const directory = new Uint8Array(2 + tags.length * ENTRY_BYTES + 4);
  const view = new DataView(directory.buffer);
  view.setUint16(0, tags.length, true);
  for (const [index, [id, values]] of tags.entries()) {
    const { type, count, bytes } = encode(values);
    const entry = 2 + index * ENTRY_BYTES;
    view.setUint16(entry, id, true);
    view.setUint16(entry + 2, type, true);
    view.setUint32(entry + 4, count, true);
    if (bytes.length <= 4) directory.set(bytes, entry + 8);
    else view.setUint32(entry + 8, append(bytes), true);
  }
  const directoryOffset = append(directory);

  const file = new Uint8Array(end);
  file.set(new TextEncoder().encode('II*\0'));
  new DataView(file.buffer).setUint32(4, directoryOffset, true);
  for (const [offset, bytes] of parts) file.set(bytes, offset);
  return file;
}
