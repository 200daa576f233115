// Cuts branching valleys into a surface, where rain would run off it.
import FlatQueue from 'flatqueue';

/** Heights row by row, on posts that are `stepM` apart both ways. */
export interface Surface {
  width: number;
  height: number;
  stepM: number;
  heightM: Float32Array;
}

/** A stream begins where this much land drains into it. */
const SPRING_KM2 = 0.25;
/** A river that drains this much has cut half of the full depth. */
const HALF_DEPTH_KM2 = 8;

/** `bumpsM` are added to the surface only to steer the water, which would otherwise run in straight lines. */
export function carveValleys(
  surface: Surface,
  bumpsM: Float32Array,
  depthM: number,
  wallSlope: number,
): void {
  const { heightM, stepM } = surface;
  const { upstreamFirst, outflow } = drainage({
    ...surface,
    heightM: heightM.map((value, post) => value + bumpsM[post]!),
  });
  const drainedKm2 = new Float32Array(heightM.length).fill((stepM / 1000) ** 2);
  const bedM = new Float32Array(heightM.length).fill(Infinity);
  for (const post of upstreamFirst) {
    const size = Math.sqrt(Math.max(0, drainedKm2[post]! - SPRING_KM2) / HALF_DEPTH_KM2);
    // A river never climbs, so it cuts a gorge through whatever is in its way.
    heightM[post] = Math.min(bedM[post]!, heightM[post]! - (depthM * size) / (1 + size));
    const next = outflow[post]!;
    if (next === post) continue;
    drainedKm2[next]! += drainedKm2[post]!;
    bedM[next] = Math.min(bedM[next]!, heightM[post]!);
  }
  slumpWalls(surface, wallSlope);
  soften(surface);
}

/** Floods the land from its edge, lowest post first. Each post drains to the one that reached it. */
function drainage({ width, height, heightM }: Surface) {
  const outflow = new Int32Array(heightM.length).fill(-1);
  const shore = new FlatQueue<number>();
  function reach(column: number, row: number, from: number): void {
    const post = row * width + column;
    if (column < 0 || column >= width || outflow[post] !== -1) return;
    outflow[post] = from;
    shore.push(post, heightM[post]!);
  }
  for (let post = 0; post < heightM.length; post++) {
    const [column, row] = [post % width, Math.floor(post / width)];
    if (column % (width - 1) === 0 || row % (height - 1) === 0) reach(column, row, post);
  }

  const upstreamFirst = new Int32Array(heightM.length);
  for (let left = heightM.length - 1; left >= 0; left--) {
    const post = shore.pop()!;
    upstreamFirst[left] = post;
    const [column, row] = [post % width, Math.floor(post / width)];
    for (let down = -1; down <= 1; down++)
      for (let across = -1; across <= 1; across++) reach(column + across, row + down, post);
  }
  return { upstreamFirst, outflow };
}

// Knight's moves among the steps keep the walls from showing eight facets.
const STEPS_BACK = [
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [-2, -1],
  [2, -1],
  [-1, -2],
  [1, -2],
] as const;

/** Lowers each post until no slope to it is steeper than `slope`, in one pass each way. */
function slumpWalls({ width, height, stepM, heightM }: Surface, slope: number): void {
  const steps = STEPS_BACK.map(([across, down]) => ({
    across,
    down,
    riseM: slope * stepM * Math.hypot(across, down),
  }));
  for (let pass = 0; pass < 2; pass++) {
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const post = row * width + column;
        for (const { across, down, riseM } of steps) {
          if (row + down < 0 || column + across < 0 || column + across >= width) continue;
          heightM[post] = Math.min(heightM[post]!, heightM[post + down * width + across]! + riseM);
        }
      }
    }
    heightM.reverse();
  }
}

/** Rounds crests and valley floors. */
function soften({ width, heightM }: Surface): void {
  for (const stride of [1, width, 1, width]) {
    const before = heightM.slice();
    for (let post = stride; post < before.length - stride; post++) {
      if (stride === 1 && (post + 1) % width <= 1) continue;
      heightM[post] = (before[post - stride]! + 2 * before[post]! + before[post + stride]!) / 4;
    }
  }
}
