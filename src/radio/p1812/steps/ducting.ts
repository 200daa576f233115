// P.1812 §4.5: ducting, and reflection from layers.
import { lg } from '../../models/model.ts';
import type { Ray } from '../path.ts';
import type { Climate } from './climate.ts';
import type { Horizon, Horizons } from './horizons.ts';

export interface DuctingPath {
  frequencyGhz: number;
  timePercent: number;
  radiusKm: number;
  climate: Climate;
  horizons: Horizons;
  /** Above sea level. */
  ray: Ray;
  /** Above the smooth earth: h_te and h_re (92). */
  effectiveRay: Ray;
  roughnessM: number;
  /** d_ct and d_cr. */
  coastKm: { tx: number; rx: number };
}

/** L_ba (46) */
export function ductingDb(path: DuctingPath): number {
  return couplingDb(path) + angleDb(path) + timeDb(path);
}

/** A_f (47) */
function couplingDb({ frequencyGhz: f, horizons, ray, coastKm, climate }: DuctingPath): number {
  const { tx, rx } = horizons;
  const longWaveDb = f < 0.5 ? 45.375 - 137 * f + 92.5 * f ** 2 : 0; // (47a)
  const overSeaDb =
    climate.seaShare >= 0.75
      ? seaDuctDb(coastKm.tx, tx, ray.txM) + seaDuctDb(coastKm.rx, rx, ray.rxM)
      : 0;
  return (
    102.45 +
    20 * lg(f * (tx.distanceKm + rx.distanceKm)) +
    longWaveDb +
    shieldingDb(tx, f) +
    shieldingDb(rx, f) +
    overSeaDb
  );
}

/** A_st or A_sr (48) */
function shieldingDb({ elevationMrad, distanceKm }: Horizon, f: number): number {
  const mrad = elevationMrad - 0.1 * distanceKm; // (48a)
  if (mrad <= 0) return 0;
  return 20 * lg(1 + 0.361 * mrad * Math.sqrt(f * distanceKm)) + 0.264 * mrad * Math.cbrt(f);
}

/** A_ct or A_cr (49) */
function seaDuctDb(coastKm: number, horizon: Horizon, antennaM: number): number {
  if (coastKm > Math.min(5, horizon.distanceKm)) return 0;
  return -3 * Math.exp(-0.25 * coastKm ** 2) * (1 + Math.tanh(0.07 * (50 - antennaM)));
}

/** γ_d θ′, the first term of (50). */
function angleDb({ frequencyGhz, radiusKm, horizons, ray }: DuctingPath): number {
  const dbPerMrad = 5e-5 * radiusKm * Math.cbrt(frequencyGhz); // (51)
  const unshielded = (horizon: Horizon) =>
    Math.min(horizon.elevationMrad, 0.1 * horizon.distanceKm);
  const mrad = (1000 * ray.lengthKm) / radiusKm + unshielded(horizons.tx) + unshielded(horizons.rx); // (52)
  return dbPerMrad * mrad;
}

/** A(p) (53) */
function timeDb(path: DuctingPath): number {
  const { lengthKm } = path.ray;
  const beta = ductingPercent(path);
  const decay = (9.51 - 4.8 * lg(beta) + 0.198 * lg(beta) ** 2) * 1e-6 * lengthKm ** 1.13;
  const gamma = (1.076 / (2.0058 - lg(beta)) ** 1.012) * Math.exp(-decay); // (53a)
  const ratio = path.timePercent / beta;
  return -12 + (1.2 + 0.0037 * lengthKm) * lg(ratio) + 12 * ratio ** gamma;
}

/** β (54) */
function ductingPercent({ climate, horizons, radiusKm, effectiveRay, roughnessM }: DuctingPath) {
  const { lengthKm, txM, rxM } = effectiveRay;
  const alpha = Math.max(-3.4, -0.6 - 3.5e-9 * lengthKm ** 3.1 * climate.inlandFactor); // (55a)
  const reach = (500 * lengthKm ** 2) / (radiusKm * (Math.sqrt(txM) + Math.sqrt(rxM)) ** 2);
  const mu2 = Math.min(1, reach ** alpha); // (55)
  const betweenKm = Math.min(lengthKm - horizons.tx.distanceKm - horizons.rx.distanceKm, 40); // (56a)
  const mu3 = roughnessM > 10 ? Math.exp(-4.6e-5 * (roughnessM - 10) * (43 + 6 * betweenKm)) : 1; // (56)
  return climate.anomalousPercent * mu2 * mu3;
}
