// Log-normal fading: margin against availability at the cell's edge and over its area.
import jStat from 'jstat';
import { largestWhere } from './bisect.ts';

// Below this σ the formulas would divide by next to nothing.
const NO_FADING_DB = 1e-6;

export function normalQuantile(probability: number): number {
  return jStat.normal.inv(probability, 0, 1);
}

/** The fading margin of the report's Tables 3 and 5, Φ⁻¹(probability) σ, with σ from its equation (1). */
export function marginForEdgeDb(probability: number, sigmaDb: number): number {
  return normalQuantile(probability) * sigmaDb;
}

/** Its inverse: Φ(margin / σ). */
export function edgeProbability(marginDb: number, sigmaDb: number): number {
  if (sigmaDb < NO_FADING_DB) return marginDb >= 0 ? 1 : 0;
  return jStat.normal.cdf(marginDb, 0, sigmaDb);
}

/**
 * The share of a circular cell that is served, with loss rising as d^exponent. Known as Jakes' formula:
 * Reudink, in Jakes (ed.), Microwave Mobile Communications, chapter 2.
 * ½ [1 − erf a + exp((1 − 2ab) / b²) (1 − erf((1 − ab) / b))]
 */
export function areaProbability(marginDb: number, sigmaDb: number, exponent: number): number {
  if (sigmaDb < NO_FADING_DB) return Math.min(1, 10 ** (marginDb / (5 * exponent)));
  const a = -marginDb / (sigmaDb * Math.SQRT2);
  const b = (10 * exponent * Math.LOG10E) / (sigmaDb * Math.SQRT2);
  // exp((1 - 2ab) / b²) erfc(x) with x = 1/b - a, rearranged so that neither factor overflows.
  const x = 1 / b - a;
  const inner =
    x < 4
      ? Math.exp((1 - 2 * a * b) / b ** 2) * jStat.erfc(x)
      : Math.exp(-a * a) * scaledErfcTail(x);
  return (jStat.erfc(a) + inner) / 2;
}

/** exp(x²) erfc(x) for x ≥ 4, by its continued fraction. */
function scaledErfcTail(x: number): number {
  let fraction = x;
  for (let k = 20; k >= 1; k--) fraction = x + k / 2 / fraction;
  return 1 / (fraction * Math.sqrt(Math.PI));
}

export function marginForAreaDb(probability: number, sigmaDb: number, exponent: number): number {
  return largestWhere(
    -200,
    200,
    (marginDb) => areaProbability(marginDb, sigmaDb, exponent) < probability,
  );
}
