import { above, add, all, div, exp2, LG_2, log2, mul, mulAdd, scale, sqrt, sub } from './lanes';
import { wavelengthM } from './radio';

/**
 * (12) and (21). With E the height of point i over the direct ray, `edge` is max E / i times
 * max E / (n − i) on an obstructed path (19), and the largest E |E| / (i (n − i)) on a clear one (15).
 */
export function bullingtonDb(edge: v128, steps: v128, stepKm: v128): v128 {
  const nuSquared = mul(edge, div(scale(steps, 0.002), mul(wavelengthM, stepKm)));
  const nu = v128.or(sqrt(f32x4.abs(nuSquared)), v128.and(nuSquared, all(-0.0)));
  const x = sub(nu, all(0.1));
  const knifeEdgeDb = mulAdd(log2(add(sqrt(mulAdd(x, x, all(1))), x)), all(20 * LG_2), all(6.9));
  const share = sub(all(1), exp2(scale(knifeEdgeDb, <f32>(-Math.LOG2E / 6))));
  const correctionDb = mulAdd(mul(steps, stepKm), all(0.02), all(10));
  return v128.and(mulAdd(share, correctionDb, knifeEdgeDb), above(nu, all(-0.78)));
}
