// Linear regression with normal errors and normal priors, on figures that a floor has censored or truncated.
// Tobin, Estimation of relationships for limited dependent variables, Econometrica 26 (1958).
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import jStat from 'jstat';

const MAX_STEPS = 100;
const SETTLED = 1e-7;
const PINNED_SD = 1e-4;
/** σ starts from one made-up error of this size, which keeps it above 0 and sane with few data. */
const USUAL_SIGMA_DB = 6;
export const LN_SQRT_TAU = Math.log(2 * Math.PI) / 2;
// Beyond this, erfc is lost in rounding.
const FAR_TAIL = 5;

/** Parallel lists. `errorDb` is measured minus predicted, and `cutDb` is in the same terms. */
export interface Observations {
  errorDb: Float64Array;
  atFloor: Uint8Array;
  cutDb: Float64Array;
  /** Of each: the share of an independent observation that it is worth. */
  weight: number;
}

/** Its coefficient is believed to be 0, give or take `priorSd`, and is held within `bounds`. */
export interface Term {
  values: Float64Array;
  priorSd: number;
  bounds?: readonly [min: number, max: number];
}

export interface Regression {
  coefficients: number[];
  sigmaDb: number;
  /** The negative log posterior, but for a constant. */
  cost: number;
  /** For each term, whether it ended on a bound. */
  pinned: boolean[];
}

/** ln P(Z > z), with Mills' ratio as a continued fraction far out. */
export function lnTail(z: number): number {
  if (z < FAR_TAIL) return Math.log(jStat.erfc(z / Math.SQRT2) / 2);
  return -(z * z) / 2 - LN_SQRT_TAU - Math.log(z + 1 / (z + 2 / (z + 3 / (z + 4 / (z + 5 / z)))));
}

const hazard = (z: number, lnTailOfZ: number) => Math.exp(-(z * z) / 2 - LN_SQRT_TAU - lnTailOfZ);

/** The cost at `at`, which is the coefficients and then ln σ, with its first two derivatives. */
function evaluate(data: Observations, terms: Term[], means: number[], at: number[]) {
  const last = terms.length;
  const sigma = Math.exp(at[last]!);
  const gradient = new Float64Array(last + 1);
  const hessian = Array.from(gradient, () => new Float64Array(last + 1));
  const x = new Float64Array(last);
  let cost = 0;

  /** Adds a cost g(z), where z = (figure − prediction) / σ, from its value, slope and bend. */
  function add(z: number, value: number, slope: number, bend: number): void {
    cost += value;
    gradient[last]! -= slope * z;
    hessian[last]![last]! += (bend * z + slope) * z;
    for (let i = 0; i < last; i++) {
      if (x[i] === 0) continue;
      const scaled = x[i]! / sigma;
      const row = hessian[i]!;
      gradient[i]! -= slope * scaled;
      row[last]! += (bend * z + slope) * scaled;
      for (let j = i; j < last; j++) row[j]! += (bend * scaled * x[j]!) / sigma;
    }
  }

  let exact = 0;
  for (let row = 0; row < data.errorDb.length; row++) {
    let predicted = 0;
    for (let i = 0; i < last; i++) predicted += at[i]! * (x[i] = terms[i]!.values[row]!);
    const z = (data.errorDb[row]! - predicted) / sigma;
    if (data.atFloor[row]) {
      const tail = lnTail(z);
      const rate = hazard(z, tail);
      add(z, -tail, rate, rate * (rate - z));
      continue;
    }
    exact++;
    add(z, (z * z) / 2, z, 1);
    const cut = (data.cutDb[row]! - predicted) / sigma;
    if (cut > FAR_TAIL) continue;
    const kept = lnTail(-cut);
    const rate = hazard(-cut, kept);
    add(cut, kept, rate, -rate * (rate + cut));
  }
  cost = data.weight * (cost + exact * at[last]!);
  gradient[last]! += exact;
  for (let i = 0; i <= last; i++) {
    gradient[i]! *= data.weight;
    for (let j = i; j <= last; j++) hessian[j]![i] = hessian[i]![j]! *= data.weight;
  }

  const usual = (USUAL_SIGMA_DB / sigma) ** 2;
  cost += usual / 2 + at[last]!;
  gradient[last]! += 1 - usual;
  hessian[last]![last]! += 2 * usual;
  terms.forEach(({ priorSd }, i) => {
    cost += ((at[i]! - means[i]!) / priorSd) ** 2 / 2;
    gradient[i]! += (at[i]! - means[i]!) / priorSd ** 2;
    hessian[i]![i]! += 1 / priorSd ** 2;
  });
  return { at, cost, gradient, hessian };
}

/** Newton's method, damped after Levenberg and Marquardt wherever a step would not go downhill. */
function minimise(data: Observations, terms: Term[], means: number[]) {
  const squares = data.errorDb.reduce(
    (total, errorDb) => total + errorDb ** 2,
    USUAL_SIGMA_DB ** 2,
  );
  const lnSigma = Math.log(squares / (data.errorDb.length + 1)) / 2;
  let best = evaluate(data, terms, means, [...means, lnSigma]);
  for (let step = 0, damping = 0; step < MAX_STEPS; step++) {
    const damped = best.hessian.map((row, i) =>
      Array.from(row, (value, j) => (i === j ? value + damping * Math.abs(value) : value)),
    );
    const factors = new CholeskyDecomposition(damped);
    const change = factors.isPositiveDefinite()
      ? factors.solve(Matrix.columnVector([...best.gradient])).getColumn(0)
      : undefined;
    const promised = change?.reduce((total, value, i) => total + value * best.gradient[i]!, 0);
    if (promised! < SETTLED) break;
    const tried =
      change &&
      evaluate(
        data,
        terms,
        means,
        best.at.map((value, i) => value - change[i]!),
      );
    const isBetter = tried && tried.cost < best.cost;
    if (isBetter) best = tried;
    damping = isBetter ? damping / 10 : Math.max(0.1, 10 * damping);
  }
  return best;
}

export function regress(data: Observations, terms: Term[]): Regression {
  const held = [...terms];
  const means = terms.map(() => 0);
  const pinned = terms.map(() => false);
  for (;;) {
    const { at, cost } = minimise(data, held, means);
    const within = ({ bounds: [min, max] = [-Infinity, Infinity] }: Term, i: number) =>
      Math.min(max, Math.max(min, at[i]!));
    const coefficients = terms.map(within);
    const beyond = coefficients.findIndex((value, i) => value !== at[i] && !pinned[i]);
    if (beyond < 0) return { coefficients, sigmaDb: Math.exp(at.at(-1)!), cost, pinned };
    held[beyond] = { ...terms[beyond]!, priorSd: PINNED_SD };
    [means[beyond], pinned[beyond]] = [coefficients[beyond]!, true];
  }
}
