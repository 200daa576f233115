// Finds the columns with the position.
import { isFigure } from '../../containers/table/figures.ts';
import { columnsWhere } from '../../containers/table/headers.ts';
import { parseDegrees } from '../notations/degrees.ts';
import { parseGridSquare } from '../notations/grid-squares.ts';
import { splitPair } from '../notations/pair.ts';
import { AXIS_HEADERS, PAIR_HEADERS, SQUARE_HEADERS } from './words.ts';

export interface PositionColumns {
  /** Equal where one column holds both coordinates. */
  x: number;
  y: number;
}

const isCoordinate = (cell = '') => !!parseDegrees(cell) || isFigure(cell);
const isPair = (cell = '') => !!splitPair(cell);
const isSquare = (cell = '') => !!parseGridSquare(cell);

export function holdsPosition(row: string[], { x, y }: PositionColumns): boolean {
  return x === y
    ? isPair(row[x]) || isSquare(row[x])
    : isCoordinate(row[x]) && isCoordinate(row[y]);
}

export function holdsAnyPosition(row: string[]): boolean {
  return row.filter(isCoordinate).length >= 2 || row.some(isPair);
}

/** The likeliest columns under which there really are coordinates. */
export function detectColumns(headers: string[], below: string[][]): PositionColumns | undefined {
  const holds = (test: (cell?: string) => boolean) => (column: number) =>
    below.some((row) => test(row[column]));
  const pairs = columnsWhere(headers, PAIR_HEADERS).filter(holds(isPair));
  const [xs = [], ys = []] = AXIS_HEADERS.map((tests) => columnsWhere(headers, [...tests]));
  // 48 08 24 is one angle, whatever else it could be, if the header names just one axis.
  const isSingle = (column: number) =>
    holds(isCoordinate)(column) &&
    !(pairs.includes(column) && xs.includes(column) === ys.includes(column));
  const x = xs.find(isSingle);
  const y = ys.find((column) => column !== x && isSingle(column));
  if (x !== undefined && y !== undefined) return { x, y };

  const both = pairs[0] ?? columnsWhere(headers, SQUARE_HEADERS).find(holds(isSquare));
  if (both !== undefined) return { x: both, y: both };
  // Clear headers stand even if no row is readable, so that each row gets its own reason.
  return xs.length && ys.length && xs[0] !== ys[0] ? { x: xs[0]!, y: ys[0]! } : undefined;
}
