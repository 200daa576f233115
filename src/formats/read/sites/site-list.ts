import { roundDegrees } from '../../../geo/geojson.ts';
import type { Sites } from '../../../network/sites.ts';
import { CLASS_PARAMETERS } from '../../../plan/parameters/index.ts';
import { msg, type Message } from '../../../text/message.ts';
import { heightCell } from '../positions/companions.ts';
import { columnsFor, namesMastHeight } from '../positions/headers.ts';
import { badFile } from '../limits.ts';
import { openDataset } from '../containers/open.ts';
import {
  pointTable,
  requireColumn,
  type ColumnName,
  type PointTable,
  type TableOptions,
} from '../positions/point-table.ts';
import { positionsOf, type PositionOptions } from '../positions/positions.ts';

const METRES_PER_FOOT = 0.3048;
// Few masts are taller, while most of the ground is higher.
const MAX_TYPICAL_MAST_M = 150;

export interface SiteListOptions extends TableOptions, PositionOptions {
  /** null: use none. */
  nameColumn?: ColumnName | null | undefined;
  heightColumn?: ColumnName | null | undefined;
}

/** What became of a row that did not simply become a site. */
export interface RowRemark {
  /** In a file of features, the feature's number. */
  line: number;
  /** A rejected row is left out. The others are in the list. */
  kind: 'rejected' | 'merged' | 'outside' | 'no-height';
  reason: Message;
}

export interface SiteListReport {
  format: string;
  /** What the numbers in `remarks` count. */
  counts: PointTable['counts'];
  crs: string;
  /** Column numbers from 1. */
  columns: { x: number; y: number; name: number | null; height: number | null };
  headers: string[];
  /** Equals sites + merged + rejected. */
  rowsRead: number;
  sites: number;
  merged: number;
  rejected: number;
  outside: number;
  remarks: RowRemark[];
  notes: Message[];
}

export interface SiteList {
  sites: Sites;
  report: SiteListReport;
}

/** Reads CSV or text, XLSX, GeoJSON, KML, KMZ or a zipped Shapefile. */
export async function readSites(
  bytes: Uint8Array,
  options: SiteListOptions = {},
): Promise<SiteList> {
  return sitesFromTable(pointTable(await openDataset(bytes), options), options);
}

export function remarkText(counts: PointTable['counts'], { line, reason }: RowRemark): Message {
  const values = { line: String(line), reason };
  return counts === 'lines'
    ? msg('Line {line} {reason}.', values)
    : msg('Feature {line} {reason}.', values);
}

/** NaN if unreadable or impossible. */
function parseHeightM(text: string, header: string): number {
  // 1,200 is more likely a thousand metres of terrain than a mast of 1.2 m.
  if (/^\d[.,]\d{3}(?!\d)/.test(text)) return NaN;
  const [, number, unit] =
    /^\+?(\d+(?:[.,]\d+)?)\s*(m\.?|met(?:er|re|ro)s?|mètres?|ft|feet|')?$/i.exec(text) ?? [];
  const inFeet = unit ? /^[f']/i.test(unit) : /(^|[^a-z])(ft|feet)($|[^a-z])/i.test(header);
  const heightM = Number(
    (Number(number?.replace(',', '.')) * (inFeet ? METRES_PER_FOOT : 1)).toFixed(2),
  );
  const { min, max } = CLASS_PARAMETERS.mastHeightM;
  return heightM >= min && heightM <= max ? heightM : NaN;
}

function looksLikeTerrain({ headers, rows }: PointTable, column: number): boolean {
  if (column < 0 || namesMastHeight(headers[column]!)) return false;
  const cellOf = heightCell(headers, column);
  const heightsM = rows.map((row) => parseHeightM(cellOf(row), headers[column]!)).filter(Boolean);
  return heightsM.filter((heightM) => heightM > MAX_TYPICAL_MAST_M).length > heightsM.length / 2;
}

export async function sitesFromTable(
  table: PointTable,
  options: SiteListOptions,
): Promise<SiteList> {
  const { headers, rows, lines } = table;
  const positions = await positionsOf(table, options);
  const columnOf = (role: 'name' | 'height', given: ColumnName | null | undefined) =>
    given === undefined
      ? (columnsFor(role, headers).find((column) => rows.some((row) => row[column])) ?? -1)
      : given === null
        ? -1
        : requireColumn(headers, given);
  const nameColumn = columnOf('name', options.nameColumn);
  const found = columnOf('height', options.heightColumn);
  const isTerrain = options.heightColumn === undefined && looksLikeTerrain(table, found);
  const heightColumn = isTerrain ? -1 : found;
  const heightOf = heightCell(headers, heightColumn);
  const heightNotes = isTerrain
    ? [
        msg(
          '"{header}" looks like the height of the ground, and was not used. If it is the masts’, choose it (--height-column).',
          { header: headers[found]! },
        ),
      ]
    : [];

  const sites: Sites = { lon: [], lat: [], heightM: [], name: [] };
  const remarks: RowRemark[] = [];
  const firstLines: number[] = [];
  const siteAt = new Map<string, number>();
  const outside = msg('is outside the area; it is kept, and counts where it reaches in');
  rows.forEach((row, index) => {
    const line = lines[index]!;
    const position = positions.at(index);
    if (!Array.isArray(position)) {
      remarks.push({ line, kind: 'rejected', reason: position });
      return;
    }
    const heightText = heightOf(row);
    const heightM = heightText ? parseHeightM(heightText, headers[heightColumn]!) || null : null;
    if (heightText && heightM === null) {
      remarks.push({
        line,
        kind: 'no-height',
        reason: msg('has "{text}", which is not a mast height from 1 to 1,000 m and is not used', {
          text: heightText.slice(0, 40),
        }),
      });
    }

    const [lon, lat] = [roundDegrees(position[0]), roundDegrees(position[1])];
    const key = `${lon} ${lat}`;
    const site = siteAt.get(key);
    if (site === undefined) {
      siteAt.set(key, firstLines.push(line) - 1);
      sites.lon.push(lon);
      sites.lat.push(lat);
      sites.heightM.push(heightM);
      sites.name.push(row[nameColumn] ?? '');
      if (options.area?.contains(lon, lat) === false)
        remarks.push({ line, kind: 'outside', reason: outside });
    } else {
      // The highest antenna stands for the site.
      sites.heightM[site] = Math.max(sites.heightM[site] ?? 0, heightM ?? 0) || null;
      sites.name[site] ||= row[nameColumn] ?? '';
      remarks.push({
        line,
        kind: 'merged',
        reason: msg('has the same position as number {line}', { line: String(firstLines[site]) }),
      });
    }
  });

  if (firstLines.length === 0) {
    const [first] = remarks;
    throw badFile(
      first
        ? msg('No row gives a site. {first}', { first: remarkText(table.counts, first) })
        : msg('The file has a header, but no rows.'),
    );
  }
  const count = (kind: RowRemark['kind']) =>
    remarks.filter((remark) => remark.kind === kind).length;
  const { x, y } = table.columns!;
  const report = {
    format: table.format,
    counts: table.counts,
    crs: positions.crs,
    headers,
    columns: { x: x + 1, y: y + 1, name: nameColumn + 1 || null, height: heightColumn + 1 || null },
    rowsRead: rows.length,
    sites: firstLines.length,
    merged: count('merged'),
    rejected: count('rejected'),
    outside: count('outside'),
    remarks,
    notes: [...table.notes, ...positions.notes, ...heightNotes],
  };
  return { sites, report };
}
