// A table whose rows are places, with the columns that hold their position.
import { msg } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import type { Dataset } from '../containers/dataset.ts';
import { findColumn, requireColumn, type ColumnName } from '../containers/table/columns.ts';
import type { TableShape } from '../containers/table/header-rows.ts';
import { tableOf, type DataTable } from '../containers/table/table.ts';
import {
  detectColumns,
  holdsAnyPosition,
  holdsPosition,
  type PositionColumns,
} from './columns/detect.ts';
import { summaryRows } from './columns/summary-rows.ts';

const PROBE_ROWS = 50;

export interface TableOptions {
  /** Longitude or easting. */
  xColumn?: ColumnName | undefined;
  /** Latitude or northing. Name the same column twice if it holds both. */
  yColumn?: ColumnName | undefined;
  /** The worksheet, or the layer. */
  sheet?: string | undefined;
}

export interface PointTable extends DataTable {
  /** undefined if neither found nor given. */
  columns: PositionColumns | undefined;
}

function givenColumns(
  headers: string[],
  { xColumn, yColumn }: TableOptions,
  find = findColumn,
): PositionColumns | undefined {
  const [x, y] = [find(headers, xColumn!), find(headers, yColumn!)];
  return x >= 0 && y >= 0 ? { x, y } : undefined;
}

function shapeOf(options: TableOptions): TableShape {
  const byName = typeof options.xColumn === 'string' && !/^\d+$/.test(options.xColumn);
  return {
    isHeader(row, below) {
      const columns = byName ? givenColumns(row, options) : detectColumns(row, below);
      if (!columns || holdsPosition(row, columns)) return false;
      // The compass letters in a row of data are no headers.
      const isLetters = /^[NSEW]{2}$/i.test(`${row[columns.x]}${row[columns.y]}`);
      return !(isLetters && holdsAnyPosition(row));
    },
    isData: holdsAnyPosition,
  };
}

/** `headersOf` knows the layouts of a meaning that are published without a header. */
export function pointTable(
  dataset: Dataset,
  options: TableOptions = {},
  headersOf?: TableShape['headersOf'],
): PointTable {
  if ((options.xColumn === undefined) !== (options.yColumn === undefined)) {
    throw new InputError('bad-value', msg('Name the columns of both coordinates, or of neither.'), {
      field: 'column',
    });
  }
  const table = tableOf(dataset, { ...shapeOf(options), headersOf }, options.sheet);
  const { headers, rows } = table;
  const given =
    options.xColumn === undefined ? undefined : givenColumns(headers, options, requireColumn);
  if (dataset.kind === 'features') {
    const columns = given ?? { x: 0, y: 1 };
    if (columns.x <= 1) return { ...table, columns };
    // Features can take their position from properties, whatever their geometry.
    return { ...table, columns, unusable: new Map(), crs: undefined };
  }
  const columns = given ?? detectColumns(headers, rows.slice(0, PROBE_ROWS));
  for (const row of columns ? summaryRows(rows, columns) : [])
    table.unusable.set(row, msg('is a total or an average, not a place'));
  return { ...table, columns };
}
