// How a sector may be turned and tilted.
import { beamTiltDeg } from '../../../radio/antennas/figures.ts';
import { signedDeg, type Pattern } from '../../../radio/antennas/pattern.ts';
import type { Beam } from '../../paths/beams.ts';
import { compassDeg, type Sector } from '../../sectors/sector.ts';

export interface Limits {
  /** Of the beam below the horizon, mechanical and electrical together. */
  maxTiltDeg: number;
  /** From where the sector pointed at first. */
  maxTurnDeg: number;
}

const builtIn = new WeakMap<Pattern, number>();

export function tiltOf({ pattern, mechanicalTiltDeg }: Beam): number {
  if (pattern.kind === 'parametric') return mechanicalTiltDeg + pattern.tiltDeg;
  if (!builtIn.has(pattern)) builtIn.set(pattern, beamTiltDeg(pattern));
  return mechanicalTiltDeg + builtIn.get(pattern)!;
}

/** A file's table holds its electrical tilt, so such a panel is leant. undefined outside the limits. */
export function tilted(beam: Beam, byDeg: number, { maxTiltDeg }: Limits): Beam | undefined {
  const tiltDeg = tiltOf(beam) + byDeg;
  if (byDeg > 0 ? tiltDeg > maxTiltDeg : tiltDeg < 0) return undefined;
  const { pattern } = beam;
  if (pattern.kind === 'parametric')
    return { ...beam, pattern: { ...pattern, tiltDeg: tidy(pattern.tiltDeg + byDeg) } };
  // An antenna that radiates all round cannot be leant towards all sides.
  if (beam.azimuthDeg === null) return undefined;
  return { ...beam, mechanicalTiltDeg: tidy(beam.mechanicalTiltDeg + byDeg) };
}

export function turned(
  beam: Beam,
  byDeg: number,
  first: Beam,
  { maxTurnDeg }: Limits,
): Beam | undefined {
  if (beam.azimuthDeg === null) return undefined;
  const azimuthDeg = tidy(compassDeg(beam.azimuthDeg + byDeg));
  return tidy(Math.abs(signedDeg(azimuthDeg - first.azimuthDeg!))) > maxTurnDeg
    ? undefined
    : { ...beam, azimuthDeg };
}

/** Without the last digits that adding and taking away steps leaves. */
const tidy = (angleDeg: number) => Math.round(1e6 * angleDeg) / 1e6;

/** The sector as a list must state it, for it to be mounted as this beam. */
export function sectorAs(sector: Sector, { pattern, azimuthDeg, mechanicalTiltDeg }: Beam): Sector {
  if (pattern.kind === 'parametric')
    return { ...sector, azimuthDeg, electricalTiltDeg: pattern.tiltDeg };
  return { ...sector, azimuthDeg, mechanicalTiltDeg };
}
