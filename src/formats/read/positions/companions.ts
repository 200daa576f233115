// Columns that change the meaning of their neighbour: minutes, seconds, a compass letter, a unit.
import { wordsOf } from './headers.ts';
import { plainWords } from '../containers/text.ts';

const MAX_PARTS = 2;
const PROBE_ROWS = 50;
const PART_HEADER =
  /^((lat|lon|breite|la?e?nge)\w* ?)?(min|minut\w+|sec|sek|seg|second\w*|sekunden?|segundos?|m|s)( \d)?$/;
const LETTERS_BY_AXIS = [/^[EWO]$/i, /^[NS]$/i];
// Letters beside just one coordinate need such a header: S/N and O/N are yes or no in Spanish and French.
const COMPASS_HEADER =
  /^((lat|lon|breite|la?e?nge)\w* ?)?(n ?s|e ?[wo]|o ?w|w ?e|hem\w*|dir\w*|ref|richtung)?( \d)?$/;
const UNIT_HEADER = /(^| )(units?|einheit|unidad|unite)( |$)/;

type CellReader = (row: string[]) => string;

const probe = (rows: string[][], column: number) =>
  rows.slice(0, PROBE_ROWS).flatMap((row) => row[column] || []);

/** The first column after a coordinate that holds neither its minutes nor its seconds. */
function endOfParts(headers: string[], rows: string[][], column: number): number {
  const isPart = (other: number) =>
    PART_HEADER.test(wordsOf(headers[other] ?? '')) &&
    // Only a whole number of degrees or minutes can have a part after it.
    probe(rows, other - 1).every((cell) => !/\d[.,]\d*[1-9]/.test(cell));
  let end = column + 1;
  while (end <= column + MAX_PARTS && isPart(end)) end++;
  return end;
}

/** For x and y, the column with its compass letter: the one `after` its parts, or the one `before` it. */
function letterColumns(
  headers: string[],
  rows: string[][],
  after: number[],
  before: number[],
): (number | undefined)[] {
  // Letters of both axes in one column are the directions of sectors, and do not count.
  function holdsLetters(column: number, axis: number): boolean {
    const cells = probe(rows, column);
    return cells.length > 0 && cells.every((cell) => LETTERS_BY_AXIS[axis]!.test(cell));
  }
  const sides = [after, before];
  return (
    sides.find((side) => side.every(holdsLetters)) ??
    // The letters overrule headers that have the axes the wrong way round.
    sides.find((side) => side.toReversed().every(holdsLetters)) ??
    [0, 1].map((axis) =>
      sides
        .map((side) => side[axis]!)
        .find(
          (column) =>
            holdsLetters(column, axis) && COMPASS_HEADER.test(wordsOf(headers[column] ?? '')),
        ),
    )
  );
}

/** 48.0824 under "DD.MMSS" is 48° 08′ 24″. */
function unpacked(cell: string): string {
  return cell.replace(
    /^(-?\d+)[.,](\d+)$/,
    (_, degrees: string, rest: string) =>
      `${degrees} ${rest.padEnd(4, '0').replace(/^(..)(..)(.*)/, (_all, minutes, seconds, more) => `${minutes} ${seconds}.${more}0`)}`,
  );
}

/** For x and y, reads the cell together with its parts, as one text. */
export function degreesCells(headers: string[], rows: string[][], columns: number[]): CellReader[] {
  const ends = columns.map((column) => endOfParts(headers, rows, column));
  const before = columns.map((column) => column - 1);
  const letters = letterColumns(headers, rows, ends, before);
  return columns.map((column, axis) => {
    const [end, letter = -1] = [ends[axis]!, letters[axis]];
    const isPacked = /d ?mm ?ss/.test(plainWords(headers[column] ?? ''));
    return (row) => {
      let text = row[column];
      if (!text) return '';
      if (isPacked) text = unpacked(text);
      // An empty part counts as zero, so that seconds never move up into the minutes.
      for (let part = column + 1; part < end; part++) text += ` ${row[part] || '0'}`;
      return row[letter] ? `${text} ${row[letter]}` : text;
    };
  });
}

/** Reads a height's cell with the unit from the column after it, if there is one. */
export function heightCell(headers: string[], column: number): CellReader {
  const hasUnit = column >= 0 && UNIT_HEADER.test(plainWords(headers[column + 1] ?? ''));
  return (row) =>
    row[column] && hasUnit ? `${row[column]} ${row[column + 1] ?? ''}`.trim() : (row[column] ?? '');
}
