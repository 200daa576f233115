// Building entry loss of Recommendation ITU-R P.2109, Annex 1 §3. Numbers in brackets are its
// equations. The path is horizontal, so the elevation term (10) is 0.
import { normalQuantile } from './fading.ts';

const COEFFICIENTS = {
  traditional: { r: 12.64, s: 3.72, t: 0.96, u: 9.6, v: 2.0, w: 9.1, x: -3.0, y: 4.5, z: -2.0 },
  efficient: { r: 28.19, s: -3.0, t: 8.48, u: 13.5, v: 3.8, w: 27.8, x: -2.9, y: 9.4, z: -2.1 },
};

export type Building = keyof typeof COEFFICIENTS;
export const BUILDING_MIN_FREQUENCY_MHZ = 80;

/** The loss that is not exceeded with the given probability. */
export function buildingEntryDb(
  building: Building,
  frequencyMhz: number,
  probability: number,
): number {
  const { r, s, t, u, v, w, x, y, z } = COEFFICIENTS[building];
  const g = Math.log10(frequencyMhz / 1000);
  const q = normalQuantile(probability);
  const aDb = r + s * g + t * g * g + q * (u + v * g); // A, from (5), (7) and (9)
  const bDb = w + x * g + q * (y + z * g); // B, from (6) and (8)
  return 10 * Math.log10(10 ** (aDb / 10) + 10 ** (bDb / 10) + 10 ** -0.3); // (1), with C (4)
}

/**
 * The loss as a median and the σ of the normal distribution with the same 90 % point. A budget
 * takes the median as a loss and the σ into its fading margin, so the spread counts once.
 * This fit is Hexplan's own.
 */
export function buildingEntrySpread(building: Building, frequencyMhz: number) {
  const medianDb = buildingEntryDb(building, frequencyMhz, 0.5);
  const sigmaDb = (buildingEntryDb(building, frequencyMhz, 0.9) - medianDb) / normalQuantile(0.9);
  return { medianDb, sigmaDb };
}
