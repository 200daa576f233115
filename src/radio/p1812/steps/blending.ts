// P.1812 §4.6: one loss from the four mechanisms.
import { lg } from '../../models/model.ts';
import type { Climate } from './climate.ts';
import type { Diffraction } from './diffraction.ts';
import type { Horizons } from './horizons.ts';
import type { LineOfSight } from './line-of-sight.ts';

export interface Mechanisms {
  climate: Climate;
  horizons: Horizons;
  lineOfSight: LineOfSight;
  diffraction: Diffraction;
  troposcatterDb: number;
  ductingDb: number;
}

export interface Blend {
  /** F_j (57) */
  angleWeight: number;
  /** F_k (58) */
  distanceWeight: number;
  /** L_minb0p (59) */
  leastSightDb: number;
  /** L_minbap (60) */
  leastDuctingDb: number;
  /** L_bda (61) */
  diffractionAndDuctingDb: number;
  /** L_bam (62) */
  withoutScatterDb: number;
  /** L_bc (63), at half of the locations. */
  lossDb: number;
}

export function blend(mechanisms: Mechanisms, lengthKm: number, timePercent: number): Blend {
  const { climate, lineOfSight: sight, diffraction } = mechanisms;
  const angleWeight = fadeOut(mechanisms.horizons.angularDistanceMrad, 0.3, 0.8);
  const distanceWeight = fadeOut(lengthKm, 20, 0.5);

  const overLandDb = (1 - climate.seaShare) * diffraction.excessDb;
  const leastSightDb =
    timePercent < climate.anomalousPercent
      ? sight.lossDb + overLandDb
      : mix(diffraction.medianLossDb, sight.anomalousDb + overLandDb, diffraction.anomalousWeight);
  const leastDuctingDb = softMaximumDb(mechanisms.ductingDb, sight.lossDb);
  const diffractionAndDuctingDb =
    leastDuctingDb > diffraction.lossDb
      ? diffraction.lossDb
      : mix(leastDuctingDb, diffraction.lossDb, distanceWeight);
  const withoutScatterDb = mix(diffractionAndDuctingDb, leastSightDb, angleWeight);
  return {
    angleWeight,
    distanceWeight,
    leastSightDb,
    leastDuctingDb,
    diffractionAndDuctingDb,
    withoutScatterDb,
    lossDb: softMinimumDb(mechanisms.troposcatterDb, withoutScatterDb),
  };
}

function mix(from: number, to: number, weight: number): number {
  return from + weight * (to - from);
}

/** (57), (58): from 1 to 0, passing a half at `middle`. */
function fadeOut(value: number, middle: number, steepness: number): number {
  return 1 - 0.5 * (1 + Math.tanh((3 * steepness * (value - middle)) / middle));
}

/** (60), rearranged so that it cannot overflow. */
function softMaximumDb(aDb: number, bDb: number): number {
  return Math.max(aDb, bDb) + 2.5 * Math.log1p(Math.exp(-Math.abs(aDb - bDb) / 2.5));
}

/** (63), likewise. */
function softMinimumDb(aDb: number, bDb: number): number {
  return Math.min(aDb, bDb) - 5 * lg(1 + 10 ** (-0.2 * Math.abs(aDb - bDb)));
}
