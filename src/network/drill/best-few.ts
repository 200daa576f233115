// A few masts out of a table, for small questions that need no prices and no annealing.

/** Each swap gains, so they end by themselves; this bounds the time. */
const MAX_PASSES = 20;

export interface Chosen {
  /** Position in the table. */
  row: number;
  /** What it adds to those before it. */
  gain: number;
}

/**
 * Up to `count` rows that together reach the most weight, best first; none that adds nothing.
 * Greedy on from the rows of `start`, and then swaps for as long as one gains.
 */
export function bestFew(
  reached: Int32Array[],
  weight: ArrayLike<number>,
  count: number,
  start: number[] = [],
): Chosen[] {
  const inReach = new Int32Array(weight.length);
  function stamp(row: number, change: 1 | -1): void {
    for (const point of reached[row]!) inReach[point]! += change;
  }
  function gainOf(row: number): number {
    const points = reached[row]!;
    let gain = 0;
    for (let at = 0; at < points.length; at++)
      if (inReach[points[at]!] === 0) gain += weight[points[at]!]!;
    return gain;
  }
  /** Of equals, the first. */
  function bestOf(rows: number[]): Chosen {
    let best = { row: -1, gain: 0 };
    for (const row of rows) {
      const gain = gainOf(row);
      if (gain > best.gain) best = { row, gain };
    }
    return best;
  }
  function greedy(rows: number[], given: number[] = []): Chosen[] {
    inReach.fill(0);
    for (const row of given) stamp(row, 1);
    const chosen: Chosen[] = [];
    while (given.length + chosen.length < count) {
      const best = bestOf(rows);
      if (best.row < 0) break;
      stamp(best.row, 1);
      chosen.push(best);
    }
    return chosen;
  }

  const all = [...reached.keys()].filter((row) => reached[row]!.length > 0);
  let rows = [...start, ...greedy(all, start).map(({ row }) => row)];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const before = String(rows);
    rows = rows.flatMap((row) => {
      stamp(row, -1);
      const best = bestOf([row, ...all]);
      if (best.row < 0) return [];
      stamp(best.row, 1);
      return best.row;
    });
    if (String(rows) === before) break;
  }
  return greedy(rows);
}
