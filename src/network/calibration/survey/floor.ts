// Where the receiver's floor lies, and what it did with signals that were too weak for it.
import { lossOf, type Link } from './links.ts';
import { addTo, hasHumpAt, placesBefore, weakEndOf, type Tally } from './weak-end.ts';

/** Files round their figures. */
export const ROUNDING_DB = 0.051;
/** A floor from a data sheet, or one worked out by hand, misses the file's own by up to this. */
const MISSED_BY_DB = 6;
/** Whoever gives a floor further than this before the last figure means to censor those between. */
const CUT_WITHIN_DB = 4;

export interface Floor {
  /**
   * `censored`: weaker signals were logged at it. `found`: the same, with a floor that only a pile of rows shows.
   * `reached`: some rows lie at it or beyond, and a fit must tell whether all do. `truncated`: they left no row.
   * `noise`: they were logged as noise, which starts before the floor.
   */
  kind: 'none' | 'censored' | 'found' | 'reached' | 'truncated' | 'noise';
  stepDb: number;
  /** The figures crowd before it. */
  hasHump: boolean;
  /** They end at once and near it, with neither a pile nor a hump. */
  isCutOff: boolean;
  /** The figure at which they end like that, if it lies well beyond the floor. */
  laterEnd: number | undefined;
  /** A figure of the file that looks like a floor, and is not taken as one. */
  suspect: number | undefined;
}

/** One receiver has one weakest level, whatever each site's power. It is its own inverse. */
const weakness = (link: Link, value: number) => (link.power ? -value : value);
const lossAt = (link: Link, weaknessDb: number) => lossOf(link, weakness(link, weaknessDb));

/** Whether more lie at the floor than at any figure before it, or any beyond. */
function isReached(beyond: Tally, stepDb: number): boolean {
  const short = (fromDb: number, toDb: number) => placesBefore(beyond, 0, fromDb, toDb);
  const usual = (short(0.1, 2.1) / 2) * (stepDb || 0.1);
  return short(-Infinity, 0) > 0 || short(0, 0.1) > usual + 2 * Math.sqrt(usual) + 1;
}

/**
 * Sets the floor in `links`, which has the link of each row that is used.
 * `places` is each row's share of its square, so that a long stop makes no pile and hides none.
 */
export function settleFloor(
  links: (Link | undefined)[],
  values: Float64Array,
  places: Float32Array,
): Floor {
  const all: Tally = new Map();
  const tallies = new Map<Link, Tally>();
  links.forEach((link, row) => {
    if (!link) return;
    if (!tallies.has(link)) tallies.set(link, new Map());
    addTo(all, weakness(link, values[row]!), places[row]!);
    // As losses, one receiver's floor differs with each site's power.
    if (!link.power) addTo(tallies.get(link)!, values[row]!, places[row]!);
  });
  const { weakestDb, stepDb, pile, isAbrupt, isCrowded } = weakEndOf(all);
  const distinct = [...tallies.keys()];
  const isGiven = distinct.some(({ floorDb }) => floorDb < Infinity);
  const edge = isGiven && isAbrupt ? { atDb: weakestDb, fromDb: weakestDb } : undefined;
  let [isPiled, isMissed] = [false, false];
  for (const [link, tally] of tallies) {
    const own = (link.power ? undefined : weakEndOf(tally).pile) ?? pile;
    const end = own ?? edge;
    if (end && isGiven && link.floorDb - lossAt(link, end.atDb) > MISSED_BY_DB) isMissed = true;
    else if (end) {
      link.floorDb = Math.min(link.floorDb, lossAt(link, end.fromDb));
      isPiled ||= !!own;
    }
    // Between two figures that the file can have, a floor means the weaker.
    if (stepDb && link.floorDb < Infinity) {
      const lastDb = lossAt(link, weakestDb);
      link.floorDb = lastDb + stepDb * Math.ceil((link.floorDb - ROUNDING_DB - lastDb) / stepDb);
    }
  }

  const isSuspect = isGiven ? isMissed : !isPiled && (isAbrupt || isCrowded);
  const suspect = isSuspect ? weakness(distinct[0]!, pile?.atDb ?? weakestDb) : undefined;
  const floor = { stepDb, suspect, hasHump: false, isCutOff: false, laterEnd: undefined };
  if (!isGiven) return { ...floor, kind: isPiled ? 'found' : 'none' };
  if (isPiled) return { ...floor, kind: 'censored' };
  const [beyond, rowsBeyond]: [Tally, Tally] = [new Map(), new Map()];
  links.forEach((link, row) => {
    if (!link) return;
    const beyondDb = lossOf(link, values[row]!) - link.floorDb;
    addTo(beyond, beyondDb, places[row]!);
    addTo(rowsBeyond, beyondDb, 1);
  });
  const endsAtOnce = isAbrupt && !hasHumpAt(all, weakestDb);
  const goesOn = placesBefore(beyond, 0, -Infinity, -CUT_WITHIN_DB) > 0;
  return {
    ...floor,
    kind: isReached(beyond, stepDb) ? 'reached' : 'truncated',
    // Lost rows alone make a hump of places, since the last row heard stands for a whole square.
    hasHump: hasHumpAt(beyond, -0.1) && hasHumpAt(rowsBeyond, -0.1),
    isCutOff: endsAtOnce && !goesOn,
    laterEnd: endsAtOnce && goesOn ? weakness(distinct[0]!, weakestDb) : undefined,
  };
}
