import { horizontalLossDb, limitDb, verticalLossDb, type Pattern } from './pattern.ts';

const RADIANS = Math.PI / 180;

/** A pattern on a mast. */
export interface Mounted {
  pattern: Pattern;
  /** Clockwise from north. null: the same all round, so that only the vertical cut counts. */
  azimuthDeg: number | null;
  /** Positive is down. */
  mechanicalTiltDeg: number;
  /** The pattern's, worked out once. */
  limitDb: number;
}

export function mount(pattern: Pattern, azimuthDeg: number | null, mechanicalTiltDeg = 0): Mounted {
  return { pattern, azimuthDeg, mechanicalTiltDeg, limitDb: limitDb(pattern) };
}

/**
 * The gain towards a bearing (clockwise from north) and a depression (below the horizon).
 * The cuts are combined as A(φ, θ) of TR 36.814, table A.2.1.1-2; the cosine for the lean is Hexplan's own.
 * The vertical cut is read in its front half only: its back half repeats the front-to-back ratio.
 */
export function gainDbi(mounted: Mounted, bearingDeg: number, depressionDeg: number): number {
  const { pattern, azimuthDeg, mechanicalTiltDeg } = mounted;
  const offDeg = azimuthDeg === null ? 0 : bearingDeg - azimuthDeg;
  // Leaning the panel lowers its front, raises its back and leaves its sides.
  const leanDeg = mechanicalTiltDeg === 0 ? 0 : mechanicalTiltDeg * Math.cos(offDeg * RADIANS);
  const verticalDb = verticalLossDb(pattern, Math.max(-90, Math.min(90, depressionDeg - leanDeg)));
  const horizontalDb = azimuthDeg === null ? 0 : horizontalLossDb(pattern, offDeg);
  // The limit is on the sum; a null of the horizontal cut itself stays as it was measured.
  const mostDb = Math.max(mounted.limitDb, horizontalDb);
  return pattern.gainDbi - Math.min(horizontalDb + verticalDb, mostDb);
}
