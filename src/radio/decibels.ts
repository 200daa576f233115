const NEPERS_PER_DB = Math.LN10 / 10;

/** A ratio of powers from dB, or mW from dBm. */
export function fromDb(valueDb: number): number {
  return Math.exp(NEPERS_PER_DB * valueDb);
}

export function toDb(ratio: number): number {
  return Math.log(ratio) / NEPERS_PER_DB;
}

const STEPS_PER_DB = 32;
const LEAST_DB = -200;
const STEPS = 250 * STEPS_PER_DB;
const RATIOS = Float64Array.from({ length: STEPS + 1 }, (_, step) =>
  fromDb(LEAST_DB + step / STEPS_PER_DB),
);

/** `fromDb` within 0.0001 dB, from a table, for sums over millions of cells. */
export function quickFromDb(valueDb: number): number {
  const position = (valueDb - LEAST_DB) * STEPS_PER_DB;
  if (!(position >= 0 && position < STEPS)) return fromDb(valueDb);
  const below = position | 0;
  return RATIOS[below]! + (position - below) * (RATIOS[below + 1]! - RATIOS[below]!);
}
