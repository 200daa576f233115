// From a row's cells to its two numbers, before any coordinate system is applied.
import type { Point } from '../../../geo/bounds.ts';
import { msg, type Message } from '../../../text/message.ts';
import { cellsIn } from '../containers/table/columns.ts';
import { groupingOf, parseFigure } from '../containers/table/figures.ts';
import { ambiguous } from '../limits.ts';
import type { PositionColumns } from './columns/detect.ts';
import { angleColumns, angleText } from './columns/parts.ts';
import { countsBackwards, signOfO, statedEastFirst, turnsSign } from './columns/words.ts';
import { angleUnitOf, inDecimalDegrees, type AngleUnitName } from './notations/angle-units.ts';
import { parseDegrees, type Coordinate } from './notations/degrees.ts';
import { splitPair } from './notations/pair.ts';

export const HEMISPHERES = ['NE', 'NW', 'SE', 'SW'] as const;

export interface AngleOptions {
  /** What plain numbers count, if not degrees. */
  angles?: AngleUnitName | undefined;
  /** The directions in which angles without a compass letter count. */
  hemisphere?: (typeof HEMISPHERES)[number] | undefined;
}

/** The header, the position's columns and some rows from all over the table. */
export interface Sample {
  headers: string[];
  columns: PositionColumns;
  rows: string[][];
}

export interface CoordinateReader {
  /** East, then north, unless `swap`; or why the row has no position. */
  read(row: string[], swap: boolean): Point | Message;
  /** Every column that it reads. */
  columns: number[];
  notes: Message[];
}

interface Notation {
  /** The text of the coordinate in the column for x (axis 0) or y (axis 1). */
  textOf(row: string[], axis: number): string;
  parse(text: string): Coordinate | undefined;
  /** The order of two numbers in one cell, where nothing else tells. */
  eastFirst: boolean;
  /** The signed number for east (axis 0) or north (axis 1); NaN if its direction is unclear. */
  signed(coordinate: Coordinate, axis: number): number;
}

export const isPoint = (value: Point | Message): value is Point => Array.isArray(value);

function readerOf({ headers, columns }: Sample, notation: Notation): CoordinateReader['read'] {
  const combined = columns.x === columns.y;
  const eastFirst = !combined || (statedEastFirst(headers[columns.x]!) ?? notation.eastFirst);
  return (row, swap) => {
    const cell = row[columns.x] ?? '';
    const pair = combined ? splitPair(cell) : undefined;
    const texts = combined
      ? (pair?.texts ?? [cell, ''])
      : [notation.textOf(row, 0), notation.textOf(row, 1)];
    if (!texts[0] || (!combined && !texts[1])) return msg('has no position');

    const [first, second] = [notation.parse(texts[0]), notation.parse(texts[1]!)];
    if (!first || !second || (first.axis && first.axis === second.axis)) {
      const asInFile = columns.x > columns.y ? texts.toReversed() : texts;
      const text = asInFile.join(' ').trim().slice(0, 80);
      return msg('has "{text}", which is not a position', { text });
    }
    // Compass letters overrule the order of the columns.
    const inOrder =
      first.axis || second.axis
        ? first.axis === 'x' || second.axis === 'y'
        : (eastFirst || !!pair?.eastFirst) !== swap;
    const east = notation.signed(inOrder ? first : second, 0);
    if (Number.isNaN(east))
      return msg(
        'has the letter O, which is east in German and west in Spanish and French; write E or W, or say where the positive angles lie (--hemisphere)',
      );
    return [east, notation.signed(inOrder ? second : first, 1)];
  };
}

export function lengthReader(sample: Sample): CoordinateReader {
  const columns = [sample.columns.x, sample.columns.y];
  const grouping = columns
    .flatMap((column) => cellsIn(sample.rows, column))
    .map(groupingOf)
    .find(Boolean);
  const read = readerOf(sample, {
    textOf: (row, axis) => row[columns[axis]!] ?? '',
    parse(text) {
      const value = parseFigure(text, grouping);
      return Number.isNaN(value) ? undefined : { value };
    },
    eastFirst: true,
    signed: ({ value }) => value,
  });
  return { read, columns, notes: [] };
}

/** Whether the numbers under a header such as `Longitude (W)` lack the sign that it stands for. */
function lacksSign(header: string, texts: string[]): boolean {
  const values = texts
    .map(parseDegrees)
    .flatMap((angle) => (angle && !angle.axis ? angle.value : []));
  const [positive, negative] = [
    values.some((value) => value > 0),
    values.some((value) => value < 0),
  ];
  if (!positive || !negative) return positive;
  throw ambiguous(
    msg(
      '"{header}" counts to the west or south, but has numbers of both signs. Say where the positive ones lie (--hemisphere NE, NW, SE or SW).',
      { header },
    ),
    'hemisphere',
  );
}

export function angleUnitsOf({ headers, columns, rows }: Sample, { angles }: AngleOptions) {
  const [x, y] = [columns.x, columns.y].map((column) =>
    angleUnitOf(headers[column]!, cellsIn(rows, column)),
  );
  return angles ? [angles, angles] : [x, y];
}

export function angleReader(sample: Sample, options: AngleOptions): CoordinateReader {
  const { headers, columns, rows } = sample;
  const combined = columns.x === columns.y;
  const own = [columns.x, columns.y];
  const blocks = combined ? [] : angleColumns(headers, rows, own);
  const units = angleUnitsOf(sample, options);
  function textOf(row: string[], axis: number): string {
    const [cell, unit] = [row[own[axis]!], units[axis]];
    return cell ? angleText(unit ? inDecimalDegrees(cell, unit) : cell, row, blocks[axis]!) : '';
  }

  const { hemisphere } = options;
  const ownHeaders = own.map((column) => headers[column]!);
  const languageSign = signOfO(ownHeaders) ?? signOfO(headers);
  function isTurned(header: string, axis: number): boolean {
    if (hemisphere) return hemisphere.includes('WS'[axis]!);
    if (combined) return false;
    if (turnsSign(header, axis)) return true;
    const texts = () => rows.map((row) => textOf(row, axis));
    return countsBackwards(header, axis, languageSign) && lacksSign(header, texts());
  }
  const turned = ownHeaders.map(isTurned);
  const oSign = hemisphere ? (turned[0] ? -1 : 1) : (languageSign ?? NaN);
  const pairUnit = combined && units[0];

  const read = readerOf(sample, {
    textOf,
    parse: pairUnit ? (text) => parseDegrees(inDecimalDegrees(text, pairUnit)) : parseDegrees,
    eastFirst: false,
    signed({ value, axis: letter, unclearO }, axis) {
      if (unclearO) return value * oSign;
      return turned[axis] && !letter ? -value : value;
    },
  });
  const notes = ownHeaders
    .filter((_, axis) => turned[axis] && !hemisphere)
    .map((header) =>
      msg('The numbers under "{header}" were read as west or south, as the header says.', {
        header,
      }),
    );
  const beside = blocks.flatMap(({ parts, letter }) => [...parts, letter ?? []].flat());
  return { read, columns: [...own, ...beside], notes };
}
