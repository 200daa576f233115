// SRTM's tiles of one degree: big-endian 16-bit posts from the north-west, placed by the file's name.
import { msg } from '../../../../text/message.ts';
import { badFile } from '../../limits.ts';
import { northUp, roomFor, type Driver, type Window } from './raster.ts';
import { baseName, type ByteSource } from './source.ts';

const VOID = -32_768;
/** Columns and rows. North of 50°, some 1″ tiles have half the columns. */
const SHAPES = [[1801, 3601], ...[121, 601, 1201, 1801, 3601, 7201, 10_801].map((n) => [n, n])];

function shapeOf({ size }: ByteSource): [width: number, height: number] {
  const known = SHAPES.find(([width, height]) => 2 * width! * height! === size);
  if (known) return known as [number, number];
  const side = Math.sqrt(size / 2);
  // Other sizes serve if the posts lie whole seconds apart, which a chance length hardly does.
  if (side > 1 && Number.isInteger(side) && 3600 % (side - 1) === 0) return [side, side];
  throw badFile(
    msg(
      'The file is cut off or no SRTM tile: it has {size} bytes, and a tile has 2,884,802 or 25,934,402.',
      { size },
    ),
  );
}

function readRow(bytes: Uint8Array, start: number, values: Float32Array): void {
  for (let i = 0, at = start; i < values.length; i++, at += 2) {
    const value = ((bytes[at]! << 24) >> 16) | bytes[at + 1]!;
    values[i] = value === VOID ? NaN : value;
  }
}

export const hgt: Driver = {
  format: 'SRTM',
  recognises: ({ name }) => /\.hgt$/i.test(name),
  async open(source) {
    const [, northSouth, lat, eastWest, lon] =
      /([NS])(\d\d)_?([EW])(\d{3})/.exec(baseName(source.name).toUpperCase()) ?? [];
    if (!lat || Number(lat) > 90 || Number(lon) > 180)
      throw badFile(msg('An SRTM tile is placed by its name, which must be like N50E007.hgt.'));
    const south = Number(lat) * (northSouth === 'S' ? -1 : 1);
    const west = Number(lon) * (eastWest === 'W' ? -1 : 1);
    const [width, height] = shapeOf(source);

    async function read(window: Window, spare?: Float32Array): Promise<Float32Array> {
      const rows = await source.read(2 * window.top * width, 2 * window.height * width);
      const values = roomFor(window, spare);
      for (let row = 0; row < window.height; row++)
        readRow(
          rows,
          2 * (row * width + window.left),
          values.subarray(row * window.width, (row + 1) * window.width),
        );
      return values;
    }
    const transform = northUp([west, south + 1], 1 / (width - 1), 1 / (height - 1));
    const { name } = source;
    return [
      {
        name,
        format: 'SRTM',
        crs: 'EPSG:4326',
        unit: 'm',
        width,
        height,
        transform,
        block: [width, 1],
        read,
      },
    ];
  },
};
