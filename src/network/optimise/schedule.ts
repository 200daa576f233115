/** How the annealing runs. The values were tuned on Germany. */
export interface Schedule {
  /** In the worth of an average site, from the first round to the last. */
  temperature: [hot: number, cold: number];
  /** Visits to each site between one steering and the next. */
  sweeps: number;
  /** The share of sites that is moved to the worst gaps at each early steering. */
  churn: number;
  /** The worth per site and unit of temperature that cooling wins back. */
  recovery: number;
}

export const ON_OPEN_GROUND: Schedule = {
  temperature: [0.01, 0.0005],
  sweeps: 12,
  churn: 0.004,
  recovery: 0.7,
};

/** A hop between masts changes far more than a nudge does, so this runs hotter. */
export const ON_MASTS: Schedule = {
  temperature: [0.05, 0.002],
  sweeps: 6,
  churn: 0.02,
  recovery: 0.2,
};

/** Over hills, the last sites are worth little. The more land may stay dark, the more they are worth. */
export function onATable(darkShare: number): Schedule {
  const heat = Math.sqrt(darkShare);
  return { temperature: [0.1 * heat, 0.01 * heat], sweeps: 5, churn: 0.01, recovery: 0.2 };
}

/** From `from` at progress 0 to `to` at 1, by equal factors. */
export function between([from, to]: readonly [number, number], progress: number): number {
  return from * (to / from) ** progress;
}
