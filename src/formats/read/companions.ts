// Columns that change the meaning of the one before them: minutes, seconds, a compass letter, a unit.
import { wordsOf } from './headers.ts';
import { plainWords } from './text.ts';

const MAX_COMPANIONS = 3;
const PROBE_ROWS = 50;
const PART_HEADER =
  /^((lat|lon|breite|la?e?nge)\w* ?)?(min|minut\w+|sec|sek|seg|second\w*|sekunden?|segundos?|m|s)( \d)?$/;
// The letters alone prove nothing: S/N and O/N are yes or no in Spanish and French.
const COMPASS_HEADER =
  /^((lat|lon|breite|la?e?nge)\w* ?)?(n ?s|e ?[wo]|o ?w|w ?e|hem\w*|dir\w*|ref|richtung)?( \d)?$/;
const UNIT_HEADER = /(^| )(units?|einheit|unidad|unite)( |$)/;

type CellReader = (row: string[]) => string;

/** Reads a coordinate's cell together with its parts, as one text. */
export function degreesCell(headers: string[], rows: string[][], column: number): CellReader {
  if (/d ?mm ?ss/.test(plainWords(headers[column] ?? ''))) {
    // 48.0824 under "DD.MMSS" is 48° 08′ 24″.
    const unpack = (_: string, degrees: string, rest: string) =>
      `${degrees} ${rest.padEnd(4, '0').replace(/^(..)(..)(.*)/, (_all, minutes, seconds, more) => `${minutes} ${seconds}.${more}0`)}`;
    return (row) => (row[column] ?? '').replace(/^(-?\d+)[.,](\d+)$/, unpack);
  }
  function belongs(other: number): boolean {
    const cells = rows.slice(0, PROBE_ROWS).flatMap((row) => row[other] || []);
    const header = wordsOf(headers[other] ?? '');
    const isLetter =
      COMPASS_HEADER.test(header) &&
      cells.length > 0 &&
      cells.every((cell) => /^[NSEWO]$/i.test(cell));
    // Only a whole number of degrees or minutes can have a part after it.
    const isWhole = rows
      .slice(0, PROBE_ROWS)
      .every((row) => !/\d[.,]\d*[1-9]/.test(row[other - 1] ?? ''));
    return isLetter || (isWhole && PART_HEADER.test(header));
  }
  let end = column + 1;
  while (end <= column + MAX_COMPANIONS && belongs(end)) end++;
  // An empty part counts as zero, so that seconds never move up into the minutes.
  const part = (cell: string) => cell || '0';
  return (row) =>
    row[column] && end > column + 1
      ? row.slice(column, end).map(part).join(' ')
      : (row[column] ?? '');
}

/** Reads a height's cell with the unit from the column after it, if there is one. */
export function heightCell(headers: string[], column: number): CellReader {
  const hasUnit = column >= 0 && UNIT_HEADER.test(plainWords(headers[column + 1] ?? ''));
  return (row) =>
    row[column] && hasUnit ? `${row[column]} ${row[column + 1] ?? ''}`.trim() : (row[column] ?? '');
}
