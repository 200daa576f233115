// What the receiver did with signals that were too weak for it.
import { lossOf, type Link } from './links.ts';

/** Files round their figures. */
export const ROUNDING_DB = 0.051;
const MIN_PILE_ROWS = 5;
const WEAKEST_DB = 6;
const CROWDED_SHARE = 0.15;

/**
 * `censored`: it logged them at its floor. `found`: the same, with a floor that only the pile of rows shows.
 * `truncated`: they left no row. `suspected`: rows crowd at the weak end, and no floor is given.
 */
export type FloorKind = 'none' | 'censored' | 'found' | 'truncated' | 'suspected';

/** `links` has the link of each row that is used. A floor that is found is set in them. */
export function settleFloor(links: (Link | undefined)[], values: Float64Array): FloorKind {
  const distinct = [...new Set(links)].filter((link) => link !== undefined);
  /** The rows that are from `fromDb` to under `toDb` short of a bound. */
  function count(shortDb: (link: Link, value: number) => number, fromDb: number, toDb: number) {
    let rows = 0;
    links.forEach((link, row) => {
      const gapDb = link ? shortDb(link, values[row]!) : NaN;
      if (gapDb >= fromDb && gapDb < toDb) rows++;
    });
    return rows;
  }

  if (distinct.some(({ floorDb }) => floorDb < Infinity)) {
    const toFloor = (link: Link, value: number) => link.floorDb - lossOf(link, value);
    const atFloor = count(toFloor, -Infinity, ROUNDING_DB);
    const beyond = count(toFloor, -Infinity, -ROUNDING_DB);
    const isPiled = beyond > 0 || atFloor > count(toFloor, ROUNDING_DB, 1 + ROUNDING_DB);
    return isPiled ? 'censored' : 'truncated';
  }

  // One receiver has one weakest level, whatever each site's power.
  const weakness = (link: Link, value: number) => (link.power ? -value : value);
  const weakest = links.reduce(
    (most, link, row) => (link ? Math.max(most, weakness(link, values[row]!)) : most),
    -Infinity,
  );
  const toWeakest = (link: Link, value: number) => weakest - weakness(link, value);
  const pile = count(toWeakest, 0, ROUNDING_DB);
  const all = count(toWeakest, 0, Infinity);
  const before = count(toWeakest, ROUNDING_DB, 2 + ROUNDING_DB);
  if (pile >= MIN_PILE_ROWS && pile > before && before > 0) {
    for (const link of distinct) link.floorDb = lossOf(link, link.power ? -weakest : weakest);
    return 'found';
  }
  const crowd = count(toWeakest, 0, WEAKEST_DB + ROUNDING_DB);
  return crowd >= 2 * MIN_PILE_ROWS && crowd > CROWDED_SHARE * all ? 'suspected' : 'none';
}
