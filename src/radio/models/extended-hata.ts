import { freeSpace } from './free-space.ts';
import { lg, type Environment, type Path, type PropagationModel } from './model.ts';

const FREE_SPACE_END_KM = 0.04;
const HATA_START_KM = 0.1;

/**
 * The median loss of the modified Hata model in ERC Report 68 (2002), the report's reference [3].
 * Numbers in brackets are the equations of the SEAMCAT Handbook, A17.3.1, which restates it.
 */
export const extendedHata: PropagationModel = {
  label: 'Hata (extended)',
  lossDb: (path, distanceKm) =>
    Math.max(medianDb(path, distanceKm), freeSpace.lossDb(path, distanceKm)),
  possible: { frequencyMhz: [30, 3000] },
  trusted: { distanceKm: [0, 100], baseHeightM: [1, 200] },
};

function medianDb(path: Path, distanceKm: number): number {
  if (distanceKm <= FREE_SPACE_END_KM) return freeSpace.lossDb(path, distanceKm); // (191)
  if (distanceKm >= HATA_START_KM) return hataDb(path, distanceKm);
  const nearDb = freeSpace.lossDb(path, FREE_SPACE_END_KM);
  const share = lg(distanceKm / FREE_SPACE_END_KM) / lg(HATA_START_KM / FREE_SPACE_END_KM);
  return nearDb + share * (hataDb(path, HATA_START_KM) - nearDb); // (198)
}

/** The formula itself, which is a line over lg d up to 20 km. */
export function hataDb(path: Path, distanceKm: number): number {
  const f = path.frequencyMhz;
  const highM = Math.max(path.baseHeightM, path.mobileHeightM);
  const lowM = Math.min(path.baseHeightM, path.mobileHeightM);
  const lgHeight = lg(Math.max(30, highM));
  // a(Hm), b(Hb) and α: (199) to (201)
  const mobileGainDb =
    (1.1 * lg(f) - 0.7) * Math.min(10, lowM) -
    (1.56 * lg(f) - 0.8) +
    Math.max(0, 20 * lg(lowM / 10));
  const baseGainDb = Math.min(0, 20 * lg(highM / 30));
  const alpha =
    distanceKm <= 20 ? 1 : 1 + (0.14 + 1.87e-4 * f + 1.07e-3 * highM) * lg(distanceKm / 20) ** 0.8;
  // (192) to (195) differ only in their first term.
  const urbanDb =
    frequencyTermDb(f) -
    13.82 * lgHeight +
    (44.9 - 6.55 * lgHeight) * lg(distanceKm) ** alpha -
    mobileGainDb -
    baseGainDb;
  return urbanDb - gainOverUrbanDb(path.environment, f);
}

function frequencyTermDb(frequencyMhz: number): number {
  if (frequencyMhz <= 150) return 69.6 + 26.2 * lg(150) - 20 * lg(150 / frequencyMhz); // (192)
  if (frequencyMhz <= 1500) return 69.6 + 26.2 * lg(frequencyMhz); // (193)
  if (frequencyMhz <= 2000) return 46.3 + 33.9 * lg(frequencyMhz); // (194)
  return 46.3 + 33.9 * lg(2000) + 10 * lg(frequencyMhz / 2000); // (195)
}

function gainOverUrbanDb(environment: Environment, frequencyMhz: number): number {
  const g = Math.min(Math.max(frequencyMhz, 150), 2000);
  if (environment === 'suburban') return 2 * lg(g / 28) ** 2 + 5.4; // (196)
  if (environment === 'open') return 4.78 * lg(g) ** 2 - 18.33 * lg(g) + 40.94; // (197)
  return 0;
}
