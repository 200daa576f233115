// Any JSON that holds a list of records, as web services give it, is a table.
import { assertWithin } from '../../limits.ts';
import { propertyText, type Sheet } from '../dataset.ts';
import { assertNoProject, isObject, type JsonObject } from '../json.ts';
import type { Driver } from './driver.ts';

const MAX_DEPTH = 4;

interface List {
  name: string;
  items: JsonObject[] | unknown[][];
}

/** Lists of objects or of rows, and objects whose members are all records. */
function listsIn(json: unknown, name = '', depth = 0): List[] {
  if (Array.isArray(json)) {
    const items = Array.isArray(json[0]) ? json.filter(Array.isArray) : json.filter(isObject);
    return items.length > 0 ? [{ name, items }] : [];
  }
  if (!isObject(json) || depth === MAX_DEPTH) return [];
  const members = Object.entries(json);
  const inner = members.flatMap(([key, value]) => listsIn(value, key, depth + 1));
  const isKeyed = members.length > 1 && members.every(([, value]) => isObject(value));
  if (inner.length > 0 || !isKeyed) return inner;
  return [{ name, items: members.map(([id, record]) => ({ id, ...(record as JsonObject) })) }];
}

/** Each value with its path, such as `position.lat`. */
function leavesOf(record: JsonObject, prefix = ''): [path: string, value: unknown][] {
  return Object.entries(record).flatMap(([key, value]): [string, unknown][] =>
    isObject(value) ? leavesOf(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
}

function rowsOf(records: JsonObject[]): string[][] {
  const flat = records.map((record) => new Map(leavesOf(record)));
  const paths = new Set<string>();
  for (const record of flat) for (const path of record.keys()) paths.add(path);
  assertWithin('columns', paths.size);
  assertWithin('cells', paths.size * records.length);
  const headers = [...paths];
  return [headers, ...flat.map((record) => headers.map((path) => propertyText(record.get(path))))];
}

function sheetOf({ name, items }: List): Sheet {
  assertWithin('rows', items.length);
  if (Array.isArray(items[0])) {
    const rows = (items as unknown[][]).map((row) => row.map(propertyText));
    return { name, rows, lines: rows.map((_, index) => index + 1) };
  }
  const rows = rowsOf(items as JsonObject[]);
  return { name, rows, lines: rows.map((_, index) => index), isRecords: true };
}

export const jsonRecords: Driver<unknown> = {
  recognises: (json) => listsIn(json).length > 0,
  open(json) {
    assertNoProject(json);
    return { kind: 'table', format: 'JSON', sheets: listsIn(json).map(sheetOf) };
  },
};
