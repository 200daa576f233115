// A ray over the smooth earth, between antennas `t` and `r` above it. `sagM` is four times its bulge in the middle.
import {
  above,
  add,
  all,
  choose,
  clamp,
  div,
  max,
  mul,
  mulAdd,
  scale,
  signedSquare,
  sqrt,
  sub,
} from './lanes';

/** A Newton step on m b³ − (m + 1) b + c = 0, the cubic that (24c) solves with a cosine. */
function nearerRoot(b: v128, m: v128, c: v128): v128 {
  const mbb = mul(m, mul(b, b));
  return div(sub(mul(add(mbb, mbb), b), c), sub(scale(mbb, 3), add(m, all(1))));
}

/** The share of the path at which the ray comes nearest to the smooth earth, (24). */
export function lowestShare(sagM: v128, t: v128, r: v128): v128 {
  const perSum = div(all(1), add(t, r));
  const m = mul(scale(sagM, 0.5), perSum);
  const c = mul(sub(t, r), perSum);
  // This is the root at the horizon, and on a shorter path lies on the side from which Newton converges.
  let b = div(sub(sqrt(t), sqrt(r)), add(sqrt(t), sqrt(r)));
  b = nearerRoot(nearerRoot(nearerRoot(nearerRoot(b, m, c), m, c), m, c), m, c);
  return mulAdd(b, all(0.5), all(0.5));
}

/** The smooth earth's height over the ray from `t` to `r`, at a share of the path. */
export function smoothOverRayM(share: v128, sagM: v128, t: v128, r: v128): v128 {
  return sub(mul(share, add(mul(sagM, sub(all(1), share)), sub(t, r))), t);
}

/** The steepest slope over the ray from `t` to `r`: at the point nearest to the horizon of `t`. */
function smoothSlope(steps: v128, sagM: v128, t: v128, r: v128): v128 {
  const horizon = sqrt(mulAdd(div(t, sagM), mul(steps, steps), all(0.25)));
  const i = clamp(f32x4.nearest(horizon), all(1), sub(steps, all(1)));
  return div(smoothOverRayM(div(i, steps), sagM, t, r), i);
}

function smoothClearEdge(point: v128, steps: v128, sagM: v128, t: v128, r: v128): v128 {
  const i = clamp(point, all(1), sub(steps, all(1)));
  return div(signedSquare(smoothOverRayM(div(i, steps), sagM, t, r)), mul(i, sub(steps, i)));
}

/** The `edge` of L_bulls, given which paths end before the horizon, and their `lowestShare`. */
export function smoothEdge(
  inSight: v128,
  share: v128,
  steps: v128,
  sagM: v128,
  t: v128,
  r: v128,
): v128 {
  // The terms of (15) peak where the ray is lowest, so the two points around that place will do.
  const before = f32x4.floor(mul(share, steps));
  const clear = max(
    smoothClearEdge(before, steps, sagM, t, r),
    smoothClearEdge(add(before, all(1)), steps, sagM, t, r),
  );
  if (i32x4.all_true(inSight)) return clear;
  const fromMast = smoothSlope(steps, sagM, t, r);
  return choose(above(fromMast, all(0)), mul(fromMast, smoothSlope(steps, sagM, r, t)), clear);
}
