// Which masts reach each of a set of points, path by path and the nearest first.
import { squaresOf } from '../../geo/squares.ts';
import type { Task } from '../work/work.ts';
import type { PathMast, Paths } from './paths.ts';

export interface Points {
  xKm: Float32Array;
  yKm: Float32Array;
  classIndex: Int8Array;
}

export interface Question {
  /** A point's search ends once this many masts reach it; its server is then not always the best. */
  enough?: number | undefined;
  /** Also find the best server of the points that are out of reach. */
  beyondReach?: boolean | undefined;
}

export interface Served {
  /** Up to 255. */
  sitesInReach: Uint8Array;
  /** Position in the list of masts, or -1. */
  server: Int32Array;
  /** -Infinity without a server. */
  marginDb: Float32Array;
}

export function unserved(count: number): Served {
  return {
    sitesInReach: new Uint8Array(count),
    server: new Int32Array(count).fill(-1),
    marginDb: new Float32Array(count).fill(-Infinity),
  };
}

// The points of a tile share one order of masts, and go to the kernel together.
const TILE_POINTS = 160;
const MAX_TILE_KM = 5;

/** Positions in `masts` of those within `rangeKm` of a place, the nearest first. */
export function nearestMasts(
  masts: PathMast[],
  xKm: number,
  yKm: number,
  rangeKm: number,
): number[] {
  const near: [number, number][] = [];
  masts.forEach((mast, index) => {
    const squareKm2 = (mast.xKm - xKm) ** 2 + (mast.yKm - yKm) ** 2;
    if (squareKm2 <= rangeKm * rangeKm) near.push([index, squareKm2]);
  });
  return near.toSorted((a, b) => a[1] - b[1]).map(([index]) => index);
}

export interface SearchInput extends Question {
  masts: PathMast[];
  points: Points;
}

export const searchTask: Task<SearchInput, Served> = {
  name: 'search',
  run(paths, input) {
    const { batch, setup } = paths;
    const served = unserved(input.points.xKm.length);
    for (const { members, xKm, yKm, radiusKm } of squaresOf(
      input.points,
      TILE_POINTS,
      MAX_TILE_KM,
    )) {
      const order = nearestMasts(input.masts, xKm, yKm, setup.rangeKm + radiusKm);
      for (let start = 0; start < members.length; start += batch.capacity)
        searchTile(paths, input, order, members.subarray(start, start + batch.capacity), served);
    }
    return served;
  },
};

/** `open` starts as the tile's points, and keeps at its front those whose search goes on. */
function searchTile(
  paths: Paths,
  { masts, points, enough = Infinity, beyondReach = false }: SearchInput,
  order: number[],
  open: Int32Array,
  { sitesInReach, server, marginDb }: Served,
): void {
  const { classes, rangeKm } = paths.setup;
  const { eastKm, northKm, deviceHeightM, limitDb, lossDb } = paths.batch;
  const { xKm, yKm, classIndex } = points;
  const batched = new Int32Array(open.length);
  let openCount = open.length;
  for (const index of order) {
    const mast = masts[index]!;
    let [count, kept] = [0, 0];
    for (let at = 0; at < openCount; at++) {
      const point = open[at]!;
      if (sitesInReach[point]! >= enough) continue;
      open[kept++] = point;
      const east = xKm[point]! - mast.xKm;
      const north = yKm[point]! - mast.yKm;
      if (east * east + north * north > rangeKm * rangeKm) continue;
      const own = classes[classIndex[point]!]!;
      eastKm[count] = east;
      northKm[count] = north;
      paths.batch.classIndex[count] = classIndex[point]!;
      deviceHeightM[count] = own.deviceHeightM;
      limitDb[count] = own.allowedDb - (beyondReach ? Math.min(0, marginDb[point]!) : 0);
      batched[count++] = point;
    }
    if ((openCount = kept) === 0) return;
    paths.trace(mast, count);
    for (let at = 0; at < count; at++) {
      const point = batched[at]!;
      const margin = classes[classIndex[point]!]!.allowedDb - lossDb[at]!;
      if (margin >= 0 && sitesInReach[point]! < 255) sitesInReach[point]!++;
      if (margin > marginDb[point]! && (margin >= 0 || beyondReach)) {
        marginDb[point] = margin;
        server[point] = index;
      }
    }
  }
}
