import type { Ring } from './bounds.ts';

/** Positive if anticlockwise. */
export function signedArea(ring: Ring): number {
  let twice = 0;
  for (let i = 2; i + 2 < ring.length; i += 2) {
    twice +=
      (ring[i]! - ring[0]!) * (ring[i + 3]! - ring[1]!) -
      (ring[i + 2]! - ring[0]!) * (ring[i + 1]! - ring[1]!);
  }
  return twice / 2;
}

export function ringContains(ring: Ring, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    if (ring[i + 1]! > y === ring[j + 1]! > y) continue;
    const share = (y - ring[j + 1]!) / (ring[i + 1]! - ring[j + 1]!);
    if (x < ring[j]! + share * (ring[i]! - ring[j]!)) inside = !inside;
  }
  return inside;
}

// Up to this length, comparing every pair of points beats building a table.
const SHORT_RING = 120;

function repeatsPoint(ring: Ring): boolean {
  for (let i = 2; i < ring.length; i += 2) {
    for (let j = 0; j < i; j += 2)
      if (ring[i] === ring[j] && ring[i + 1] === ring[j + 1]) return true;
  }
  return false;
}

/** Splits a ring wherever it visits a point twice, since GIS software rejects rings that touch themselves. */
export function splitAtTouches(ring: Ring): Ring[] {
  if (ring.length <= SHORT_RING && !repeatsPoint(ring)) return signedArea(ring) === 0 ? [] : [ring];
  const loops: Ring[] = [];
  const path: number[] = [];
  // Keyed by x alone, which is far cheaper than a string key and rarely shared.
  const positionsAtX = new Map<number, number[]>();
  for (let i = 0; i < ring.length; i += 2) {
    const x = ring[i]!;
    const y = ring[i + 1]!;
    const positions = positionsAtX.get(x) ?? [];
    const earlier = positions.find(
      (at) => path[at] === x && path[at + 1] === y && at < path.length,
    );
    if (earlier === undefined) {
      positions.push(path.length);
      positionsAtX.set(x, positions);
      path.push(x, y);
    } else loops.push([x, y, ...path.splice(earlier + 2)]);
  }
  return [...loops, path].filter((loop) => loop.length >= 6 && signedArea(loop) !== 0);
}
