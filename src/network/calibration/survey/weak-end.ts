// The shape of a file's weakest figures, which shows where its receiver gave up.
import { CLEAR_OF_NOISE_DB } from './links.ts';

/** Places by weakness, in tenths of a dB. Weakness is a loss, or minus a level. */
export type Tally = Map<number, number>;

const NEAR_DB = 2;
const MIN_PILE = 5;
const MIN_EDGE = 10;
/** With fewer figures than this, a file has no shape to go by. */
const MIN_FIGURES = 10;
const STRAY_SHARE = 0.1;
/** A tail thins out faster than this from one stretch to the next. */
const EDGE_SHARE = 0.6;
const CROWD = { withinDb: 6, share: 0.15 };
const HUMP = { widthDb: 3, times: 1.5 };
const STEP_DB = { min: 0.5, max: 2 };

export function addTo(tally: Tally, weaknessDb: number, places: number): void {
  const key = Math.round(10 * weaknessDb);
  tally.set(key, (tally.get(key) ?? 0) + places);
}

/** The places from `fromDb` to under `toDb` short of a weakness. */
export function placesBefore(tally: Tally, weaknessDb: number, fromDb: number, toDb: number) {
  let total = 0;
  for (const [key, places] of tally) {
    const shortDb = (Math.round(10 * weaknessDb) - key) / 10;
    if (shortDb >= fromDb && shortDb < toDb) total += places;
  }
  return total;
}

/** By more than chance would give. */
const exceeds = (places: number, others: number) => places - others > 2 * Math.sqrt(places);

/** Whether the last 3 dB before a weakness are much fuller than 3 dB that are clear of it, as noise makes them. */
export function hasHumpAt(tally: Tally, weaknessDb: number): boolean {
  const from = (fromDb: number) => placesBefore(tally, weaknessDb, fromDb, fromDb + HUMP.widthDb);
  return exceeds(from(0), HUMP.times * from(CLEAR_OF_NOISE_DB));
}

export interface WeakEnd {
  weakestDb: number;
  /** Of figures as coarse as whole dB, and otherwise 0. */
  stepDb: number;
  /** One figure that stands for all from `fromDb` on. A logger's mark for no signal lies far beyond that. */
  pile: { atDb: number; fromDb: number } | undefined;
  /** The figures stop at the weakest, and do not thin out. */
  isAbrupt: boolean;
  isCrowded: boolean;
}

function pileOf(tally: Tally, keys: number[], stepDb: number): WeakEnd['pile'] {
  let strays = 0;
  for (const [index, key] of keys.slice(0, -MIN_FIGURES).entries()) {
    const [places, atDb] = [tally.get(key)!, key / 10];
    if (places >= MIN_PILE && strays <= STRAY_SHARE * places) {
      const before = placesBefore(tally, atDb, 0.1, Math.max(NEAR_DB, 2 * stepDb) + 0.1);
      const fromDb = before > 0 ? atDb : keys[index + 1]! / 10 + (stepDb || 0.1);
      if (exceeds(places, before)) return { atDb, fromDb };
    }
    strays += places;
  }
  return undefined;
}

export function weakEndOf(tally: Tally): WeakEnd {
  const keys = [...tally.keys()].toSorted((a, b) => b - a);
  const weakestDb = keys[0]! / 10;
  const leastDb = Math.min(...keys.slice(1).map((key, index) => keys[index]! - key)) / 10;
  const hasShape = keys.length >= MIN_FIGURES;
  const stepDb = hasShape && leastDb >= STEP_DB.min && leastDb <= STEP_DB.max ? leastDb : 0;
  const within = (fromDb: number, toDb: number) => placesBefore(tally, weakestDb, fromDb, toDb);
  const [edge, crowd] = [within(0, NEAR_DB), within(0, CROWD.withinDb + 0.1)];
  return {
    weakestDb,
    stepDb,
    pile: pileOf(tally, keys, stepDb),
    isAbrupt: hasShape && edge >= MIN_EDGE && edge > EDGE_SHARE * within(NEAR_DB, 2 * NEAR_DB),
    isCrowded: crowd >= MIN_EDGE && crowd > CROWD.share * within(0, Infinity),
  };
}
