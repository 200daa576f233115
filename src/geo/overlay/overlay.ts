// Boolean operations on rings. Clipper works in integers, which is what makes it robust.
import { booleanOp, ClipType, FillRule, type Paths64 } from 'clipper2-ts';
import type { Ring } from '../bounds.ts';
import { splitAtTouches } from '../ring.ts';

/** Integer steps per km: results snap to a centimetre. */
const STEPS_PER_KM = 1e5;

function toPaths(rings: Ring[], steps: number): Paths64 {
  return rings.map((ring) =>
    Array.from({ length: ring.length / 2 }, (_, i) => ({
      x: Math.round(ring[2 * i]! * steps),
      y: Math.round(ring[2 * i + 1]! * steps),
    })),
  );
}

function overlay(type: ClipType, subject: Ring[], clip: Ring[], steps: number): Ring[] {
  return booleanOp(type, toPaths(subject, steps), toPaths(clip, steps), FillRule.NonZero).flatMap(
    (path) => splitAtTouches(path.flatMap(({ x, y }) => [x / steps, y / steps])),
  );
}

/** Merges overlapping and adjoining rings, and untangles those that cross themselves. */
export function dissolve(rings: Ring[], stepsPerUnit = STEPS_PER_KM): Ring[] {
  return overlay(ClipType.Union, rings, [], stepsPerUnit);
}

export function intersect(a: Ring[], b: Ring[], stepsPerUnit = STEPS_PER_KM): Ring[] {
  return overlay(ClipType.Intersection, a, b, stepsPerUnit);
}

export function subtract(a: Ring[], b: Ring[], stepsPerUnit = STEPS_PER_KM): Ring[] {
  return overlay(ClipType.Difference, a, b, stepsPerUnit);
}
