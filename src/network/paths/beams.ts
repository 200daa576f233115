// What a site's sectors do to a path: in which direction they see its end, and what they gain on the budget.
import { gainDbi, type Mounted } from '../../radio/antennas/gain.ts';
import type { PathClass } from './paths.ts';

/** A sector, as plain data. */
export interface Beam extends Mounted {
  /** Position among its site's sectors. */
  sector: number;
  /** Into the antenna. */
  feedDbm: number;
  /** Whether that is the sector's own power, and not its class's. */
  ownFeed: boolean;
}

/** The sectors of a site that hang at one height. They share every path. */
export interface Tier {
  heightM: number;
  /** Where true north lies, clockwise from the plane's. */
  northDeg: number;
  beams: Beam[];
}

/**
 * The margin that a beam adds to the budget's, given its gain towards a point. That gain replaces
 * the budget's in both links. A sector's own power moves the downlink alone.
 */
export function bonusDb(beam: Beam, own: PathClass, gainDb: number): number {
  const overBudgetDb = gainDb - own.gainDbi;
  if (!beam.ownFeed) return overBudgetDb;
  const downlinkDb = own.downlinkSpareDb + beam.feedDbm - own.feedDbm;
  return overBudgetDb + Math.min(own.uplinkSpareDb, downlinkDb);
}

export function bestBonusDb(
  { beams }: Tier,
  own: PathClass,
  bearingDeg: number,
  depressionDeg: number,
): number {
  let bestDb = -Infinity;
  for (const beam of beams)
    bestDb = Math.max(bestDb, bonusDb(beam, own, gainDbi(beam, bearingDeg, depressionDeg)));
  return bestDb;
}

/** No direction has more. */
export function peakBonusDb({ beams }: Tier, own: PathClass): number {
  let bestDb = -Infinity;
  for (const beam of beams) bestDb = Math.max(bestDb, bonusDb(beam, own, beam.pattern.gainDbi));
  return bestDb;
}
