// Clipper on flat rings of whole numbers.
import { booleanOp, FillRule, type ClipType, type Path64, type Point64 } from 'clipper2-ts';
import type { Ring } from '../bounds.ts';

/** A horizontal line that turns back on itself makes clipper2-ts 2.0.1 lose land, or never end. */
function withoutHorizontalSpikes(path: Path64): Path64 {
  for (;;) {
    const kept = path.filter(isNoSpike);
    if (kept.length === path.length) return path;
    path = kept;
  }
}

function isNoSpike({ x, y }: Point64, at: number, path: Path64): boolean {
  const before = path.at(at - 1)!;
  const after = path[(at + 1) % path.length]!;
  return before.y !== y || after.y !== y || (x - before.x) * (after.x - x) > 0;
}

function toPath(ring: Ring): Path64 {
  const path: Path64 = [];
  for (let i = 0; i < ring.length; i += 2) path.push({ x: ring[i]!, y: ring[i + 1]! });
  return withoutHorizontalSpikes(path);
}

const toPaths = (rings: Ring[]) => rings.map(toPath).filter(({ length }) => length >= 3);

function toRing(path: Path64): Ring {
  const ring: number[] = [];
  for (const { x, y } of path) ring.push(x, y);
  // A copy has no spare room, which matters with many small rings.
  return ring.slice();
}

export function sweep(type: ClipType, subject: Ring[], clip: Ring[]): Ring[] {
  return booleanOp(type, toPaths(subject), toPaths(clip), FillRule.NonZero).map(toRing);
}
