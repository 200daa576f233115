// How far predictions are from measurements.
import { KM_PER_DEGREE } from '../../../geo/bounds.ts';
import type { Sample } from '../survey/samples.ts';
import { regress, type Observations } from './regress.ts';

/** Shadowing is much the same over this distance, so squares within it are not independent. */
const PATCH_KM = 0.25;
export const VAGUE_SD_DB = 100;

export type Predict = (sample: Sample) => number;

export interface Errors {
  /** Predicted minus measured loss, so a positive bias is pessimistic. */
  biasDb: number;
  rmseDb: number;
  /** The scatter around the bias. */
  sigmaDb: number;
}

/** A number for the cell of a grid that a place lies in, or for one of its neighbours. */
export function cellKey(lon: number, lat: number, sideKm: number, east = 0, north = 0): number {
  const stepDeg = sideKm / KM_PER_DEGREE;
  const row = Math.floor(lat / stepDeg) + north;
  const column = Math.floor((lon * Math.cos((row * stepDeg * Math.PI) / 180)) / stepDeg) + east;
  return row * 2 ** 20 + column;
}

/** About how many independent observations the samples are worth. */
export function patchCount(samples: Sample[]): number {
  return new Set(samples.map(({ lon, lat }) => cellKey(lon, lat, PATCH_KM))).size;
}

export function valuesOf(
  samples: Sample[],
  value: (sample: Sample, index: number) => number,
): Float64Array {
  const values = new Float64Array(samples.length);
  samples.forEach((sample, index) => (values[index] = value(sample, index)));
  return values;
}

export function observationsOf(
  samples: Sample[],
  predictedDb: Float64Array,
  weight: number,
): Observations {
  return {
    errorDb: valuesOf(samples, ({ lossDb }, index) => lossDb - predictedDb[index]!),
    atFloor: new Uint8Array(valuesOf(samples, ({ atFloor }) => Number(atFloor))),
    cutDb: valuesOf(samples, ({ cutDb }, index) => cutDb - predictedDb[index]!),
    weight,
  };
}

/** Plain means where no floor is in play. With one, they are the likeliest values that it hides. */
export function errorsOf(samples: Sample[], predictedDb: Float64Array): Errors {
  const data = observationsOf(samples, predictedDb, 1);
  if (samples.some(({ atFloor, cutDb }) => atFloor || cutDb < Infinity)) {
    const constant = { values: valuesOf(samples, () => 1), priorSd: VAGUE_SD_DB };
    const { coefficients, sigmaDb } = regress(data, [constant]);
    return { biasDb: -coefficients[0]!, rmseDb: Math.hypot(coefficients[0]!, sigmaDb), sigmaDb };
  }
  const mean = (of: (errorDb: number) => number) =>
    data.errorDb.reduce((total, errorDb) => total + of(errorDb), 0) / samples.length;
  const biasDb = mean((errorDb) => -errorDb);
  const sigmaDb = Math.sqrt(mean((errorDb) => (errorDb + biasDb) ** 2));
  return { biasDb, rmseDb: Math.hypot(biasDb, sigmaDb), sigmaDb };
}
