// Spreads a search for servers over the threads, in blocks of the plane.
import { squaresOf } from '../../geo/squares.ts';
import { msg } from '../../text/message.ts';
import { inParallel, type Work } from '../work/work.ts';
import type { PathMast, PathSetup } from './paths.ts';
import { searchTask, unserved, type Points, type Question, type Served } from './search.ts';

const BLOCK_POINTS = 8000;
const MAX_BLOCK_KM = 60;

export function pickPoints({ xKm, yKm, classIndex }: Points, members: Int32Array): Points {
  const picked = blankPoints(members.length);
  for (let at = 0; at < members.length; at++) {
    const point = members[at]!;
    picked.xKm[at] = xKm[point]!;
    picked.yKm[at] = yKm[point]!;
    picked.classIndex[at] = classIndex[point]!;
  }
  return picked;
}

export function blankPoints(count: number): Points {
  return {
    xKm: new Float32Array(count),
    yKm: new Float32Array(count),
    classIndex: new Int8Array(count),
  };
}

/** Blocks of points, each with the positions of the masts that may reach into it. Those with none are left out. */
export function blocksOf(
  points: Points,
  masts: (PathMast | undefined)[],
  rangeKm: number,
  blockPoints = BLOCK_POINTS,
) {
  return squaresOf(points, blockPoints, MAX_BLOCK_KM).flatMap(({ members, xKm, yKm, radiusKm }) => {
    const near: number[] = [];
    masts.forEach((mast, index) => {
      if (mast && (mast.xKm - xKm) ** 2 + (mast.yKm - yKm) ** 2 <= (rangeKm + radiusKm) ** 2)
        near.push(index);
    });
    return near.length ? [{ members, near }] : [];
  });
}

/** A mast that is undefined has no ground, and reaches nothing. */
export function* servePoints(
  setup: PathSetup,
  masts: (PathMast | undefined)[],
  points: Points,
  question: Question,
): Work<Served> {
  const served = unserved(points.xKm.length);
  const blocks = blocksOf(points, masts, setup.rangeKm);
  yield* inParallel({
    label: msg('Tracing paths'),
    setup,
    task: searchTask,
    count: blocks.length,
    inputOf: (index) => ({
      ...question,
      masts: blocks[index]!.near.map((mast) => masts[mast]!),
      points: pickPoints(points, blocks[index]!.members),
    }),
    take(index, { sitesInReach, server, marginDb }) {
      const { members, near } = blocks[index]!;
      for (let at = 0; at < members.length; at++) {
        if (server[at]! < 0) continue;
        served.sitesInReach[members[at]!] = sitesInReach[at]!;
        served.server[members[at]!] = near[server[at]!]!;
        served.marginDb[members[at]!] = marginDb[at]!;
      }
    },
  });
  return served;
}
