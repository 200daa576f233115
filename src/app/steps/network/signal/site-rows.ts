import { highlight } from '../../../state/highlight.ts';
import { focusOnPoint } from '../../../state/store.ts';

/** For a table whose rows are at sites: pointing marks the site on the map, and picking goes there. */
export function siteRows(rows: { lon: number; lat: number }[]) {
  const placeOf = (row: number): [number, number] => [rows[row]!.lon, rows[row]!.lat];
  return {
    onPoint: (row: number | null) =>
      highlight(row === null ? null : { geometry: { type: 'Point', coordinates: placeOf(row) } }),
    onPick: (row: number) => focusOnPoint(...placeOf(row)),
  };
}
