import readWorkbook from 'read-excel-file/universal';
import { propertyText, type TableData } from './dataset.ts';
import { assertWithin, parsing } from '../limits.ts';

/** The reader fills the whole rectangle, so one stray cell far out could take all memory. */
function assertExtent(xml: Uint8Array): void {
  assertWithin('xmlMb', xml.length / 1e6);
  let [columns, rows] = [0, 0];
  for (const [, letters, row] of new TextDecoder()
    .decode(xml)
    .matchAll(/[":]([A-Z]{1,3})(\d+)"/g)) {
    columns = Math.max(
      columns,
      [...letters!].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(row));
  }
  assertWithin('cells', columns * rows);
}

export function readXlsx(bytes: Uint8Array, files: Map<string, Uint8Array>): Promise<TableData> {
  for (const [name, xml] of files) {
    if (/^xl\/worksheets\/[^/]+$/.test(name)) assertExtent(xml);
  }
  return parsing('XLSX', async () => {
    const sheets = (await readWorkbook(new Uint8Array(bytes).buffer)).map(({ sheet, data }) => {
      const filled = data
        .map((row, index) => ({ cells: row.map(propertyText), line: index + 1 }))
        .filter(({ cells }) => cells.some(Boolean));
      return {
        name: sheet,
        rows: filled.map(({ cells }) => cells),
        lines: filled.map(({ line }) => line),
      };
    });
    return { kind: 'table', format: 'XLSX', sheets };
  });
}
