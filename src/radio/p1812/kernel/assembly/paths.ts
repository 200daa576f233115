// The median loss from the mast to any points, path by path.
import { bullingtonDb } from './bullington';
import {
  above,
  add,
  all,
  clamp,
  div,
  float,
  floats,
  integer,
  largest,
  max,
  mul,
  mulAdd,
  setFloat,
  setFloats,
  setInteger,
  signedSquare,
  spread,
  sqrt,
  sub,
  total,
} from './lanes';
import {
  basicLossDb,
  CAPACITY,
  DEVICE_M,
  EDGE,
  END_M,
  finishSummaries,
  HEIGHT_MOMENT,
  HEIGHT_SUM,
  OBSTACLE_FROM_DEVICE,
  OBSTACLE_FROM_MAST,
  OBSTACLE_M,
  STEP_KM,
  STEPS,
} from './loss';
import { along, COLUMN, linearPart, locateLine, mastGroundM, mastM, ROW, squarePart } from './mast';
import { bulge } from './radio';
import { clutterM, groundM, locate } from './surface';
import { COUNTS, INVERSES, inversesDownFrom, MAX_STEPS } from './tables';

const BYTES = 4 * CAPACITY;
// In: where each point lies from the mast, and the device's height above its ground.
export const EAST_KM = memory.data(BYTES, 16);
export const NORTH_KM = memory.data(BYTES, 16);
export const DEVICE_HEIGHT_M = memory.data(BYTES, 16);
/** In: a loss of more than this is of no interest, and may come out as Infinity. */
export const LIMIT_DB = memory.data(BYTES, 16);
/** Out. */
export const LOSS_DB = memory.data(BYTES, 16);

// Each path's geometry, from `layOut`.
const PATH_STEPS = memory.data(BYTES, 16);
const PATH_STEP_KM = memory.data(BYTES, 16);
const PATH_END_M = memory.data(BYTES, 16);
const COLUMN_LINEAR = memory.data(BYTES, 16);
const COLUMN_SQUARE = memory.data(BYTES, 16);
const ROW_LINEAR = memory.data(BYTES, 16);
const ROW_SQUARE = memory.data(BYTES, 16);
/** The paths that need their whole profile. */
const OPEN = memory.data(BYTES + 16, 16);
const SUMMARY_LOSS_DB = memory.data(BYTES, 16);

/** The interior of the path in hand. */
const BARE_M = memory.data(4 * MAX_STEPS, 16);
const CLUTTER_M = memory.data(4 * MAX_STEPS, 16);

const LEAST_KM: f32 = 0.001;
const ROUNDING_DB: f32 = 0.01;

/** Cuts four paths into equal steps, as near to `wantedStepKm` as their lengths allow. */
function layOut(at: i32, wantedStepKm: f32): void {
  const east = floats(EAST_KM, at);
  const north = floats(NORTH_KM, at);
  const distanceKm = max(all(LEAST_KM), sqrt(mulAdd(east, east, mul(north, north))));
  const steps = clamp(
    f32x4.nearest(div(distanceKm, all(wantedStepKm))),
    all(1),
    all(<f32>MAX_STEPS),
  );
  const x = div(east, steps);
  const y = div(north, steps);
  setFloats(PATH_STEPS, at, steps);
  setFloats(PATH_STEP_KM, at, div(distanceKm, steps));
  setFloats(COLUMN_LINEAR, at, linearPart(COLUMN, x, y));
  setFloats(COLUMN_SQUARE, at, squarePart(COLUMN, x, y));
  setFloats(ROW_LINEAR, at, linearPart(ROW, x, y));
  setFloats(ROW_SQUARE, at, squarePart(ROW, x, y));
  locateOnPaths(at, at, steps);
}

/** Makes point `i` of the four paths from `at` on the places from `place` on. */
function locateOnPaths(place: i32, at: i32, i: v128): void {
  const column = along(COLUMN, i, floats(COLUMN_LINEAR, at), floats(COLUMN_SQUARE, at));
  locate(place, column, along(ROW, i, floats(ROW_LINEAR, at), floats(ROW_SQUARE, at)));
}

function layOutAll(count: i32, wantedStepKm: f32): void {
  for (let at = 0; at < count; at += 4) layOut(at, wantedStepKm);
  for (let at = 0; at < count; at += 4) setFloats(PATH_END_M, at, sub(groundM(at), mastGroundM));
}

/** Point = share × steps + offset. Most paths fail close to the device, so most probes lie there. */
const PROBE_SHARES = memory.data<f32>([1, 1, 1, 1, 0.85, 0.7, 0.5, 0.3, 0.12]);
const PROBE_OFFSETS = memory.data<f32>([-1, -3, -7, -14, -5, -3, 0, 0, 0]);
const PROBES = 9;
const PROBE_POINTS = memory.data(16 * PROBES, 16);

/**
 * A lower bound on four losses, from a few points of each profile. Leaving points out can only
 * flatten the two steepest rays, and the spherical term is never negative.
 */
function leastLossDb(at: i32): v128 {
  const steps = floats(PATH_STEPS, at);
  const stepKm = floats(PATH_STEP_KM, at);
  const deviceM = add(floats(PATH_END_M, at), floats(DEVICE_HEIGHT_M, at));
  const raySlope = div(sub(deviceM, mastM), steps);
  const stepBulge = mul(bulge, mul(stepKm, stepKm));
  const mastTopM = add(mastGroundM, mastM);
  for (let probe = 0; probe < PROBES; probe++) {
    const wanted = mulAdd(steps, spread(PROBE_SHARES, probe), spread(PROBE_OFFSETS, probe));
    const i = clamp(f32x4.nearest(wanted), all(1), sub(steps, all(1)));
    setFloats(PROBE_POINTS, 4 * probe, i);
    locateOnPaths(4 * probe, at, i);
  }
  let fromMast = all(0);
  let fromDevice = all(0);
  for (let place = 0; place < 4 * PROBES; place += 4) {
    const i = floats(PROBE_POINTS, place);
    const left = sub(steps, i);
    const rayM = mulAdd(i, sub(raySlope, mul(stepBulge, left)), mastTopM);
    const overM = sub(add(groundM(place), clutterM(place)), rayM);
    fromMast = max(fromMast, div(overM, i));
    fromDevice = max(fromDevice, div(overM, left));
  }
  const edge = mul(fromMast, fromDevice);
  const obstructed = v128.and(above(edge, all(0)), above(steps, all(1)));
  const diffractionDb = v128.and(bullingtonDb(edge, steps, stepKm), obstructed);
  return basicLossDb(mul(steps, stepKm), deviceM, diffractionDb);
}

/** Walks one path's interior, four points at a time, and writes its summary at `slot`. */
function summarise(path: i32, slot: i32): void {
  const steps = <i32>float(PATH_STEPS, path);
  const stepKm = spread(PATH_STEP_KM, path);
  const deviceM = float(PATH_END_M, path) + float(DEVICE_HEIGHT_M, path);
  const raySlope = div(sub(all(deviceM), mastM), spread(PATH_STEPS, path));
  const stepBulge = mul(bulge, mul(stepKm, stepKm));

  locateLine(
    1,
    steps,
    spread(COLUMN_LINEAR, path),
    spread(COLUMN_SQUARE, path),
    spread(ROW_LINEAR, path),
    spread(ROW_SQUARE, path),
  );
  for (let place = 0; place < steps - 1; place += 4) {
    setFloats(BARE_M, place, sub(groundM(place), mastGroundM));
    setFloats(CLUTTER_M, place, clutterM(place));
  }

  // With roofs and bulge for Bullington; without either for the smooth earth.
  let fromMast = all(-Infinity);
  let fromDevice = fromMast;
  let clearEdge = fromMast;
  let obstacleM = fromMast;
  let bareFromMast = fromMast;
  let bareFromDevice = fromMast;
  let sum = all(0);
  let moment = sum;
  for (let point = 1; point < steps; point += 4) {
    const i = floats(COUNTS, point);
    const left = sub(spread(PATH_STEPS, path), i);
    const heightM = floats(BARE_M, point - 1);
    // From the device on, all bits are set, which is a NaN.
    const beyond = f32x4.le(left, all(0));
    const bareOverM = v128.or(sub(heightM, mulAdd(i, raySlope, mastM)), beyond);
    const overM = add(mulAdd(stepBulge, mul(i, left), bareOverM), floats(CLUTTER_M, point - 1));
    const perDone = floats(INVERSES, point);
    const perLeft = inversesDownFrom(steps - point);
    fromMast = max(fromMast, mul(overM, perDone));
    fromDevice = max(fromDevice, mul(overM, perLeft));
    clearEdge = max(clearEdge, mul(signedSquare(overM), mul(perDone, perLeft)));
    obstacleM = max(obstacleM, bareOverM);
    bareFromMast = max(bareFromMast, mul(bareOverM, perDone));
    bareFromDevice = max(bareFromDevice, mul(bareOverM, perLeft));
    const countedM = v128.andnot(heightM, beyond);
    sum = add(sum, countedM);
    moment = mulAdd(countedM, i, moment);
  }
  const steepest = largest(fromMast);
  setFloat(EDGE, slot, steepest >= 0 ? steepest * largest(fromDevice) : largest(clearEdge));
  setFloat(STEPS, slot, <f32>steps);
  setFloat(STEP_KM, slot, float(PATH_STEP_KM, path));
  setFloat(END_M, slot, float(PATH_END_M, path));
  setFloat(DEVICE_M, slot, deviceM);
  setFloat(HEIGHT_SUM, slot, total(sum));
  setFloat(HEIGHT_MOMENT, slot, total(moment));
  setFloat(OBSTACLE_M, slot, largest(obstacleM));
  setFloat(OBSTACLE_FROM_MAST, slot, largest(bareFromMast));
  setFloat(OBSTACLE_FROM_DEVICE, slot, largest(bareFromDevice));
}

/** Fills `LOSS_DB` for the first `count` points. */
export function tracePaths(count: i32, stepKm: f32): void {
  layOutAll(count, stepKm);
  let open = 0;
  for (let at = 0; at < count; at += 4) {
    const limitDb = add(floats(LIMIT_DB, at), all(ROUNDING_DB));
    const limited = v128.any_true(above(all(Infinity), limitDb));
    const hopeless = limited ? i32x4.bitmask(above(leastLossDb(at), limitDb)) : 0;
    setFloats(LOSS_DB, at, all(Infinity));
    for (let lane = 0; lane < 4 && at + lane < count; lane++) {
      setInteger(OPEN, open, at + lane);
      open += ~(hopeless >> lane) & 1;
    }
  }
  for (let slot = 0; slot < open; slot++) summarise(integer(OPEN, slot), slot);
  finishSummaries(open, SUMMARY_LOSS_DB);
  for (let slot = 0; slot < open; slot++)
    setFloat(LOSS_DB, integer(OPEN, slot), float(SUMMARY_LOSS_DB, slot));
}

/** Writes the ground under the first `count` points, as `groundM` gives it, to `LOSS_DB`. */
export function probeGround(count: i32): void {
  layOutAll(count, Infinity);
  for (let at = 0; at < count; at += 4) setFloats(LOSS_DB, at, groundM(at));
}
