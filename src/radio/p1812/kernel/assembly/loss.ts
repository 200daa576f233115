// The closed-form part of the median loss, for four paths at once. Numbers in brackets are the
// equations of ITU-R P.1812. Distances along a path are counted in steps, and slopes are per step.
import {
  above,
  add,
  all,
  choose,
  clamp,
  div,
  exp2,
  floats,
  LG_2,
  log2,
  max,
  min,
  mul,
  mulAdd,
  scale,
  signedSquare,
  sqrt,
  sub,
} from './lanes';
import { mastM } from './mast';

/** The earth's bulge in m is this times the distances in km to the two ends. */
export let bulge = all(0);
let radiusKm = all(0);
let wavelengthM = all(0);
let freeSpaceAt1KmDb = all(0);
let diffractionWeight = all(0);
let slopeDbPerOctave = all(0);
// The parts of (29), (31) and (32) that depend on the frequency alone.
let admittanceFactor = all(0);
let distanceFactor = all(0);
let heightFactor = all(0);

export function setRadio(
  frequencyGhz: f64,
  effectiveRadiusKm: f64,
  weight: f32,
  slopeDbPerDecade: f32,
): void {
  bulge = all(<f32>(500 / effectiveRadiusKm));
  radiusKm = all(<f32>effectiveRadiusKm);
  wavelengthM = all(<f32>(0.2998 / frequencyGhz));
  freeSpaceAt1KmDb = all(<f32>(92.4 + 20 * Math.log10(frequencyGhz)));
  diffractionWeight = all(weight);
  slopeDbPerOctave = all(slopeDbPerDecade * LG_2);
  // Land, with a permittivity of 22 and 0.003 S/m, in vertical polarisation.
  const conduction = (18 * 0.003) / frequencyGhz;
  const squared = conduction * conduction;
  const root = Math.cbrt(frequencyGhz);
  admittanceFactor = all(
    <f32>((0.036 / root) * Math.sqrt((484 + squared) / Math.sqrt(441 + squared))),
  );
  distanceFactor = all(<f32>(21.88 * root));
  heightFactor = all(<f32>(0.9575 * root * root));
}

/** Free space (8) with the calibrated slope, and `diffractionDb` at its weight. */
export function basicLossDb(distanceKm: v128, deviceM: v128, diffractionDb: v128): v128 {
  const riseKm = scale(sub(deviceM, mastM), 0.001);
  const slant = log2(mulAdd(riseKm, riseKm, mul(distanceKm, distanceKm)));
  const freeSpaceDb = mulAdd(slant, all(10 * LG_2), freeSpaceAt1KmDb);
  const tunedDb = mulAdd(log2(distanceKm), slopeDbPerOctave, freeSpaceDb);
  return mulAdd(diffractionDb, diffractionWeight, tunedDb);
}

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

/** G of (34), before its lower limit. */
function heightGainDb(b: v128): v128 {
  const high = above(b, all(2));
  const shifted = sub(b, all(1.1));
  const octaves = log2(choose(high, shifted, mulAdd(scale(b, 0.1), mul(b, b), b)));
  const highDb = mulAdd(sqrt(shifted), all(17.6), mulAdd(octaves, all(-5 * LG_2), all(-8)));
  return choose(high, highDb, scale(octaves, 20 * LG_2));
}

/** (29) to (36), for antennas `t` and `r` above a sphere of the given radius. */
function firstTermDb(distanceKm: v128, t: v128, r: v128, sphereKm: v128): v128 {
  const octaves = scale(log2(sphereKm), -1 / 3.0);
  const inverseRoot = exp2(octaves);
  const k = mul(admittanceFactor, inverseRoot);
  const kk = mul(k, k);
  const beta = div(
    mulAdd(kk, mulAdd(kk, all(0.67), all(1.6)), all(1)),
    mulAdd(kk, mulAdd(kk, all(1.53), all(4.5)), all(1)),
  );
  const x = mul(mul(beta, distanceKm), mul(distanceFactor, mul(inverseRoot, inverseRoot)));
  const xOctaves = log2(x);
  const nearDb = mulAdd(exp2(scale(xOctaves, 1.425)), all(-5.6488), scale(xOctaves, -20 * LG_2));
  const farDb = mulAdd(x, all(-17.6), mulAdd(xOctaves, all(10 * LG_2), all(11)));
  const perMetre = mul(mul(beta, beta), mul(heightFactor, inverseRoot));
  const leastDb = mulAdd(log2(k), all(20 * LG_2), all(2));
  const gainsDb = add(
    max(leastDb, heightGainDb(mul(perMetre, t))),
    max(leastDb, heightGainDb(mul(perMetre, r))),
  );
  return f32x4.neg(add(choose(above(all(1.6), x), nearDb, farDb), gainsDb));
}

/** A Newton step on m b³ − (m + 1) b + c = 0, the cubic that (24c) solves with a cosine. */
function nearerRoot(b: v128, m: v128, c: v128): v128 {
  const mbb = mul(m, mul(b, b));
  return div(sub(mul(add(mbb, mbb), b), c), sub(scale(mbb, 3), add(m, all(1))));
}

/** The share of the path at which the ray comes nearest to the smooth earth, (24). */
function lowestShare(sagM: v128, t: v128, r: v128, rootT: v128, rootR: v128): v128 {
  const perSum = div(all(1), add(t, r));
  const m = mul(scale(sagM, 0.5), perSum);
  const c = mul(sub(t, r), perSum);
  // This is the root at the horizon, and on a shorter path lies on the side from which Newton converges.
  let b = div(sub(rootT, rootR), add(rootT, rootR));
  b = nearerRoot(nearerRoot(nearerRoot(nearerRoot(b, m, c), m, c), m, c), m, c);
  return mulAdd(b, all(0.5), all(0.5));
}

/** The smooth earth's height over the ray from `t` to `r`, at a share of the path. */
function smoothOverRayM(share: v128, sagM: v128, t: v128, r: v128): v128 {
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

/** max(L_dsph − L_bulls, 0) of (39), for antennas `t` and `r` above the smooth earth. */
function sphericalExcessDb(steps: v128, stepKm: v128, t: v128, r: v128): v128 {
  const distanceKm = mul(steps, stepKm);
  const sagM = mul(bulge, mul(distanceKm, distanceKm));
  const rootT = sqrt(t);
  const rootR = sqrt(r);
  const ratio = div(distanceKm, add(rootT, rootR));
  const grazingKm = scale(mul(ratio, ratio), 500); // (26)
  const inSight = above(radiusKm, grazingKm); // The same as d < d_los of (22).

  const share = lowestShare(sagM, t, r, rootT, rootR);
  const zoneM = sqrt(mul(mul(share, sub(all(1), share)), mul(distanceKm, wavelengthM)));
  const blocked = add(all(1), div(smoothOverRayM(share, sagM, t, r), scale(zoneM, 17.456))); // (23), (25)
  const part = choose(inSight, max(all(0), blocked), all(1)); // (27)
  if (!v128.any_true(above(part, all(0)))) return all(0);
  const sphereDb = mul(part, max(all(0), firstTermDb(distanceKm, t, r, min(radiusKm, grazingKm))));

  // The terms of (15) peak where the ray is lowest, so the two points around that place will do.
  const before = f32x4.floor(mul(share, steps));
  let edge = max(
    smoothClearEdge(before, steps, sagM, t, r),
    smoothClearEdge(add(before, all(1)), steps, sagM, t, r),
  );
  if (!i32x4.all_true(inSight)) {
    const fromMast = smoothSlope(steps, sagM, t, r);
    edge = choose(above(fromMast, all(0)), mul(fromMast, smoothSlope(steps, sagM, r, t)), edge);
  }
  return max(all(0), sub(sphereDb, bullingtonDb(edge, steps, stepKm)));
}

// What the loss needs to know of a profile, as one array each. Heights are above the mast's ground.
export const CAPACITY = 512;
const BYTES = 4 * (CAPACITY + 4);
export const STEPS = memory.data(BYTES, 16);
export const STEP_KM = memory.data(BYTES, 16);
/** The ground under the device, and its antenna. */
export const END_M = memory.data(BYTES, 16);
export const DEVICE_M = memory.data(BYTES, 16);
/** As `bullingtonDb` takes it. */
export const EDGE = memory.data(BYTES, 16);
/** Σ h and Σ i h over the interior. */
export const HEIGHT_SUM = memory.data(BYTES, 16);
export const HEIGHT_MOMENT = memory.data(BYTES, 16);
/** h_obs, α_obt and α_obr of (87). */
export const OBSTACLE_M = memory.data(BYTES, 16);
export const OBSTACLE_FROM_MAST = memory.data(BYTES, 16);
export const OBSTACLE_FROM_DEVICE = memory.data(BYTES, 16);

/** Of the four summaries from `at` on. A path of one step has no interior, and is free space. */
export function summaryLossDb(at: i32): v128 {
  const steps = floats(STEPS, at);
  const stepKm = floats(STEP_KM, at);
  const endM = floats(END_M, at);
  const deviceM = floats(DEVICE_M, at);

  // The least-squares line, (83) to (86).
  const perStep = div(all(1), steps);
  const v1 = mul(mulAdd(floats(HEIGHT_SUM, at), all(2), endM), perStep);
  const moment = mulAdd(endM, mulAdd(steps, all(3), all(-1)), scale(floats(HEIGHT_MOMENT, at), 6));
  const v2 = mul(moment, mul(perStep, perStep));
  // Lowered under an obstacle, (88), and never above the ground, (89).
  const obstacleM = floats(OBSTACLE_M, at);
  const fromMast = floats(OBSTACLE_FROM_MAST, at);
  const slopes = add(fromMast, floats(OBSTACLE_FROM_DEVICE, at));
  const mastShare = clamp(div(fromMast, slopes), all(0), all(1));
  const dropM = max(all(0), obstacleM);
  const mastDropM = mul(dropM, mastShare);
  const t = sub(mastM, min(all(0), sub(sub(add(v1, v1), v2), mastDropM))); // (37)
  const r = sub(deviceM, min(endM, sub(sub(v2, v1), sub(dropM, mastDropM))));

  const diffractionDb = add(
    bullingtonDb(floats(EDGE, at), steps, stepKm),
    sphericalExcessDb(steps, stepKm, t, r),
  );
  return basicLossDb(mul(steps, stepKm), deviceM, v128.and(diffractionDb, above(steps, all(1))));
}
