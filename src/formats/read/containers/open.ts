// Tells a file's format from its content, whatever its name.
import { msg } from '../../../text/message.ts';
import { gunzip, unzip } from './archive.ts';
import type { Dataset } from './dataset.ts';
import { readDelimited } from './delimited.ts';
import { readGeoJson } from './geojson.ts';
import { parseJson } from './json.ts';
import { assertWithin, badFile, parsing } from '../limits.ts';
import { decodeText } from './text.ts';

const MAX_ARCHIVE_DEPTH = 2;

const startsWith = (bytes: Uint8Array, ...magic: number[]) =>
  magic.every((byte, at) => bytes[at] === byte);

export async function openDataset(bytes: Uint8Array, depth = 0): Promise<Dataset> {
  assertWithin(depth ? 'unpackedMb' : 'fileMb', bytes.length / 1e6);
  if (depth > MAX_ARCHIVE_DEPTH)
    throw badFile(msg('The file is packed too many times over. Unpack it first.'));
  if (startsWith(bytes, 0x1f, 0x8b))
    return openDataset(await parsing('gzip', () => gunzip(bytes)), depth + 1);
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return openArchive(bytes, depth);
  if (
    [42, 43].some(
      (version) =>
        startsWith(bytes, 0x49, 0x49, version, 0) || startsWith(bytes, 0x4d, 0x4d, 0, version),
    )
  ) {
    return { kind: 'raster', format: 'GeoTIFF', bytes };
  }
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0))
    throw badFile(msg('This is an old or password-protected Excel file. Save it as XLSX or CSV.'));
  if (startsWith(bytes, 0, 0, 0x27, 0x0a))
    throw badFile(
      msg('This is one part of a Shapefile. Zip the .shp, .dbf and .prj files together.'),
    );

  const { text, encoding } = decodeText(bytes);
  const start = text.trimStart().slice(0, 200);
  if (start === '') throw badFile(msg('The file is empty.'));
  // JSON behind a comment or a code fence is still no table, and its parser names the fault.
  if (/^((\/\/|```).*\s+)?(\{|\[\s*[[{])/.test(start)) return readGeoJson(parseJson(text));
  if (start.startsWith('<')) return (await import('./kml.ts')).readKml(text);
  return readDelimited(text, encoding);
}

async function openArchive(bytes: Uint8Array, depth: number): Promise<Dataset> {
  const files = await parsing('zip', () => unzip(bytes));
  if (files.has('xl/workbook.xml')) return (await import('./xlsx.ts')).readXlsx(bytes, files);
  const data = files.has('doc.kml')
    ? ['doc.kml']
    : [...files.keys()].filter((name) => /\.(shp|kml|csv|tsv|xlsx|geojson|json|tiff?)$/.test(name));
  const names = data.length ? data : [...files.keys()].filter((name) => name.endsWith('.txt'));
  const [name] = names;
  if (!name) throw badFile(msg('The archive holds no file that Hexplan reads.'));
  if (names.length > 1)
    throw badFile(
      msg('The archive holds several data files ({names}). Zip the one you want on its own.', {
        names: names.slice(0, 5).join(', '),
      }),
    );
  if (name.endsWith('.shp'))
    return (await import('./shapefile.ts')).readShapefile(files, name.slice(0, -4));
  return openDataset(files.get(name)!, depth + 1);
}
