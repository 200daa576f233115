// Columns that change the meaning of the one before them: minutes, seconds, a compass letter, a unit.
import { wordsOf } from './headers.ts';
import { plainWords } from './text.ts';

const MAX_PARTS = 2;
const PROBE_ROWS = 50;
const PART_HEADER =
  /^((lat|lon|breite|la?e?nge)\w* ?)?(min|minut\w+|sec|sek|seg|second\w*|sekunden?|segundos?|m|s)( \d)?$/;
// Letters after just one coordinate need such a header: S/N and O/N are yes or no in Spanish and French.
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

// Letters of both axes in one column are the directions of sectors.
function holdsHemisphere(cells: string[]): boolean {
  return [/^[NS]$/i, /^[EWO]$/i].some(
    (letters) => cells.length > 0 && cells.every((cell) => letters.test(cell)),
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

/** For each of the two coordinates, reads its cell together with its parts, as one text. */
export function degreesCells(headers: string[], rows: string[][], columns: number[]): CellReader[] {
  const ends = columns.map((column) => endOfParts(headers, rows, column));
  const lettered = ends.map((end) => holdsHemisphere(probe(rows, end)));
  return columns.map((column, axis) => {
    const end = ends[axis]!;
    const hasLetter =
      lettered[axis] &&
      (lettered.every(Boolean) || COMPASS_HEADER.test(wordsOf(headers[end] ?? '')));
    const isPacked = /d ?mm ?ss/.test(plainWords(headers[column] ?? ''));
    return (row) => {
      let text = row[column];
      if (!text) return '';
      if (isPacked) text = unpacked(text);
      // An empty part counts as zero, so that seconds never move up into the minutes.
      for (let part = column + 1; part < end; part++) text += ` ${row[part] || '0'}`;
      return hasLetter && row[end] ? `${text} ${row[end]}` : text;
    };
  });
}

/** Reads a height's cell with the unit from the column after it, if there is one. */
export function heightCell(headers: string[], column: number): CellReader {
  const hasUnit = column >= 0 && UNIT_HEADER.test(plainWords(headers[column + 1] ?? ''));
  return (row) =>
    row[column] && hasUnit ? `${row[column]} ${row[column + 1] ?? ''}`.trim() : (row[column] ?? '');
}
