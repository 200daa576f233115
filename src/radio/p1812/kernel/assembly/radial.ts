// The median loss at every step of one radial. It follows ../../sweep.ts, but takes four devices
// at a time, and looks at every vertex of a hull: with four lanes that is faster than bisection.
import {
  above,
  add,
  all,
  choose,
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
  sub,
} from './lanes';
import {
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
import { COLUMN, linearPart, locateLine, mastGroundM, mastM, ROW, squarePart } from './mast';
import { bulge } from './radio';
import { clutterM, groundM } from './surface';
import { COUNTS, INVERSE_ROOTS, INVERSES, MAX_STEPS, ROOTS, SLACK } from './tables';

const BYTES = 4 * (MAX_STEPS + SLACK);
/** Bare ground above the mast's, by point. */
const BARE_M = memory.data(BYTES, 16);
/** With clutter, lowered by the earth's curve. */
const TOP_M = memory.data(BYTES, 16);
/** From the antenna to each top. */
const SLOPE = memory.data(BYTES, 16);
/** The steepest of each block of slopes. */
const BLOCK_SLOPE = memory.data(BYTES, 16);
const BLOCK = 16;
/** The points of the two upper hulls, from the mast outwards. */
const TOP_HULL = memory.data(BYTES, 16);
const BARE_HULL = memory.data(BYTES, 16);

function readProfile(eastKm: f32, northKm: f32, steps: i32, stepBulge: v128): void {
  const x = all(eastKm);
  const y = all(northKm);
  locateLine(
    0,
    (steps + BLOCK) & -BLOCK,
    linearPart(COLUMN, x, y),
    squarePart(COLUMN, x, y),
    linearPart(ROW, x, y),
    squarePart(ROW, x, y),
  );
  for (let first = 0; first <= steps; first += BLOCK) {
    let steepest = all(-Infinity);
    for (let point = first; point < first + BLOCK; point += 4) {
      const i = floats(COUNTS, point);
      const bareM = sub(groundM(point), mastGroundM);
      const topM = add(sub(bareM, mul(stepBulge, mul(i, i))), clutterM(point));
      const slope = mul(sub(topM, mastM), floats(INVERSES, point));
      setFloats(BARE_M, point, bareM);
      setFloats(TOP_M, point, topM);
      setFloats(SLOPE, point, slope);
      steepest = max(steepest, slope);
    }
    setFloat(BLOCK_SLOPE, first / BLOCK, largest(steepest));
  }
}

/** Adds a point, drops the vertices that it leaves under the hull, and returns the new size. */
function pushVertex(hull: usize, heights: usize, size: i32, point: i32): i32 {
  const height = float(heights, point);
  for (; size > 1; size--) {
    const last = integer(hull, size - 1);
    const before = integer(hull, size - 2);
    const lastRise = (height - float(heights, last)) * float(INVERSES, point - last);
    if (lastRise < (height - float(heights, before)) * float(INVERSES, point - before)) break;
  }
  setInteger(hull, size, point);
  return size + 1;
}

/** The `edge` of four devices from `first` on, where they are in sight. It need not lie on the hull. */
function clearEdge(first: i32, raySlope: v128, inSight: v128, leastEdge: v128): v128 {
  // Lanes that are not in sight start so high that they keep no block open.
  let best = choose(inSight, leastEdge, all(Infinity));
  for (let start = (first + 2) & -BLOCK; start >= 0; start -= BLOCK) {
    const from = start > 0 ? start : 1;
    const weight = mul(spread(ROOTS, from), floats(INVERSE_ROOTS, first - from));
    const bound = mul(sub(spread(BLOCK_SLOPE, start / BLOCK), raySlope), weight);
    if (!v128.any_true(above(bound, best))) continue;
    const end = start + BLOCK < first + 3 ? start + BLOCK : first + 3;
    for (let point = from; point < end; point++) {
      const own = mul(spread(ROOTS, point), floats(INVERSE_ROOTS, first - point));
      best = max(best, mul(sub(spread(SLOPE, point), raySlope), own));
    }
  }
  return signedSquare(best);
}

/** Lane n gets the largest of lanes 0 to n of `lanes`, and of the last lane of `before`. */
function runningMax(lanes: v128, before: v128): v128 {
  const carried = v128.shuffle<f32>(before, before, 3, 3, 3, 3);
  const own = max(carried, lanes);
  const pairs = max(own, v128.shuffle<f32>(own, own, 0, 0, 1, 2));
  return max(pairs, v128.shuffle<f32>(pairs, pairs, 0, 1, 0, 1));
}

function runningSum(lanes: v128, before: v128): v128 {
  const pairs = add(lanes, v128.shuffle<f32>(lanes, all(0), 4, 0, 1, 2));
  const fours = add(pairs, v128.shuffle<f32>(pairs, all(0), 4, 4, 0, 1));
  return add(fours, v128.shuffle<f32>(before, before, 3, 3, 3, 3));
}

/**
 * Writes the loss at steps `from` to `steps` to `out`, which is indexed by step and has room for
 * three more. One step is `eastKm` and `northKm`. `clearLimit` is ν = −0.78 as an edge of one step.
 */
export function sweepRadial(
  eastKm: f32,
  northKm: f32,
  from: i32,
  steps: i32,
  deviceHeightM: f32,
  clearLimit: f32,
  out: usize,
): void {
  const stepKm = all(Mathf.sqrt(eastKm * eastKm + northKm * northKm));
  const stepBulge = mul(bulge, mul(stepKm, stepKm));
  readProfile(eastKm, northKm, steps + 3, stepBulge);

  let topSize = 0;
  let bareSize = 0;
  let steepest = all(-Infinity);
  let bareSteepest = steepest;
  let sum = all(0);
  let moment = sum;
  let slot = 0;
  // The devices are at `first` to `first + 3`. Each has the points before it as its interior.
  for (let first = 1; first <= steps; first += 4) {
    const newestM = floats(BARE_M, first - 1);
    steepest = runningMax(floats(SLOPE, first - 1), steepest);
    bareSteepest = runningMax(mul(sub(newestM, mastM), floats(INVERSES, first - 1)), bareSteepest);
    sum = runningSum(newestM, sum);
    moment = runningSum(mul(newestM, floats(COUNTS, first - 1)), moment);

    // The hulls hold the points before `first`. The next three are put on top, for those behind them.
    for (let point = first; point < first + 3; point++) {
      setInteger(TOP_HULL, topSize + point - first, point);
      setInteger(BARE_HULL, bareSize + point - first, point);
    }
    if (first + 3 >= from) {
      const i = floats(COUNTS, first);
      const endM = floats(BARE_M, first);
      const deviceM = add(endM, all(deviceHeightM));
      const loweredM = sub(deviceM, mul(stepBulge, mul(i, i)));
      const raySlope = mul(sub(loweredM, mastM), floats(INVERSES, first));
      let back = all(-Infinity);
      for (let vertex = 0; vertex < topSize + 3; vertex++) {
        const point = integer(TOP_HULL, vertex);
        back = max(back, mul(sub(spread(TOP_M, point), loweredM), floats(INVERSES, first - point)));
      }
      let edge = mul(sub(steepest, raySlope), add(back, raySlope));
      const inSight = above(raySlope, steepest);
      if (v128.any_true(inSight)) {
        const leastEdge = mul(all(clearLimit), floats(INVERSE_ROOTS, first));
        edge = choose(inSight, clearEdge(first, raySlope, inSight, leastEdge), edge);
      }

      const bareSlope = mul(sub(deviceM, mastM), floats(INVERSES, first));
      let bareBack = all(-Infinity);
      let obstacleM = bareBack;
      for (let vertex = 0; vertex < bareSize + 3; vertex++) {
        const point = integer(BARE_HULL, vertex);
        const left = floats(COUNTS, first - point);
        const overM = mulAdd(left, bareSlope, sub(spread(BARE_M, point), deviceM));
        bareBack = max(bareBack, mul(overM, floats(INVERSES, first - point)));
        obstacleM = max(obstacleM, v128.and(overM, above(left, all(0))));
      }
      setFloats(STEPS, slot, i);
      setFloats(STEP_KM, slot, stepKm);
      setFloats(END_M, slot, endM);
      setFloats(DEVICE_M, slot, deviceM);
      setFloats(EDGE, slot, edge);
      setFloats(HEIGHT_SUM, slot, sum);
      setFloats(HEIGHT_MOMENT, slot, moment);
      setFloats(OBSTACLE_M, slot, obstacleM);
      setFloats(OBSTACLE_FROM_MAST, slot, sub(bareSteepest, bareSlope));
      setFloats(OBSTACLE_FROM_DEVICE, slot, bareBack);
      slot += 4;
    }
    for (let point = first; point < first + 4; point++) {
      topSize = pushVertex(TOP_HULL, TOP_M, topSize, point);
      bareSize = pushVertex(BARE_HULL, BARE_M, bareSize, point);
    }
    if (slot === CAPACITY || first + 4 > steps) {
      finishSummaries(slot, out + 4 * (first + 4 - slot));
      slot = 0;
    }
  }
}
