import { assertWithin, parsing } from '../../limits.ts';
import { propertyText } from '../dataset.ts';
import { attributeOf } from '../xml.ts';
import type { Archive, Driver, Files } from './driver.ts';
import { fillMerged, type Merge } from './worksheet.ts';

const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br="([A-Z]{1,3})(\d+)"[^<>]*(?<!\/)>(?!<\/)/g;
const MERGED_CELLS = /mergeCell ref="([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)"/g;

const textOf = (files: Files, path: string) => new TextDecoder().decode(files.get(path));

/** From 1 for A. */
const columnNumber = (letters: string) =>
  [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0);

/** The library fills the rectangle around all values, so one stray cell far out could take all memory. */
function assertExtent(xml: string): void {
  let [columns, rows] = [0, 0];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    columns = Math.max(columns, columnNumber(letters!));
    rows = Math.max(rows, Number(row));
  }
  assertWithin('cells', columns * rows);
}

function mergesOf(xml: string): Merge[] {
  return Array.from(xml.matchAll(MERGED_CELLS), ([, letters, line, lastLine]) => ({
    line: Number(line),
    lastLine: Number(lastLine),
    column: columnNumber(letters!) - 1,
  }));
}

/** What the library does not tell: each sheet's file, and whether it is hidden. */
function sheetsOf(files: Files): Map<string | undefined, { path: string; isHidden: boolean }> {
  const tags = (path: string, name: string) =>
    textOf(files, path).match(new RegExp(`<(\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? [];
  const targets = new Map(
    tags('xl/_rels/workbook.xml.rels', 'Relationship').map((tag) => [
      attributeOf(tag, 'Id'),
      attributeOf(tag, 'Target')?.toLowerCase(),
    ]),
  );
  return new Map(
    tags('xl/workbook.xml', 'sheet').map((tag) => [
      attributeOf(tag, 'name'),
      {
        path: `xl/${targets.get(attributeOf(tag, 'id'))?.replace(/^\/xl\//, '')}`,
        isHidden: /hidden/i.test(attributeOf(tag, 'state') ?? ''),
      },
    ]),
  );
}

export const xlsx: Driver<Archive> = {
  recognises: ({ files }) => files.has('xl/workbook.xml'),
  async open({ bytes, files }) {
    const merges = new Map<string | undefined, Merge[]>();
    for (const [path, { length }] of files) {
      if (!/^xl\/worksheets\/[^/]+$/.test(path)) continue;
      assertWithin('xmlMb', length / 1e6);
      const xml = textOf(files, path);
      assertExtent(xml);
      merges.set(path, mergesOf(xml));
    }
    const { default: readWorkbook } = await import('read-excel-file/universal');
    return parsing('XLSX', async () => {
      const about = sheetsOf(files);
      const workbook = await readWorkbook(new Uint8Array(bytes).buffer);
      const sheets = workbook.map(({ sheet: name, data }) => {
        const filled = data
          .map((row, index) => ({ cells: row.map(propertyText), line: index + 1 }))
          .filter(({ cells }) => cells.some(Boolean));
        const { path, isHidden = false } = about.get(name) ?? {};
        const [rows, lines] = [filled.map(({ cells }) => cells), filled.map(({ line }) => line)];
        return fillMerged({ name, rows, lines, isHidden }, merges.get(path) ?? []);
      });
      return { kind: 'table', format: 'XLSX', sheets };
    });
  },
};
