import { assertWithin } from '../../limits.ts';
import type { Sheet } from '../dataset.ts';

/** A block of merged cells. `line` and `lastLine` count from 1, `column` from 0. */
export interface Merge {
  line: number;
  lastLine: number;
  column: number;
}

/** A cell merged downwards holds for each of its rows, as a site's position does for its sectors. */
export function fillMerged(sheet: Sheet, merges: Merge[]): Sheet {
  if (merges.length === 0) return sheet;
  const rowOfLine = new Map(sheet.lines.map((line, row) => [line, row]));
  let filled = 0;
  for (const { line, lastLine, column } of merges) {
    const first = rowOfLine.get(line) ?? Infinity;
    const text = sheet.rows[first]?.[column];
    for (let row = first + 1; text && sheet.lines[row]! <= lastLine; row++) {
      assertWithin('cells', ++filled);
      sheet.rows[row]![column] ||= text;
    }
  }
  return sheet;
}
