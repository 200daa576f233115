// Grid tables that give a corner of each cell in place of its centre.
import { msg } from '../../../../text/message.ts';
import { parseFigure } from '../../containers/table/figures.ts';
import { columnsWhere, is } from '../../containers/table/headers.ts';
import type { PointTable } from '../../positions/point-table.ts';
import { medianOf } from './spacing.ts';

const CORNER = 'll, llc, ll corner, sw, lower left, corner, ecke';
const edge = (axis: string, side: string, word: string) => [
  is(axis, side),
  is(side, axis),
  is(word),
];
const [X, Y] = ['x, e, east, easting, lon, longitude', 'y, n, north, northing, lat, latitude'];
const LOWER_EDGES = [edge(X, `${CORNER}, min`, 'left'), edge(Y, `${CORNER}, min`, 'bottom')];

/** With its positions moved to the centres, if its headers name the south-west corners. */
export function centred(table: PointTable): PointTable {
  const { headers, rows, columns } = table;
  const [x, y] = LOWER_EDGES.map((tests) => columnsWhere(headers, tests)[0]);
  const lowerEdges = LOWER_EDGES.flatMap((tests) => columnsWhere(headers, tests));
  const upperEdges = columnsWhere(headers, [...edge(X, 'max', 'right'), ...edge(Y, 'max', 'top')]);
  const hasCentres = columns && ![...lowerEdges, ...upperEdges].includes(columns.x);
  if (x === undefined || y === undefined || hasCentres) return table;

  const [halfX = 0, halfY = 0] = [x, y].map((column) => stepOf(rows, column) / 2);
  // Cells are square, unless both steps are known.
  const halves = new Map([
    [x, halfX || halfY],
    [y, halfY || halfX],
  ]);
  function moved(cell: string, column: number): string {
    const centre = halves.has(column) ? parseFigure(cell) + halves.get(column)! : NaN;
    return Number.isNaN(centre) ? cell : String(centre);
  }
  return {
    ...table,
    columns: { x, y },
    rows: rows.map((row) => row.map(moved)),
    notes: [
      ...table.notes,
      msg('"{x}" and "{y}" were taken as the cells’ south-west corners.', {
        x: headers[x]!,
        y: headers[y]!,
      }),
    ],
  };
}

/** The usual gap between a column's distinct values; 0 if it has only one. */
function stepOf(rows: string[][], column: number): number {
  const distinct = [...new Set(rows.map((row) => row[column] ?? ''))].map((cell) =>
    parseFigure(cell),
  );
  const sorted = distinct.filter(Number.isFinite).toSorted((a, b) => a - b);
  const gaps = sorted.slice(1).map((value, i) => value - sorted[i]!);
  return medianOf(gaps) || 0;
}
