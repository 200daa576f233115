// Brings tables and point features into one form: a header, rows, and the columns with the position.
import { msg, type Message } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import { parseDegrees, parseMetres, splitPair } from './coordinate.ts';
import {
  partsOf,
  propertyText,
  type Dataset,
  type FeatureData,
  type Sheet,
} from '../containers/dataset.ts';
import { columnsFor } from './headers.ts';
import { assertWithin, badFile } from '../limits.ts';

const MAX_TITLE_ROWS = 50;
const PROBE_ROWS = 50;

/** A header's text, or a column's number from 1. */
export type ColumnName = string | number;

export interface PositionColumns {
  /** Equal where one column holds both coordinates. */
  x: number;
  y: number;
}

export interface TableOptions {
  /** Longitude or easting. */
  xColumn?: ColumnName | undefined;
  /** Latitude or northing. Name the same column twice if it holds both. */
  yColumn?: ColumnName | undefined;
  sheet?: string | undefined;
}

export interface PointTable {
  format: string;
  headers: string[];
  rows: string[][];
  /** For features, their number in the file. */
  lines: number[];
  counts: 'lines' | 'features';
  /** undefined if neither found nor given. */
  columns: PositionColumns | undefined;
  /** Text above the header, which may name the coordinate system. */
  titles: string[];
  crs?: string | undefined;
  /** Why a row has no position, by its index. */
  unusable: Map<number, Message>;
  notes: Message[];
}

function findColumn(headers: string[], name: ColumnName): number {
  const text = String(name).trim().toLowerCase();
  const byHeader =
    typeof name === 'string' ? headers.findIndex((header) => header.toLowerCase() === text) : -1;
  return byHeader < 0 && /^\d+$/.test(text) && Number(text) <= headers.length
    ? Number(text) - 1
    : byHeader;
}

export function requireColumn(headers: string[], name: ColumnName): number {
  const column = findColumn(headers, name);
  if (column >= 0) return column;
  throw new InputError(
    'bad-value',
    msg('There is no column "{name}". The file has: {headers}.', {
      name: String(name),
      headers: listOf(headers),
    }),
    { field: 'column', value: name },
  );
}

export function listOf(names: string[]): string {
  return names
    .filter(Boolean)
    .slice(0, 20)
    .map((name) => name.slice(0, 40))
    .join(', ');
}

const isCoordinate = (cell = '') => !!parseDegrees(cell) || !Number.isNaN(parseMetres(cell));

function holdsPosition(row: string[], { x, y }: PositionColumns): boolean {
  return x === y ? !!splitPair(row[x] ?? '') : isCoordinate(row[x]) && isCoordinate(row[y]);
}

/** The likeliest columns under which there really are coordinates. */
function detectColumns(headers: string[], below: string[][]): PositionColumns | undefined {
  const both = columnsFor('position', headers);
  const usable = (column: number) =>
    below.some(
      (row) => isCoordinate(row[column]) && !(both.includes(column) && splitPair(row[column]!)),
    );
  const [xs, ys] = [columnsFor('x', headers), columnsFor('y', headers)];
  const x = xs.find(usable);
  const y = ys.find((column) => column !== x && usable(column));
  if (x !== undefined && y !== undefined) return { x, y };
  const pair = both.find((column) => holdsAny(below, column));
  if (pair !== undefined) return { x: pair, y: pair };
  // Clear headers stand even if no row is readable, so that each row gets its own reason.
  return xs.length && ys.length && xs[0] !== ys[0] ? { x: xs[0]!, y: ys[0]! } : undefined;
}

const holdsAny = (rows: string[][], column: number) =>
  rows.some((row) => holdsPosition(row, { x: column, y: column }));

function givenColumns(
  headers: string[],
  { xColumn, yColumn }: TableOptions,
  find = findColumn,
): PositionColumns | undefined {
  const [x, y] = [find(headers, xColumn!), find(headers, yColumn!)];
  return x >= 0 && y >= 0 ? { x, y } : undefined;
}

/** -1 if the data starts at once. */
function findHeaderRow({ rows }: Sheet, options: TableOptions): number {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const filled = (row: string[]) => row.filter(Boolean).length;
  const isHeader = (row: string[], index: number) => {
    const byName = typeof options.xColumn === 'string' && !/^\d+$/.test(options.xColumn);
    const columns = byName
      ? givenColumns(row, options)
      : detectColumns(row, rows.slice(index + 1, index + PROBE_ROWS));
    return !!columns && !holdsPosition(row, columns);
  };
  // A title may mention coordinates too, but has fewer cells than the header.
  const named = top.filter(isHeader).toSorted((a, b) => filled(b) - filled(a))[0];
  if (named) return rows.indexOf(named);
  const firstData = top.findIndex(
    (row) => row.filter(isCoordinate).length >= 2 || row.some((cell) => splitPair(cell)),
  );
  return firstData < 0 ? 0 : firstData - 1;
}

function fromSheet(sheet: Sheet, format: string, options: TableOptions): PointTable {
  const at = findHeaderRow(sheet, options);
  const rows = sheet.rows.slice(at + 1);
  const headers = sheet.rows[at] ?? Array.from(rows[0] ?? [], () => '');
  const unusable = new Map<number, Message>();
  rows.forEach((row, index) => {
    // Mostly a separator inside a value, which shifts every later column.
    if (row.length > headers.length && row.slice(headers.length).some(Boolean)) {
      unusable.set(
        index,
        msg('has {found} fields, and the header has {expected}', {
          found: row.length,
          expected: headers.length,
        }),
      );
    }
  });
  return {
    format,
    headers,
    rows,
    unusable,
    lines: sheet.lines.slice(at + 1),
    counts: 'lines',
    columns: detectColumns(headers, rows.slice(0, PROBE_ROWS)),
    titles: sheet.rows.slice(0, Math.max(0, at)).map((row) => row.join(' ')),
    notes:
      at > 0
        ? [
            msg('The header is on line {line}; the lines above it were taken as a title.', {
              line: String(sheet.lines[at]),
            }),
          ]
        : [],
  };
}

function fromFeatures({ features, format, crs }: FeatureData): PointTable {
  const keys = [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))];
  assertWithin('cells', keys.length * features.length);
  const table: PointTable = {
    format,
    crs,
    headers: ['X', 'Y', ...keys.map((key) => key.trim())],
    rows: [],
    lines: [],
    counts: 'features',
    columns: { x: 0, y: 1 },
    titles: [],
    unusable: new Map(),
    notes: [],
  };
  features.forEach(({ geometry, properties }, index) => {
    const points = partsOf(geometry).flatMap((part) =>
      part.type === 'Point'
        ? [part.coordinates]
        : part.type === 'MultiPoint'
          ? part.coordinates
          : [],
    );
    if (points.length === 0) {
      table.unusable.set(
        table.rows.length,
        geometry
          ? msg('is a {type}, not a point', { type: geometry.type })
          : msg('has no valid geometry'),
      );
    }
    for (const [x, y] of points.length ? points : [[]]) {
      table.rows.push(
        [x, y, ...keys.map((key) => (Object.hasOwn(properties, key) ? properties[key] : ''))].map(
          propertyText,
        ),
      );
      table.lines.push(index + 1);
    }
  });
  return table;
}

function chooseSheet(sheets: Sheet[], format: string, options: TableOptions): PointTable {
  const names = sheets.map(({ name }) => name);
  const wanted = sheets.filter(
    ({ name }) => !options.sheet || name.toLowerCase() === options.sheet.toLowerCase(),
  );
  if (wanted.length === 0)
    throw badFile(
      msg('There is no sheet "{name}". The file has: {names}.', {
        name: options.sheet ?? '',
        names: listOf(names),
      }),
    );
  const tables = wanted.map((sheet) => fromSheet(sheet, format, options));
  const index = Math.max(
    0,
    tables.findIndex(({ columns }) => columns),
  );
  if (sheets.length > 1)
    tables[index]!.notes.push(
      msg('Only the sheet "{name}" was read, of: {names}.', {
        name: wanted[index]!.name,
        names: listOf(names),
      }),
    );
  return tables[index]!;
}

export function pointTable(dataset: Dataset, options: TableOptions = {}): PointTable {
  if (dataset.kind === 'raster')
    throw badFile(msg('This is a raster image, not a list of points.'));
  if ((options.xColumn === undefined) !== (options.yColumn === undefined)) {
    throw new InputError('bad-value', msg('Name the columns of both coordinates, or of neither.'), {
      field: 'column',
    });
  }
  const table =
    dataset.kind === 'features'
      ? fromFeatures(dataset)
      : chooseSheet(dataset.sheets, dataset.format, options);
  if (options.xColumn === undefined) return table;
  const columns = givenColumns(table.headers, options, requireColumn)!;
  // Features can take their position from properties, whatever their geometry.
  return {
    ...table,
    columns,
    ...(dataset.kind === 'features' && columns.x > 1 && { unusable: new Map(), crs: undefined }),
  };
}
