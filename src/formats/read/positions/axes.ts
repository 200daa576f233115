import { msg } from '../../../text/message.ts';
import { ambiguous } from '../limits.ts';
import { isInAreaOfUse } from './crs.ts';
import type { Located, Locator } from './locate.ts';

const NEAR_DEG = 0.5;
// A zone is often used well beyond its edge, as UTM 32 is for all of Germany.
export const FAR_DEG = 6;

/** Where the points are expected. */
export interface ExpectedArea {
  contains(lon: number, lat: number): boolean;
}

/** Refuses rows that only make sense with their two coordinates the other way round. */
export function assertAxes(
  rows: string[][],
  { locate }: Locator,
  area: ExpectedArea | undefined,
): void {
  const [given = [], swapped = []] = [false, true].map((swap) =>
    rows.map((row) => locate(row, swap)).filter((place) => 'point' in place),
  );
  const isBetter = (one: Located[], other: Located[], fits: (place: Located) => boolean) => {
    const count = one.filter(fits).length;
    return count > rows.length / 2 && other.filter(fits).length < count / 4;
  };
  const inUse = (marginDeg: number) => (place: Located) =>
    isInAreaOfUse(place.crs, place.point, marginDeg);

  // A Dutch grid's points lie in the Netherlands, even if the other order would put them in the area.
  if (isBetter(given, swapped, inUse(NEAR_DEG))) return;
  const inArea = ({ point }: Located) => !!area?.contains(...point);
  if ([inArea, inUse(FAR_DEG), inUse(NEAR_DEG)].some((fits) => isBetter(swapped, given, fits))) {
    throw ambiguous(
      msg(
        'The two coordinates seem to be swapped: the points only make sense the other way round. Say which is right (--axes swapped, or --axes as-given).',
      ),
      'axes',
    );
  }
}
