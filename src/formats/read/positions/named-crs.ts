// The ways in which a table can name its coordinate system.
import type { Point } from '../../../geo/bounds.ts';
import { columnsFor } from './headers.ts';
import type { PointTable, PositionColumns } from './point-table.ts';
import { plainWords } from '../containers/text.ts';

/** Gives a row's system from its cells and its easting and northing, or undefined. */
export type CrsOfRow = (row: string[], point: Point) => string | undefined;

function utm(zoneText: string, datum: string): string | undefined {
  const [, digits, letter = 'n'] = /^(\d\d?) ?([a-z])?$/.exec(plainWords(zoneText)) ?? [];
  const zone = Number(digits);
  // S is the south in one convention, and the band through Spain in the other.
  if (!(zone >= 1 && zone <= 60) || letter === 's') return undefined;
  if (letter < 'n') return `EPSG:${32_700 + zone}`;
  return `EPSG:${(/ed ?50/.test(datum) ? 23_000 : 32_600) + zone}`;
}

/** German eastings carry their zone in the leading digits. */
function germanZone([x, y]: Point): string | undefined {
  if (y < 5.2e6 || y > 6.2e6) return undefined;
  const zone = Math.floor(x / 1e6);
  if (zone >= 2 && zone <= 5) return `EPSG:${31_464 + zone}`;
  return { 32: 'EPSG:4647', 33: 'EPSG:5650' }[zone];
}

/** For degrees: an older datum that a column or a title names. */
export function namedDatum({ headers, rows, titles }: PointTable): string | undefined {
  const cell = rows[0]?.[columnsFor('datum', headers)[0] ?? -1];
  const words = plainWords(cell ?? titles.join(' '));
  if (/wgs ?84|etrs/.test(words)) return undefined;
  return /(^| )ed ?50/.test(words)
    ? 'EPSG:4230'
    : /dhdn|potsdam datum/.test(words)
      ? 'EPSG:4314'
      : undefined;
}

/** For coordinates that are not degrees. */
export function namedCrs({ headers, titles }: PointTable, { x, y }: PositionColumns): CrsOfRow {
  const [crsColumn] = columnsFor('crs', headers);
  const [zoneColumn] = columnsFor('zone', headers);
  const [datumColumn] = columnsFor('datum', headers);
  const own = plainWords(`${headers[x]} ${headers[y]}`);
  const words = `${own} ${plainWords(titles.join(' '))}`;
  const code =
    /epsg ?(\d{4,5})/.exec(words)?.[1] ?? /(?:^| )x (?:mp )?(\d{4,5})(?: |$)/.exec(own)?.[1];
  const zone = /utm ?(?:zone |huso |zona )?(\d\d?[a-z]?)(?: |$)/.exec(words)?.[1];
  const fixed =
    (code && `EPSG:${code}`) ??
    // The German census names its grid columns so.
    (/^x mp \d+k?m /.test(own) ? 'EPSG:3035' : undefined) ??
    (/lambert ?93|(^| )l93( |$)/.test(words) ? 'EPSG:2154' : undefined);
  const gaussKrueger = /rechtswert|gauss|(^| )(gk\d?|rw)( |$)/.test(words);

  return (row, point) => {
    if (crsColumn !== undefined && row[crsColumn]) return row[crsColumn];
    if (fixed) return fixed;
    if (point[0] > 32e6 || (gaussKrueger && point[0] > 1e6)) return germanZone(point);
    const rowZone = zoneColumn === undefined ? zone : row[zoneColumn];
    return rowZone
      ? utm(rowZone, `${words} ${plainWords(row[datumColumn ?? -1] ?? '')}`)
      : undefined;
  };
}
