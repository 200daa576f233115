// 2^-52 of the bracket: as far as doubles go. A fixed count keeps results reproducible.
const STEPS = 52;

/** The largest x in [low, high] for which `holds`, given that it holds at `low` and flips at most once. */
export function largestWhere(
  low: number,
  high: number,
  holds: (x: number) => boolean,
  steps = STEPS,
): number {
  if (holds(high)) return high;
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}
