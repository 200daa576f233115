// From the summaries of many profiles to their losses. Each stage runs over all of them before the
// next, so that the processor has several in hand at once. Slopes are per step.
import {
  above,
  add,
  all,
  choose,
  clamp,
  div,
  floats,
  LG_2,
  log2,
  max,
  min,
  mul,
  mulAdd,
  scale,
  setFloats,
  sqrt,
  sub,
} from './lanes';
import { bullingtonDb } from './bullington';
import { firstTermDb } from './first-term';
import { mastM } from './mast';
import {
  bulge,
  diffractionWeight,
  freeSpaceAt1KmDb,
  radiusKm,
  slopeDbPerOctave,
  wavelengthM,
} from './radio';
import { lowestShare, smoothEdge, smoothOverRayM } from './smooth-earth';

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

// From one stage to the next.
const DISTANCE_KM = memory.data(BYTES, 16);
const SAG_M = memory.data(BYTES, 16);
/** h′_tc and h′_rc. */
const MAST_OVER_SMOOTH_M = memory.data(BYTES, 16);
const DEVICE_OVER_SMOOTH_M = memory.data(BYTES, 16);
const LOWEST_SHARE = memory.data(BYTES, 16);
/** The radius, and the share of its first-term loss, that make L_dsph. */
const SPHERE_KM = memory.data(BYTES, 16);
const SPHERE_SHARE = memory.data(BYTES, 16);
const SMOOTH_EDGE = memory.data(BYTES, 16);
const DIFFRACTION_DB = memory.data(BYTES, 16);

/** Free space (8) with the calibrated slope, and `diffractionDb` at its weight. */
export function basicLossDb(distanceKm: v128, deviceM: v128, diffractionDb: v128): v128 {
  const riseKm = scale(sub(deviceM, mastM), 0.001);
  const slant = log2(mulAdd(riseKm, riseKm, mul(distanceKm, distanceKm)));
  const freeSpaceDb = mulAdd(slant, all(10 * LG_2), freeSpaceAt1KmDb);
  const tunedDb = mulAdd(log2(distanceKm), slopeDbPerOctave, freeSpaceDb);
  return mulAdd(diffractionDb, diffractionWeight, tunedDb);
}

function fitSmoothEarth(at: i32): void {
  const steps = floats(STEPS, at);
  const endM = floats(END_M, at);
  const distanceKm = mul(steps, floats(STEP_KM, at));
  setFloats(DISTANCE_KM, at, distanceKm);
  setFloats(SAG_M, at, mul(bulge, mul(distanceKm, distanceKm)));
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
  const underMastM = min(all(0), sub(sub(add(v1, v1), v2), mastDropM));
  const underDeviceM = min(endM, sub(sub(v2, v1), sub(dropM, mastDropM)));
  setFloats(MAST_OVER_SMOOTH_M, at, sub(mastM, underMastM)); // (37)
  setFloats(DEVICE_OVER_SMOOTH_M, at, sub(floats(DEVICE_M, at), underDeviceM));
}

function findLowest(at: i32): void {
  setFloats(
    LOWEST_SHARE,
    at,
    lowestShare(
      floats(SAG_M, at),
      floats(MAST_OVER_SMOOTH_M, at),
      floats(DEVICE_OVER_SMOOTH_M, at),
    ),
  );
}

function clearSphere(at: i32): void {
  const distanceKm = floats(DISTANCE_KM, at);
  const sagM = floats(SAG_M, at);
  const t = floats(MAST_OVER_SMOOTH_M, at);
  const r = floats(DEVICE_OVER_SMOOTH_M, at);
  const share = floats(LOWEST_SHARE, at);
  const ratio = div(distanceKm, add(sqrt(t), sqrt(r)));
  const grazingKm = scale(mul(ratio, ratio), 500); // (26)
  const inSight = above(radiusKm, grazingKm); // The same as d < d_los of (22).
  const zoneM = sqrt(mul(mul(share, sub(all(1), share)), mul(distanceKm, wavelengthM)));
  const blocked = add(all(1), div(smoothOverRayM(share, sagM, t, r), scale(zoneM, 17.456))); // (23), (25)
  setFloats(SPHERE_KM, at, min(radiusKm, grazingKm));
  setFloats(SPHERE_SHARE, at, choose(inSight, max(all(0), blocked), all(1))); // (27)
  setFloats(SMOOTH_EDGE, at, smoothEdge(inSight, share, floats(STEPS, at), sagM, t, r));
}

function meetsSphere(at: i32): bool {
  return v128.any_true(above(floats(SPHERE_SHARE, at), all(0)));
}

function sphereDb(at: i32): v128 {
  const lossDb = firstTermDb(
    floats(DISTANCE_KM, at),
    floats(MAST_OVER_SMOOTH_M, at),
    floats(DEVICE_OVER_SMOOTH_M, at),
    floats(SPHERE_KM, at),
  );
  return mul(floats(SPHERE_SHARE, at), max(all(0), lossDb));
}

function edgeDb(edges: usize, at: i32): v128 {
  return bullingtonDb(floats(edges, at), floats(STEPS, at), floats(STEP_KM, at));
}

/** Writes the losses of the first `count` summaries to `out`, and up to three more. */
export function finishSummaries(count: i32, out: usize): void {
  for (let at = 0; at < count; at += 4) fitSmoothEarth(at);
  for (let at = 0; at < count; at += 4) findLowest(at);
  for (let at = 0; at < count; at += 4) clearSphere(at);
  // L_bulla + max(L_dsph − L_bulls, 0), (39).
  for (let at = 0; at < count; at += 4)
    setFloats(DIFFRACTION_DB, at, meetsSphere(at) ? sphereDb(at) : all(0));
  for (let at = 0; at < count; at += 4) {
    if (meetsSphere(at))
      setFloats(
        DIFFRACTION_DB,
        at,
        max(all(0), sub(floats(DIFFRACTION_DB, at), edgeDb(SMOOTH_EDGE, at))),
      );
  }
  for (let at = 0; at < count; at += 4)
    setFloats(DIFFRACTION_DB, at, add(floats(DIFFRACTION_DB, at), edgeDb(EDGE, at)));
  for (let at = 0; at < count; at += 4) {
    // A path of one step has no interior, and is free space.
    const diffractionDb = v128.and(floats(DIFFRACTION_DB, at), above(floats(STEPS, at), all(1)));
    setFloats(out, at, basicLossDb(floats(DISTANCE_KM, at), floats(DEVICE_M, at), diffractionDb));
  }
}
