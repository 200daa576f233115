// A sweep visits every edge on its line at every vertex, so its time grows faster than the input.
// Large inputs are therefore cut into tiles, and the results sewn together. Coordinates are whole numbers.
import type { ClipType } from 'clipper2-ts';
import { boundsOf, type Ring } from '../bounds.ts';
import { sweep } from './sweep.ts';
import { vertexCount, weld } from './weld.ts';

const TILE_VERTICES = 1500;
// A cut through many long edges adds nearly as much as it takes away.
const MAX_HALF_SHARE = 0.85;
const MEDIAN_SAMPLES = 100;
// Each cut moves an edge by up to half a step, and an edge may be cut several times.
const SEAM_TOLERANCE_STEPS = 1.5;

/** 0 for x and 1 for y: the coordinate's offset in a ring. */
type Axis = 0 | 1;
/** The subject and the clip. */
type Operands = [Ring[], Ring[]];
/** Per axis, the values at which something was cut. */
type Seams = [Set<number>, Set<number>];

export function sweepInTiles(type: ClipType, subject: Ring[], clip: Ring[]): Ring[] {
  const seams: Seams = [new Set(), new Set()];
  const pieces: Ring[] = [];
  const tiles: Operands[] = [[weld(subject), weld(clip)]];
  for (let tile = tiles.pop(); tile; tile = tiles.pop()) {
    const halves = halve(tile, seams);
    if (halves) tiles.push(...halves);
    else for (const ring of sweep(type, ...tile)) pieces.push(ring);
  }
  return sew(pieces, seams).map((ring) => withoutSeamPoints(ring, seams));
}

function sew(rings: Ring[], seams: Seams): Ring[] {
  return weld(matchAlongSeams(matchAlongSeams(rings, 0, seams[0]), 1, seams[1]));
}

/** Two tiles in place of one, unless it is small enough or no cut helps. */
function halve([subject, clip]: Operands, seams: Seams): Operands[] | undefined {
  const rings = [...subject, ...clip];
  const count = vertexCount(rings);
  if (count <= TILE_VERTICES) return undefined;
  const [west, south, east, north] = boundsOf(rings);
  const axes: Axis[] = east - west > north - south ? [0, 1] : [1, 0];
  for (const axis of axes) {
    // Beside a vertex, not on it, since borders often run along round numbers.
    const seam = medianOf(rings, axis, count) + 7;
    const halves = [-1, 1].map((side): Operands => [
      cut(subject, axis, seam, side),
      cut(clip, axis, seam, side),
    ]);
    if (halves.some((half) => vertexCount(half.flat()) > MAX_HALF_SHARE * count)) continue;
    seams[axis].add(seam);
    return halves;
  }
  return undefined;
}

function medianOf(rings: Ring[], axis: Axis, count: number): number {
  const stride = 2 * Math.ceil(count / MEDIAN_SAMPLES);
  const samples: number[] = [];
  let at: number = axis;
  for (const ring of rings) {
    for (; at < ring.length; at += stride) samples.push(ring[at]!);
    at -= ring.length;
  }
  return samples.toSorted((a, b) => a - b)[samples.length >> 1]!;
}

/** What lies below (`side` -1) or above (1) the seam, by Sutherland and Hodgman's method. */
function cut(rings: Ring[], axis: Axis, seam: number, side: number): Ring[] {
  const kept: Ring[] = [];
  for (const ring of rings) {
    let inside = 0;
    for (let i = axis; i < ring.length; i += 2) if (side * (ring[i]! - seam) > 0) inside += 2;
    if (inside === ring.length) kept.push(ring);
    else if (inside > 0) kept.push(cutRing(ring, axis, seam, side));
  }
  return kept;
}

function cutRing(ring: Ring, axis: Axis, seam: number, side: number): Ring {
  const kept: number[] = [];
  for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
    const before = ring[from + axis]! - seam;
    const after = ring[to + axis]! - seam;
    if (before * after < 0) {
      // Always from the lower end, so that an edge and its reverse are cut at the same point.
      const [low, high] = before < 0 ? [from, to] : [to, from];
      const share = (seam - ring[low + axis]!) / Math.abs(after - before);
      const [start, end] = [ring[low + 1 - axis]!, ring[high + 1 - axis]!];
      kept.push(...pointOn(axis, seam, Math.round(start + share * (end - start))));
    }
    if (side * after >= 0) kept.push(ring[to]!, ring[to + 1]!);
  }
  return kept;
}

const pointOn = (axis: Axis, seam: number, along: number) => (axis ? [along, seam] : [seam, along]);

/** Gives the edges on a seam a vertex wherever the other side has one, so that they can be welded. */
function matchAlongSeams(rings: Ring[], axis: Axis, seams: Set<number>): Ring[] {
  const stops = new Map<number, number[]>();
  const touching = new Set<Ring>();
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      const seam = ring[i + axis]!;
      if (!seams.has(seam)) continue;
      if (!stops.has(seam)) stops.set(seam, []);
      stops.get(seam)!.push(ring[i + 1 - axis]!);
      touching.add(ring);
    }
  }
  return rings.map((ring) => {
    if (!touching.has(ring)) return ring;
    const matched: number[] = [];
    for (let from = ring.length - 2, to = 0; to < ring.length; from = to, to += 2) {
      const seam = ring[to + axis]!;
      if (ring[from + axis] === seam && seams.has(seam)) {
        for (const along of between(stops.get(seam)!, ring[from + 1 - axis]!, ring[to + 1 - axis]!))
          matched.push(...pointOn(axis, seam, along));
      }
      matched.push(ring[to]!, ring[to + 1]!);
    }
    return matched;
  });
}

/** In order from `start` to `end`, without those two. */
function between(values: number[], start: number, end: number): number[] {
  const direction = Math.sign(end - start);
  return values
    .filter((value) => (value - start) * (value - end) < 0)
    .toSorted((a, b) => direction * (a - b));
}

/** Takes out the vertices that the cuts have left in straight edges. */
function withoutSeamPoints(ring: Ring, seams: Seams): Ring {
  const kept: number[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    const [x, y] = [ring[i]!, ring[i + 1]!];
    if (seams[0].has(x) || seams[1].has(y)) {
      const before = kept.length ? kept : ring;
      const after = i + 2 < ring.length ? ring.slice(i + 2, i + 4) : kept;
      const [inX, inY] = [x - before.at(-2)!, y - before.at(-1)!];
      const [outX, outY] = [after[0]! - x, after[1]! - y];
      const offLine = Math.abs(inX * outY - inY * outX) / Math.hypot(inX + outX, inY + outY);
      if (offLine <= SEAM_TOLERANCE_STEPS && inX * outX + inY * outY > 0) continue;
    }
    kept.push(x, y);
  }
  return kept.length === ring.length ? ring : kept;
}
