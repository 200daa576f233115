// P.1812 §4.3.4: Bullington's loss, plus what that method misses on a smooth sphere.
import type { Profile, Ray, Wave } from '../path.ts';
import { bullingtonDb, equivalentEdge, type Edge } from './bullington.ts';
import { sphericalEarthDb } from './spherical-earth.ts';

export interface DeltaBullington {
  /** L_bulla */
  bullingtonActualDb: number;
  /** L_bulls */
  bullingtonSmoothDb: number;
  /** L_dsph (38) */
  sphericalDb: number;
  /** L_d (39) */
  diffractionDb: number;
  /** Of the actual path. */
  edge: Edge;
}

/** g: the ground with its clutter. Nothing reads its two ends, where the clutter does not count. */
export function clutterTopsM({ heightM, clutterHeightM }: Profile): Float64Array {
  const topsM = new Float64Array(heightM.length);
  for (let i = 0; i < topsM.length; i++) topsM[i] = heightM[i]! + clutterHeightM[i]!;
  return topsM;
}

/** `smoothRay` is `ray` above the smooth earth (37). */
export function deltaBullington(
  profile: Profile,
  ray: Ray,
  smoothRay: Ray,
  radiusKm: number,
  wave: Wave,
): DeltaBullington {
  const { distanceKm } = profile;
  const edge = equivalentEdge(distanceKm, clutterTopsM(profile), ray, radiusKm, wave.frequencyGhz);
  const levelM = new Float64Array(distanceKm.length);
  const smoothEdge = equivalentEdge(distanceKm, levelM, smoothRay, radiusKm, wave.frequencyGhz);

  const bullingtonActualDb = bullingtonDb(edge.nu, ray.lengthKm);
  const bullingtonSmoothDb = bullingtonDb(smoothEdge.nu, ray.lengthKm);
  const sphericalDb = sphericalEarthDb(smoothRay, radiusKm, wave);
  const diffractionDb = bullingtonActualDb + Math.max(sphericalDb - bullingtonSmoothDb, 0);
  return { bullingtonActualDb, bullingtonSmoothDb, sphericalDb, diffractionDb, edge };
}
