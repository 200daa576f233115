// P.1812 for half of the time and of the locations, inland and vertically polarised, without ducting
// and troposcatter: L_bd50 (42). It is never below the full result. Inputs are not checked.
import { rayOver, type Profile, type Wave } from './path.ts';
import { equivalentEdge, worstPoint, type Edge } from './steps/bullington.ts';
import { medianRadiusKm } from './steps/climate.ts';
import { clutterTopsM, deltaBullington } from './steps/delta-bullington.ts';
import { freeSpaceDb } from './steps/line-of-sight.ts';
import { diffractionSurface, fittedSurface, rayAbove } from './steps/smooth-earth.ts';

export interface MedianLink {
  frequencyMhz: number;
  /** Above the ground, and more than 0. */
  txHeightM: number;
  rxHeightM: number;
  deltaN: number;
}

export interface MedianLoss {
  /** `freeSpaceDb` + `diffractionDb`. */
  lossDb: number;
  freeSpaceDb: number;
  /** `bullingtonActualDb` + max(`sphericalDb` − `bullingtonSmoothDb`, 0). */
  diffractionDb: number;
  bullingtonActualDb: number;
  bullingtonSmoothDb: number;
  sphericalDb: number;
  /** The direct ray clears both the ground and its clutter. */
  lineOfSight: boolean;
  /** It clears the bare ground. */
  clearsGround: boolean;
  /** The knife edge that stands for the whole path. Between two obstacles it hangs in the air. */
  edge: Edge | undefined;
  /** The point that reaches furthest into the Fresnel zone. Its height includes its clutter. */
  obstacle: { point: number; distanceKm: number; heightM: number; nu: number } | undefined;
}

export function inlandWave(frequencyMhz: number): Wave {
  return { frequencyGhz: frequencyMhz / 1000, polarisation: 'vertical', seaShare: 0 };
}

/** A path with no interior point is free space, and has no edge or obstacle. */
export function medianLoss(profile: Profile, link: MedianLink): MedianLoss {
  const { distanceKm, heightM } = profile;
  const wave = inlandWave(link.frequencyMhz);
  const ray = rayOver(profile, link.txHeightM, link.rxHeightM);
  const freeDb = freeSpaceDb(ray, wave.frequencyGhz);
  if (distanceKm.length < 3) return { ...UNOBSTRUCTED, lossDb: freeDb, freeSpaceDb: freeDb };

  const radiusKm = medianRadiusKm(link.deltaN);
  const smoothRay = rayAbove(ray, diffractionSurface(profile, ray, fittedSurface(profile)));
  const terms = deltaBullington(profile, ray, smoothRay, radiusKm, wave);
  const topsM = clutterTopsM(profile);
  const { point, nu } = worstPoint(distanceKm, topsM, ray, radiusKm, wave.frequencyGhz);
  return {
    lossDb: freeDb + terms.diffractionDb,
    freeSpaceDb: freeDb,
    ...terms,
    lineOfSight: terms.edge.clear,
    clearsGround: equivalentEdge(distanceKm, heightM, ray, radiusKm, wave.frequencyGhz).clear,
    obstacle: { point, distanceKm: distanceKm[point]!, heightM: topsM[point]!, nu },
  };
}

const UNOBSTRUCTED = {
  diffractionDb: 0,
  bullingtonActualDb: 0,
  bullingtonSmoothDb: 0,
  sphericalDb: 0,
  lineOfSight: true,
  clearsGround: true,
  edge: undefined,
  obstacle: undefined,
};
