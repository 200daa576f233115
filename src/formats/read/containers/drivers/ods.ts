// OpenDocument spreadsheets. The XML is scanned tag by tag, since a tree of it takes far more memory.
import { assertWithin, parsing } from '../../limits.ts';
import type { Sheet } from '../dataset.ts';
import { attributeOf, unescapeXml } from '../xml.ts';
import type { Archive, Driver } from './driver.ts';
import { fillMerged, type Merge } from './worksheet.ts';

/** The start tag and the content of each element of a name that does not nest. */
function* elements(xml: string, name: string): Generator<{ tag: string; content: string }> {
  const start = new RegExp(`<(${name})(?=[\\s/>])[^<>]*>`, 'g');
  for (let found; (found = start.exec(xml));) {
    const [tag, own] = found;
    const end = tag.endsWith('/>') ? start.lastIndex : xml.indexOf(`</${own}>`, start.lastIndex);
    if (end < 0) throw new Error(`<${own}> is not closed`);
    yield { tag, content: xml.slice(start.lastIndex, end) };
    start.lastIndex = end;
  }
}

const countIn = (tag: string, attribute: string) =>
  Math.max(1, Number(attributeOf(tag, `number-${attribute}`)) || 1);

/** A number's value, not its rounded display. */
function cellText(tag: string, content: string): string {
  const value = attributeOf(tag, 'office:value');
  if (value) return value;
  const text = content
    .replace(/<office:annotation.*<\/office:annotation>/s, '')
    .replace(/<text:(s|tab|line-break)\b[^<>]*>|<\/text:p>/g, ' ')
    .replace(/<[^<>]*>/g, '');
  return unescapeXml(text).trim();
}

function cellsOf(xml: string, line: number, merges: Merge[]): string[] {
  const cells: string[] = [];
  let column = 0;
  for (const { tag, content } of elements(xml, 'table:(?:covered-)?table-cell')) {
    const text = cellText(tag, content);
    const end = column + countIn(tag, 'columns-repeated');
    // Empty cells repeat to the edge of the sheet, and are only counted.
    if (text) {
      assertWithin('columns', end);
      while (cells.length < end) cells.push(cells.length < column ? '' : text);
      const lastLine = line + countIn(tag, 'rows-spanned') - 1;
      if (lastLine > line) merges.push({ line, lastLine, column });
    }
    column = end;
  }
  return cells;
}

function sheetOf({ tag, content }: { tag: string; content: string }): Sheet {
  const sheet: Sheet = { name: attributeOf(tag, 'table:name') ?? '', rows: [], lines: [] };
  const merges: Merge[] = [];
  let [line, width] = [1, 0];
  for (const row of elements(content, 'table:table-row')) {
    const cells = cellsOf(row.content, line, merges);
    const copies = countIn(row.tag, 'rows-repeated');
    width = Math.max(width, cells.length);
    for (let copy = 0; cells.length > 0 && copy < copies; copy++) {
      assertWithin('rows', sheet.rows.push([...cells]));
      assertWithin('cells', width * sheet.lines.push(line + copy));
    }
    line += copies;
  }
  for (const cells of sheet.rows) while (cells.length < width) cells.push('');
  return fillMerged(sheet, merges);
}

export const ods: Driver<Archive> = {
  recognises: ({ files }) =>
    files.has('content.xml') &&
    new TextDecoder().decode(files.get('mimetype')).includes('opendocument.spreadsheet'),
  open({ files }) {
    const content = files.get('content.xml')!;
    assertWithin('xmlMb', content.length / 1e6);
    return parsing('ODS', () => ({
      kind: 'table',
      format: 'ODS',
      sheets: Array.from(elements(new TextDecoder().decode(content), 'table:table'), sheetOf),
    }));
  },
};
