// The offsets are those of the ESRI Shapefile Technical Description, which counts in 16-bit words.
import { msg } from '../../../../text/message.ts';
import { assertWithin, badFile, parsing } from '../../limits.ts';
import { concatenate } from '../archive.ts';
import { encodingNamed } from '../code-pages/encodings.ts';
import { chooseLayer } from '../layers.ts';
import { decodeText } from '../text.ts';
import { readDbf } from './dbf.ts';
import { viewOf, type Archive, type Driver, type Files } from './driver.ts';

const HEADER_BYTES = 100;
const TYPE_AT = 32;
/** By the last digit of a shape type; its tens add z or m. */
const TYPES: Record<number, string> = {
  1: 'Point',
  3: 'LineString',
  5: 'Polygon',
  8: 'MultiPoint',
};

const cutShort = () =>
  badFile(msg('The Shapefile is cut short, or its parts do not belong together.'));

const stemsOf = (files: Files) =>
  [...files.keys()].filter((path) => path.endsWith('.shp')).map((path) => path.slice(0, -4));

/** An edit appends the new shape and leaves the old one, so only the index tells which count. */
function indexedShapes(shp: Uint8Array, shx: Uint8Array): Uint8Array[] {
  const index = viewOf(shx);
  const records: Uint8Array[] = [];
  let size = 0;
  for (let at = HEADER_BYTES; at + 8 <= shx.length; at += 8) {
    const start = 2 * index.getUint32(at);
    const end =
      start + 8 > shp.length ? Infinity : start + 8 + 2 * viewOf(shp).getUint32(start + 4);
    if (end > shp.length) throw cutShort();
    assertWithin('unpackedMb', (size += end - start) / 1e6);
    records.push(shp.subarray(start, end));
  }
  return records;
}

/** A copy with just the shapes that count, declared as flat: z and m follow x and y, and are then skipped. */
function flatShapes(shp: Uint8Array, shx: Uint8Array | undefined): Uint8Array {
  const size = 2 * viewOf(shp).getUint32(24);
  if (size > shp.length) throw cutShort();
  const records = shx ? indexedShapes(shp, shx) : [shp.subarray(HEADER_BYTES, size)];
  const flat = concatenate([shp.subarray(0, HEADER_BYTES), ...records]);
  if (flat[TYPE_AT]! < 30) flat[TYPE_AT]! %= 10;
  return flat;
}

export const shapefile: Driver<Archive> = {
  recognises: ({ files }) => stemsOf(files).length > 0,
  async open({ files }, options) {
    const layers = stemsOf(files).map((stem) => ({
      stem,
      name: stem.split('/').at(-1)!,
      type: TYPES[files.get(`${stem}.shp`)![TYPE_AT]! % 10] ?? '',
    }));
    const { chosen, names } = chooseLayer(layers, options);
    const [shp, shx, dbf, prj, cpg] = ['shp', 'shx', 'dbf', 'prj', 'cpg'].map((extension) =>
      files.get(`${chosen.stem}.${extension}`),
    );
    const encodings = {
      asked: options.encoding,
      inCpg: cpg && encodingNamed(decodeText(cpg).text),
    };
    const { parseShp } = await import('shpjs');
    return parsing('Shapefile', () => {
      const geometries = parseShp(flatShapes(shp!, shx));
      assertWithin('rows', geometries.length);
      const table = dbf && readDbf(dbf, encodings);
      if (dbf && table?.records.length !== geometries.length) throw cutShort();
      const features = geometries.flatMap((geometry, index) => {
        const properties = table ? table.records[index] : {};
        return properties ? [{ geometry, properties }] : [];
      });
      return {
        kind: 'features',
        format: 'Shapefile',
        features,
        crs: (prj && decodeText(prj).text.trim()) || undefined,
        layer: chosen.name,
        layers: names,
        notes: table?.notes ?? [msg('The Shapefile has no .dbf file, and so no attributes.')],
      };
    });
  },
};
