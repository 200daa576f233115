// Which of a set of points each of many masts reaches: the footprints, as a table to choose masts from.
import { squaresOf, type Square } from '../../geo/squares.ts';
import { msg } from '../../text/message.ts';
import { pairsTask } from '../paths/pairs.ts';
import type { PathMast, PathSetup } from '../paths/paths.ts';
import type { Points } from '../paths/search.ts';
import { pickPoints } from '../paths/serve.ts';
import { inParallel, type Work } from '../work/work.ts';
import { discFinder } from './discs/points.ts';
import type { Footprints } from './footprints.ts';
import { footprintsOf, type Setting } from './of-network.ts';
import type { Mast } from './ranges.ts';
import { Traced } from './traced/traced.ts';

/** A row for each mast. */
export interface ReachTable {
  /** Positions in the list of points. */
  reached: Int32Array[];
  /** Beside `reached`; empty unless `leastDb` was given. */
  marginDb: Float32Array[];
}

const BLOCK_MASTS = 96;
const MAX_BLOCK_KM = 40;
const TILE_POINTS = 1000;
const MAX_TILE_KM = 10;

export interface TableLimits {
  /** By point: it counts only from this margin on, and the table holds the margins. */
  leastDb?: Float32Array | undefined;
  /** By class: longer paths are not traced. */
  withinKm?: number[] | undefined;
}

export function* reachTable(
  setting: Setting,
  masts: Mast[],
  points: Points,
  limits: TableLimits = {},
): Work<ReachTable> {
  const footprints = footprintsOf(setting);
  if (!(footprints instanceof Traced)) return discTable(footprints, masts, points, limits);
  const traced = footprints.pathMasts(masts);
  return yield* tracedTable(footprints.setupFor(traced), traced, points, limits);
}

function blankTable(rows: number): ReachTable {
  return {
    reached: Array.from<Int32Array>({ length: rows }).fill(new Int32Array(0)),
    marginDb: Array.from<Float32Array>({ length: rows }).fill(new Float32Array(0)),
  };
}

function discTable(
  footprints: Footprints,
  masts: Mast[],
  points: Points,
  { leastDb }: TableLimits,
): ReachTable {
  const { xKm, yKm, classIndex } = points;
  const reachedBy = discFinder(points);
  const table = blankTable(masts.length);
  masts.forEach((mast, row) => {
    const inRange = reachedBy(mast);
    if (!leastDb) return void (table.reached[row] = Int32Array.from(inRange));
    const marginsDb = inRange.map(
      (point) => footprints.marginsDb([mast], xKm[point]!, yKm[point]!, classIndex[point]!)![0]!,
    );
    const isEnough = (_: number, at: number) => marginsDb[at]! >= leastDb[inRange[at]!]!;
    table.reached[row] = Int32Array.from(inRange.filter(isEnough));
    table.marginDb[row] = Float32Array.from(marginsDb.filter(isEnough));
  });
  return table;
}

function* tracedTable(
  setup: PathSetup,
  masts: (PathMast | undefined)[],
  points: Points,
  { leastDb, withinKm }: TableLimits,
): Work<ReachTable> {
  const rangesKm = setup.classes.map((_, at) =>
    Math.min(setup.rangeKm, withinKm?.[at] ?? Infinity),
  );
  const table = blankTable(masts.length);
  const tiles = squaresOf(points, TILE_POINTS, MAX_TILE_KM);
  const blocks = points.xKm.length ? blocksOf(masts) : [];
  yield* inParallel({
    label: msg('Tracing paths'),
    setup,
    task: pairsTask,
    count: blocks.length,
    inputOf(index) {
      const { rows, square } = blocks[index]!;
      const numbers = pointsNear(tiles, square, Math.max(...rangesKm));
      return {
        masts: rows.map((row) => masts[row]!),
        points: pickPoints(points, numbers),
        numbers,
        rangesKm,
        leastDb: leastDb && Float32Array.from(numbers, (point) => leastDb[point]!),
      };
    },
    take(index, { ends, numbers, marginDb }) {
      blocks[index]!.rows.forEach((row, at) => {
        const [start, end] = [ends[at - 1] ?? 0, ends[at]];
        table.reached[row] = numbers.subarray(start, end);
        if (leastDb) table.marginDb[row] = marginDb.subarray(start, end);
      });
    },
  });
  return table;
}

/** Neighbouring masts, a few at a time. Those without ground are left out. */
function blocksOf(masts: (PathMast | undefined)[]): { rows: number[]; square: Square }[] {
  const rows = [...masts.keys()].filter((row) => masts[row]);
  const places = {
    xKm: rows.map((row) => masts[row]!.xKm),
    yKm: rows.map((row) => masts[row]!.yKm),
  };
  return squaresOf(places, Infinity, MAX_BLOCK_KM).flatMap((square) =>
    Array.from({ length: Math.ceil(square.members.length / BLOCK_MASTS) }, (_, block) => {
      const members = square.members.subarray(block * BLOCK_MASTS, (block + 1) * BLOCK_MASTS);
      return { rows: Array.from(members, (member) => rows[member]!), square };
    }),
  );
}

function pointsNear(tiles: Square[], around: Square, rangeKm: number): Int32Array {
  const near = tiles.filter(
    ({ xKm, yKm, radiusKm }) =>
      Math.hypot(xKm - around.xKm, yKm - around.yKm) <= rangeKm + around.radiusKm + radiusKm,
  );
  const numbers = new Int32Array(near.reduce((total, { members }) => total + members.length, 0));
  let length = 0;
  for (const { members } of near) {
    numbers.set(members, length);
    length += members.length;
  }
  return numbers;
}
