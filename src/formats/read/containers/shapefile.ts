import type { Geometry } from 'geojson';
import { parseDbf, parseShp } from 'shpjs';
import { msg } from '../../../text/message.ts';
import type { FeatureData } from './dataset.ts';
import type { JsonObject } from './json.ts';
import { assertWithin, badFile, parsing } from '../limits.ts';
import { decodeText } from './text.ts';

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** `stem` is the path of the parts, without the extension. */
export function readShapefile(files: Map<string, Uint8Array>, stem: string): Promise<FeatureData> {
  const [shp, dbf, prj, cpg] = ['shp', 'dbf', 'prj', 'cpg'].map((extension) =>
    files.get(`${stem}.${extension}`),
  );
  return parsing('Shapefile', () => {
    const cutShort = badFile(
      msg('The Shapefile is cut short, or its parts do not belong together.'),
    );
    // The header counts in 16-bit words.
    if (2 * viewOf(shp!).getInt32(24) > shp!.length) throw cutShort;
    const geometries: (Geometry | null)[] = parseShp(shp!);
    assertWithin('rows', geometries.length);
    if (dbf && viewOf(dbf).getUint32(4, true) !== geometries.length) throw cutShort;
    const records: JsonObject[] = dbf
      ? parseDbf(dbf, cpg ? decodeText(cpg).text.trim() : encodingOf(dbf))
      : [];
    return {
      kind: 'features',
      format: 'Shapefile',
      features: geometries.map((geometry, index) => ({
        geometry,
        properties: records[index] ?? {},
      })),
      crs: prj && decodeText(prj).text.trim(),
    };
  });
}

function encodingOf(dbf: Uint8Array): string {
  const records = dbf.subarray(viewOf(dbf).getUint16(8, true)).filter(Boolean);
  return decodeText(records).encoding;
}
