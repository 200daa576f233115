// Recommendation ITU-R P.1812-8 in full: its steps, in their order.
import type { Warning } from '../../text/problems.ts';
import { lg } from '../models/model.ts';
import { rayOver } from './path.ts';
import { checkQuery, type CheckedQuery, type P1812Query } from './query.ts';
import { blend } from './steps/blending.ts';
import { ANOMALOUS_RADIUS_KM, climate, coastDistancesKm, medianRadiusKm } from './steps/climate.ts';
import { deltaBullington } from './steps/delta-bullington.ts';
import { diffraction } from './steps/diffraction.ts';
import { ductingDb } from './steps/ducting.ts';
import { horizons } from './steps/horizons.ts';
import { lineOfSight } from './steps/line-of-sight.ts';
import { locationsDb } from './steps/locations.ts';
import {
  diffractionSurface,
  ductingSurface,
  fittedSurface,
  rayAbove,
} from './steps/smooth-earth.ts';
import { troposcatterDb } from './steps/troposcatter.ts';

export interface P1812Loss {
  /** The basic transmission loss L_b (69). */
  pathLossDb: number;
  /** At `erpKw` (70). */
  fieldStrengthDbuVm: number;
  distanceKm: number;
  /** The bare ground hides one antenna from the other. */
  transHorizon: boolean;
  /** The loss of the whole path by each mechanism alone. */
  mechanisms: {
    freeSpaceDb: number;
    diffractionDb: number;
    troposcatterDb: number;
    ductingDb: number;
  };
  warnings: Warning[];
}

/** The loss over a terrain profile, with a warning wherever the method is extrapolated. */
export function p1812Loss(query: P1812Query): P1812Loss {
  const { checked, warnings } = checkQuery(query);
  const steps = allSteps(checked);
  return {
    pathLossDb: steps.pathLossDb,
    fieldStrengthDbuVm: steps.fieldStrength1kwDbuVm + 10 * lg(checked.erpKw),
    distanceKm: steps.ray.lengthKm,
    transHorizon: steps.horizons.transHorizon,
    mechanisms: {
      freeSpaceDb: steps.lineOfSight.freeSpaceDb,
      diffractionDb: steps.diffraction.lossDb,
      troposcatterDb: steps.troposcatterDb,
      ductingDb: steps.ductingDb,
    },
    warnings,
  };
}

/** Every intermediate value. */
export function allSteps(query: CheckedQuery) {
  const path = analysePath(query);
  const mechanisms = { ...path, ...mechanismsOf(query, path) };
  const blended = blend(mechanisms, path.ray.lengthKm, query.timePercent);

  const last = query.zone.length - 1;
  const locatedDb = locationsDb({
    ...query,
    frequencyGhz: path.frequencyGhz,
    aboveClutterM: query.rxHeightM - query.clutterHeightM[last]!,
    atSea: query.zone[last] === 'sea',
  });
  const pathLossDb = Math.max(mechanisms.lineOfSight.lossDb, blended.lossDb + locatedDb); // (69)
  const fieldStrength1kwDbuVm = 199.36 + 20 * lg(path.frequencyGhz) - pathLossDb; // (70)
  return { ...mechanisms, blend: blended, pathLossDb, fieldStrength1kwDbuVm };
}

/** §3 and Att. 1. */
function analysePath(query: CheckedQuery) {
  const frequencyGhz = query.frequencyMhz / 1000;
  const ray = rayOver(query, query.txHeightM, query.rxHeightM);
  const radiusKm = medianRadiusKm(query.deltaN);
  const seen = horizons(query, ray, radiusKm, frequencyGhz);
  const fitted = fittedSurface(query);
  const surfaces = {
    fitted,
    diffraction: diffractionSurface(query, ray, fitted),
    ducting: ductingSurface(query, fitted, [seen.tx.point, seen.rx.point]),
  };
  const shown = coastDistancesKm(query.distanceKm, query.zone);
  return {
    frequencyGhz,
    ray,
    radiusKm,
    climate: climate(query.distanceKm, query.zone, query),
    // An antenna at sea is at the coast, whatever was given.
    coastKm: {
      tx: shown.tx === 0 ? 0 : (query.txCoastKm ?? shown.tx),
      rx: shown.rx === 0 ? 0 : (query.rxCoastKm ?? shown.rx),
    },
    horizons: seen,
    surfaces,
    smoothRay: rayAbove(ray, surfaces.diffraction),
    effectiveRay: rayAbove(ray, surfaces.ducting),
  };
}

/** §4.2 to §4.5. */
function mechanismsOf(query: CheckedQuery, path: ReturnType<typeof analysePath>) {
  const { timePercent, polarisation, n0 } = query;
  const { frequencyGhz, ray } = path;
  const time = { timePercent, anomalousPercent: path.climate.anomalousPercent };
  const wave = { frequencyGhz, polarisation, seaShare: path.climate.seaShare };
  const diffractedAt = (radiusKm: number) =>
    deltaBullington(query, ray, path.smoothRay, radiusKm, wave);

  const sight = lineOfSight(ray, path.horizons, frequencyGhz, time);
  return {
    lineOfSight: sight,
    diffraction: diffraction(
      diffractedAt(path.radiusKm),
      diffractedAt(ANOMALOUS_RADIUS_KM),
      sight,
      time,
    ),
    troposcatterDb: troposcatterDb(ray.lengthKm, path.horizons.angularDistanceMrad, {
      frequencyGhz,
      timePercent,
      n0,
    }),
    ductingDb: ductingDb({ ...path, timePercent, roughnessM: path.surfaces.ducting.roughnessM }),
  };
}
