// What `servePoints` gives after an edit to the masts, tracing only what the edit can have changed.
import { boundsOf } from '../../geo/bounds.ts';
import { unchangedEnds } from '../unchanged-ends.ts';
import type { Work } from '../work/work.ts';
import type { PathMast, PathSetup } from './paths.ts';
import type { Points, Question, Served } from './search.ts';
import { pickPoints, servePoints } from './serve.ts';

type Masts = (PathMast | undefined)[];

/** An answer for the same setup, points and question. The same mast is the same object. */
export interface EarlierAnswer {
  masts: Masts;
  served: Served;
}

// With more masts gone than this, most points may have lost one.
const MAX_REMOVED = 4;

function editOf(old: Masts, next: Masts) {
  const [head, tail] = unchangedEnds(old.length, next.length, (a, b) => old[a] === next[b]);
  return {
    head,
    removed: old.slice(head, old.length - tail),
    added: next.slice(head, next.length - tail),
  };
}

/** How many masts differ; Infinity if serving afresh is cheaper. */
export function editSize(old: Masts, next: Masts): number {
  const { removed, added } = editOf(old, next);
  return removed.length > MAX_REMOVED ? Infinity : removed.length + added.length;
}

/** The wanted points in the box that the masts can reach. */
function pointsNear(
  { xKm, yKm }: Points,
  masts: Masts,
  rangeKm: number,
  wanted: (point: number) => boolean,
): Int32Array {
  const [west, south, east, north] = boundsOf([
    masts.flatMap((mast) => (mast ? [mast.xKm, mast.yKm] : [])),
  ]);
  const near: number[] = [];
  for (let at = 0; at < xKm.length; at++) {
    if (yKm[at]! < south - rangeKm || yKm[at]! > north + rangeKm) continue;
    if (xKm[at]! >= west - rangeKm && xKm[at]! <= east + rangeKm && wanted(at)) near.push(at);
  }
  return Int32Array.from(near);
}

export function* serveAgain(
  setup: PathSetup,
  earlier: EarlierAnswer,
  masts: Masts,
  points: Points,
  question: Question,
): Work<Served> {
  const { head, removed, added } = editOf(earlier.masts, masts);
  if (removed.length > MAX_REMOVED) return yield* servePoints(setup, masts, points, question);

  const { enough = 255 } = question;
  const before = earlier.served;
  const shift = added.length - removed.length;
  const sitesInReach = before.sitesInReach.slice();
  const marginDb = before.marginDb.slice();
  const server = shift
    ? before.server.map((mast) => (mast >= head ? mast + shift : mast))
    : before.server.slice();
  const near = (some: Masts, wanted: (point: number) => boolean) =>
    pointsNear(points, some, setup.rangeKm, wanted);
  const serve = (from: Masts, members: Int32Array, asked = question) =>
    servePoints(setup, from, pickPoints(points, members), asked);

  // A point has lost something if its server is gone, or one of several masts that reached it.
  const isLost = new Uint8Array(server.length);
  const lostServer = (point: number) =>
    before.server[point]! >= head && before.server[point]! < head + removed.length;
  const shared = near(removed, (point) => sitesInReach[point]! > 1 && !lostServer(point));
  const had = yield* serve(removed, shared, { enough: 1 });
  shared.forEach((point, at) => (isLost[point] = had.sitesInReach[at]!));
  const lost = near(removed, (point) => isLost[point] === 1 || lostServer(point));
  const left = yield* serve(masts, lost);
  lost.forEach((point, at) => {
    isLost[point] = 1;
    sitesInReach[point] = left.sitesInReach[at]!;
    server[point] = left.server[at]!;
    marginDb[point] = left.marginDb[at]!;
  });

  const open = near(added, (point) => !isLost[point] && sitesInReach[point]! < enough);
  const gained = yield* serve(added, open);
  open.forEach((point, at) => {
    sitesInReach[point] = Math.min(enough, sitesInReach[point]! + gained.sitesInReach[at]!);
    if (gained.marginDb[at]! <= marginDb[point]!) return;
    marginDb[point] = gained.marginDb[at]!;
    server[point] = head + gained.server[at]!;
  });
  return { sitesInReach, server, marginDb };
}
