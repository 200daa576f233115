// Unpacks and decodes a file until a driver recognises it. Its name plays no part.
import { msg, type Message } from '../../../text/message.ts';
import { badValue } from '../../../text/problems.ts';
import { assertWithin, badFile, parsing } from '../limits.ts';
import { bundle, gunzip, unzip } from './archive.ts';
import { decodeAnyText } from './code-pages/decode.ts';
import type { Dataset, FileContent, OpenOptions } from './dataset.ts';
import { startsWith, type Driver, type Files } from './drivers/driver.ts';
import { ARCHIVE_DRIVERS, BINARY_DRIVERS, JSON_DRIVERS, TEXT_DRIVERS } from './drivers/index.ts';
import { parseJsonOrLines } from './json.ts';

const MAX_ARCHIVE_DEPTH = 2;
const DATA_FILE = /\.(kml|gpx|osm|csv|tsv|xlsx|ods|gpkg|(geo|topo|nd)?json|tiff?|gz|kmz)$/;
// JSON behind a comment or a code fence is still no table, and its parser names the fault.
const JSON_START = /^((\/\/|```).*\s+)?(\{|\[\s*[[{])/;

const REFUSED: [magic: number[], advice: Message][] = [
  [
    [0xd0, 0xcf, 0x11, 0xe0],
    msg('This is an old or password-protected Excel file. Save it as XLSX or CSV.'),
  ],
  [
    [0, 0, 0x27, 0x0a],
    msg('This is one part of a Shapefile. Give the .shp, .shx, .dbf and .prj files together.'),
  ],
];

/** By how they start. */
const UNREAD_FORMATS = {
  'MapInfo TAB': /^\s*!table\b/i,
  'MapInfo MIF': /^\s*version\s+\d+\s+(charset|delimiter|coordsys|columns)\b/i,
  GML: /^(?![^]*<(\w+:)?(kml|gpx)\b)\s*<[^]*opengis\.net\/gml/,
  DXF: /^\s*(999\r?\n.*\s+)?0\s+SECTION\s|^AutoCAD Binary DXF/,
  FlatGeobuf: /^fgb.fgb/,
  DWG: /^AC10\d\d\0/,
};

function assertReadFormat(bytes: Uint8Array): void {
  const start = new TextDecoder().decode(bytes.subarray(0, 2000));
  const [format] = Object.entries(UNREAD_FORMATS).find(([, pattern]) => pattern.test(start)) ?? [];
  if (format)
    throw badFile(
      msg(
        'This is a {format} file, which Hexplan does not read. Convert it to a GeoPackage or GeoJSON, with QGIS or ogr2ogr.',
        { format },
      ),
    );
}

function bytesOf(content: FileContent): Uint8Array {
  if (typeof content === 'string')
    throw badValue('content', content, msg('the bytes of a file, not its name or text'));
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  return ArrayBuffer.isView(content) ? content : bundle(content);
}

export async function openDataset(
  content: FileContent,
  options: OpenOptions = {},
): Promise<Dataset> {
  const bytes = bytesOf(content);
  assertWithin('fileMb', bytes.length / 1e6);
  return openBytes(bytes, options, 0);
}

function openWith<Input>(drivers: Driver<Input>[], input: Input, options: OpenOptions) {
  return drivers.find((driver) => driver.recognises(input))?.open(input, options);
}

async function openBytes(bytes: Uint8Array, options: OpenOptions, depth: number): Promise<Dataset> {
  if (depth > MAX_ARCHIVE_DEPTH)
    throw badFile(msg('The file is packed too many times over. Unpack it first.'));
  if (startsWith(bytes, 0x1f, 0x8b))
    return openBytes(await parsing('gzip', () => gunzip(bytes)), options, depth + 1);
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) {
    const files = await parsing('zip', () => unzip(bytes));
    return (
      openWith(ARCHIVE_DRIVERS, { bytes, files }, options) ??
      openBytes(onlyDataFile(files), options, depth + 1)
    );
  }
  const refused = REFUSED.find(([magic]) => startsWith(bytes, ...magic));
  if (refused) throw badFile(refused[1]);
  assertReadFormat(bytes);
  return openWith(BINARY_DRIVERS, bytes, options) ?? openText(bytes, options);
}

/** For JSON that is already parsed; undefined if no driver recognises it. */
export const openJson = (json: unknown, options: OpenOptions = {}) =>
  openWith(JSON_DRIVERS, json, options);

async function openText(bytes: Uint8Array, options: OpenOptions): Promise<Dataset> {
  const { notes, ...decoded } = decodeAnyText(bytes, options.encoding);
  const start = decoded.text.trimStart().slice(0, 200);
  if (start === '') throw badFile(msg('The file is empty.'));
  const dataset = JSON_START.test(start)
    ? await openJson(parseJsonOrLines(decoded.text), options)
    : await openWith(TEXT_DRIVERS, decoded, options);
  if (!dataset)
    throw badFile(msg('The file is JSON, but holds neither geometries nor a list of records.'));
  return { ...dataset, notes: [...notes, ...(dataset.notes ?? [])] };
}

/** In GDAL's KMZ, the main document only links to the layers beside it. */
function onlyLinksInside(kml: Uint8Array): boolean {
  const text = new TextDecoder().decode(kml);
  return !text.includes('Placemark') && /<href>[^:<]+\.kml</.test(text);
}

function onlyDataFile(files: Files): Uint8Array {
  const paths = [...files.keys()].filter(
    (path) => path !== 'doc.kml' || !onlyLinksInside(files.get(path)!),
  );
  // A KMZ's main document comes first, and a .txt beside a data file is its description.
  const names = [/^doc\.kml$/, DATA_FILE, /\.(tab|mif|gml|dxf|dwg|fgb)$/, /\.txt$/]
    .map((pattern) => paths.filter((path) => pattern.test(path)))
    .find((found) => found.length > 0);
  if (!names) throw badFile(msg('The archive holds no file that Hexplan reads.'));
  if (names.length > 1)
    throw badFile(
      msg('The archive holds several data files ({names}). Zip the one you want on its own.', {
        names: names.slice(0, 5).join(', '),
      }),
    );
  return files.get(names[0]!)!;
}
