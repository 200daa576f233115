// P.1812 §4.3.3: the first term of the series for diffraction round a smooth sphere.
import { lg } from '../../models/model.ts';
import type { Ray, Wave } from '../path.ts';

const LAND = { permittivity: 22, siemensPerM: 0.003 };
const SEA = { permittivity: 80, siemensPerM: 5 };

/** L_dft (28). The ray's heights are above the sphere. */
export function firstTermDb(ray: Ray, radiusKm: number, wave: Wave): number {
  const landDb = overDb(LAND, ray, radiusKm, wave);
  if (wave.seaShare === 0) return landDb;
  return wave.seaShare * overDb(SEA, ray, radiusKm, wave) + (1 - wave.seaShare) * landDb;
}

function overDb(ground: typeof LAND, ray: Ray, radiusKm: number, wave: Wave): number {
  const f = wave.frequencyGhz;
  const k = admittance(ground, radiusKm, wave);
  const beta = (1 + 1.6 * k ** 2 + 0.67 * k ** 4) / (1 + 4.5 * k ** 2 + 1.53 * k ** 4); // (30)
  const x = 21.88 * beta * Math.cbrt(f / radiusKm ** 2) * ray.lengthKm; // (31)
  const yPerM = 0.9575 * beta * Math.cbrt(f ** 2 / radiusKm); // (32)
  const leastGainDb = 2 + 20 * lg(k);
  const gainDb = (heightM: number) => Math.max(leastGainDb, heightGainDb(beta * yPerM * heightM)); // (35)
  return -distanceTermDb(x) - gainDb(ray.txM) - gainDb(ray.rxM); // (36)
}

/** K (29a), (29b) */
function admittance(ground: typeof LAND, radiusKm: number, wave: Wave): number {
  const conduction = ((18 * ground.siemensPerM) / wave.frequencyGhz) ** 2;
  const horizontal =
    0.036 /
    Math.cbrt(radiusKm * wave.frequencyGhz) /
    Math.sqrt(Math.sqrt((ground.permittivity - 1) ** 2 + conduction));
  if (wave.polarisation === 'horizontal') return horizontal;
  return horizontal * Math.sqrt(ground.permittivity ** 2 + conduction);
}

/** F(X) (33) */
function distanceTermDb(x: number): number {
  return x >= 1.6 ? 11 + 10 * lg(x) - 17.6 * x : -20 * lg(x) - 5.6488 * x ** 1.425;
}

/** G (34) */
function heightGainDb(b: number): number {
  return b > 2 ? 17.6 * Math.sqrt(b - 1.1) - 5 * lg(b - 1.1) - 8 : 20 * lg(b + 0.1 * b ** 3);
}
