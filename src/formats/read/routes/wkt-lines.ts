// A table with a column of well-known text, as GIS programs and databases write lines to CSV.
import { msg } from '../../../text/message.ts';
import type { FeatureData, TableData } from '../containers/dataset.ts';
import { geometryOf } from '../containers/drivers/geojson.ts';
import { tableOf } from '../containers/table/table.ts';
import { badFile } from '../limits.ts';

const WKT_LINES = /^\s*(?:SRID=(\d+);\s*)?(?:MULTI)?LINESTRING\s*(?:ZM|Z|M)?\s*\(/i;

const holdsLines = (cell: string) => WKT_LINES.test(cell);

function linesIn(text: string) {
  if (!holdsLines(text) || text.split('(').length !== text.split(')').length) return null;
  const coordinates = [...text.matchAll(/\(([^()]*)\)/g)].map(([, line]) =>
    line!.split(',').map((position) => position.trim().split(/\s+/)),
  );
  return geometryOf({ type: 'MultiLineString', coordinates });
}

export function wktFeatures(dataset: TableData, sheet: string | undefined): FeatureData {
  const { format } = dataset;
  if (!dataset.sheets.some(({ rows }) => rows.some((row) => row.some(holdsLines))))
    throw badFile(
      msg('The table holds no lines. It needs a column of text such as LINESTRING (9 51, 10 52).'),
    );
  const { headers, rows, notes, unusable } = tableOf(
    dataset,
    {
      isHeader: (row, below) => !row.some(holdsLines) && !!below[0]?.some(holdsLines),
      isData: (row) => row.some(holdsLines),
    },
    sheet,
  );
  const cells = rows.map((row) => row.find(holdsLines) ?? '');
  const srid = WKT_LINES.exec(cells.find(Boolean) ?? '')?.[1];
  return {
    kind: 'features',
    format,
    notes,
    crs: srid && `EPSG:${srid}`,
    features: rows.map((row, at) => ({
      geometry: unusable.has(at) ? null : linesIn(cells[at]!),
      properties: Object.fromEntries(headers.map((header, column) => [header, row[column]])),
    })),
  };
}
