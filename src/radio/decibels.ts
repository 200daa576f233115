const NEPERS_PER_DB = Math.LN10 / 10;

/** A ratio of powers from dB, or mW from dBm. */
export function fromDb(valueDb: number): number {
  return Math.exp(NEPERS_PER_DB * valueDb);
}

export function toDb(ratio: number): number {
  return Math.log(ratio) / NEPERS_PER_DB;
}
