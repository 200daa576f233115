// Weighted percentiles of up to millions of values, without sorting them.
const BINS = 2 ** 16;

const PERCENTS = [5, 10, 25, 50, 75, 90, 95] as const;
export type Percentiles = Record<`p${(typeof PERCENTS)[number]}`, number>;

/**
 * The values under which these shares of the weight lie; null if nothing has weight. `shares` rise.
 * Each is the mean of its bin, so it is off by less than a 65,536th of the values' span.
 */
export function quantiles(
  values: ArrayLike<number>,
  weights: ArrayLike<number> | undefined,
  shares: number[],
): number[] | null {
  let [least, most] = [Infinity, -Infinity];
  for (let at = 0; at < values.length; at++) {
    least = Math.min(least, values[at]!);
    most = Math.max(most, values[at]!);
  }
  const binsPerUnit = most > least ? (BINS - 1) / (most - least) : 0;
  const [weightIn, momentIn] = [new Float64Array(BINS), new Float64Array(BINS)];
  let total = 0;
  for (let at = 0; at < values.length; at++) {
    const weight = weights ? weights[at]! : 1;
    const bin = Math.floor((values[at]! - least) * binsPerUnit);
    weightIn[bin]! += weight;
    momentIn[bin]! += weight * values[at]!;
    total += weight;
  }
  if (!(total > 0)) return null;
  let [bin, passed] = [0, weightIn[0]!];
  return shares.map((share) => {
    while (passed < share * total && bin < BINS - 1) passed += weightIn[++bin]!;
    return momentIn[bin]! / weightIn[bin]!;
  });
}

export function percentiles(
  values: ArrayLike<number>,
  weights?: ArrayLike<number>,
): Percentiles | null {
  const found = quantiles(
    values,
    weights,
    PERCENTS.map((percent) => percent / 100),
  );
  return (
    found &&
    (Object.fromEntries(PERCENTS.map((percent, at) => [`p${percent}`, found[at]])) as Percentiles)
  );
}
