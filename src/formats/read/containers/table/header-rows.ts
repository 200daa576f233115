// Tells titles, the header and the data apart, and joins a header that takes several rows.
import { isFigure } from './figures.ts';
import { has, wordsOf } from './headers.ts';

const MAX_TITLE_ROWS = 50;
const PROBE_ROWS = 50;
const MAX_LOWER_ROWS = 2;

const UNIT = has(
  'deg*, grad, grados, dd, dms, decimal, dezimal, min*, sec*, sek*, m, meter*, metre*, metros, km, ft, feet, fuss, pies, pieds, pes, piedi, db, dbm, dbi, mhz, wgs 84, agl',
);
const isUnit = (cell: string) => /^[([].*[)\]]$|^[°º]/.test(cell) || UNIT(wordsOf(cell));

/** How a meaning knows its table. */
export interface TableShape {
  /** Whether `row` names the columns that are needed. `below` has the next few rows. */
  isHeader(row: string[], below: string[][]): boolean;
  /** Whether a row is data, for files with an unknown header or none. By default, two numbers are. */
  isData?(row: string[]): boolean;
  /** The headers of a well-known layout that is published without them. */
  headersOf?(firstRow: string[]): string[] | undefined;
}

export interface Header {
  headers: string[];
  /** The number of rows before the header, and before the data. */
  start: number;
  end: number;
  isRecognised: boolean;
}

const filled = (row: string[]) => row.filter(Boolean).length;
const hasTwoNumbers = (row: string[]) => row.filter(isFigure).length >= 2;
const hasDigits = (rows: string[][], column: number) =>
  rows.some((row) => /\d/.test(row[column] ?? ''));

/** A cell merged across columns stands over each of them. */
function spread(upper: string[], lower: string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    group = upper[column] || (lower[column] ? group : '');
    return lower[column] || upper[column] ? group : '';
  });
}

const joined = (upper = '', lower = '') => (upper === lower ? upper : `${upper} ${lower}`.trim());

/** A row of units, or of the parts under merged cells: it has words where the data has numbers. */
function continuesHeader(headers: string[], row: string[], data: string[][]): boolean {
  if (row.some((cell) => isFigure(cell) || /^\W*\d/.test(cell))) return false;
  const overNumbers = [...row.keys()].filter((column) => row[column] && hasDigits(data, column));
  return overNumbers.some((column) => isUnit(row[column]!) || !headers[column]);
}

/** The upper row names what the header leaves empty, or tells its equal cells apart. */
function withUpperRow(headers: string[], upper: string[], data: string[][]): string[] | undefined {
  if (filled(upper) < 2 || upper.some(isFigure)) return undefined;
  const groups = spread(upper, headers);
  const isUnclear = (header = '', column: number) =>
    header
      ? headers.indexOf(header) !== headers.lastIndexOf(header) || isUnit(header)
      : data.some((row) => row[column]);
  const belongs = upper.some(
    (cell, column) => cell && (cell === headers[column] || isUnclear(headers[column], column)),
  );
  if (!belongs) return undefined;
  return groups.map((group, column) =>
    isUnclear(headers[column], column) || isFigure(data[0]?.[column])
      ? joined(group, headers[column])
      : (headers[column] ?? ''),
  );
}

function headerAt(
  rows: string[][],
  at: number,
  { isData }: TableShape,
): Omit<Header, 'isRecognised'> {
  let [headers, end] = [rows[at]!, at + 1];
  const after = (row: number) => rows.slice(row, row + PROBE_ROWS);
  while (end <= at + MAX_LOWER_ROWS && continuesHeader(headers, rows[end] ?? [], after(end + 1))) {
    // A name such as Minden reads like a unit, and its row may have no plain number.
    if (isData?.(rows[end]!)) break;
    const lower = rows[end++]!;
    const [upper, data] = [headers, after(end)];
    // What stands under the header of a column of text, such as its type, adds nothing.
    const adds = (column: number) =>
      !upper[column] || !upper[column + 1] || hasDigits(data, column);
    headers = spread(upper, lower).map((group, column) =>
      joined(group, adds(column) ? lower[column] : ''),
    );
  }
  const merged = at > 0 ? withUpperRow(headers, rows[at - 1]!, after(end)) : undefined;
  return { headers: merged ?? headers, start: merged ? at - 1 : at, end };
}

export function findHeader(rows: string[][], shape: TableShape): Header {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  // A title may mention the same words, but has fewer cells than the header.
  const named = top
    .toSorted((a, b) => filled(b) - filled(a))
    .find((row) => {
      const at = top.indexOf(row);
      return shape.isHeader(row, rows.slice(at + 1, at + PROBE_ROWS));
    });
  if (named) return { ...headerAt(rows, top.indexOf(named), shape), isRecognised: true };

  const firstData = top.findIndex(shape.isData ?? hasTwoNumbers);
  if (firstData !== 0 && rows.length > 0)
    return { ...headerAt(rows, Math.max(0, firstData - 1), shape), isRecognised: false };
  const known = rows[0] && shape.headersOf?.(rows[0]);
  const headers = known ?? Array.from(rows[0] ?? [], () => '');
  return { headers, start: 0, end: 0, isRecognised: !!known };
}
