import { Clipper } from 'clipper2-ts';
import type { Ring } from './bounds.ts';

/** Drops the corners that lie within `tolerance` of the line between their neighbours. */
export function simplifyRing(ring: Ring, tolerance: number): Ring {
  const path = Array.from({ length: ring.length / 2 }, (_, i) => ({
    x: ring[2 * i]!,
    y: ring[2 * i + 1]!,
  }));
  return Clipper.simplifyPathD(path, tolerance, true).flatMap(({ x, y }) => [x, y]);
}
