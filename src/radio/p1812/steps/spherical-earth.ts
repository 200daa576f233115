// P.1812 §4.3.2: diffraction by a smooth sphere, short of its horizon and beyond.
import { wavelengthM, type Ray, type Wave } from '../path.ts';
import { firstTermDb } from './first-term.ts';

/** L_dsph. The ray's heights are above the sphere. */
export function sphericalEarthDb(ray: Ray, radiusKm: number, wave: Wave): number {
  const rootHeights = Math.sqrt(ray.txM) + Math.sqrt(ray.rxM);
  const horizonKm = Math.sqrt(0.002 * radiusKm) * rootHeights; // (22)
  if (ray.lengthKm >= horizonKm) return firstTermDb(ray, radiusKm, wave);

  const share = clearanceShare(ray, radiusKm, wave.frequencyGhz);
  if (share > 1) return 0;
  const grazingRadiusKm = 500 * (ray.lengthKm / rootHeights) ** 2; // (26)
  return (1 - share) * Math.max(0, firstTermDb(ray, grazingRadiusKm, wave)); // (27)
}

/** h_se / h_req: the ray's least clearance, over the clearance at which it would lose nothing. */
function clearanceShare({ lengthKm, txM, rxM }: Ray, radiusKm: number, frequencyGhz: number) {
  const c = (txM - rxM) / (txM + rxM); // (24d)
  const m = (250 * lengthKm ** 2) / (radiusKm * (txM + rxM)); // (24e)
  const angle = Math.acos(1.5 * c * Math.sqrt((3 * m) / (m + 1) ** 3));
  const b = 2 * Math.sqrt((m + 1) / (3 * m)) * Math.cos((Math.PI + angle) / 3); // (24c)
  const txKm = (lengthKm * (1 + b)) / 2; // (24a)
  const rxKm = lengthKm - txKm; // (24b)
  const txAboveM = txM - (500 * txKm ** 2) / radiusKm;
  const rxAboveM = rxM - (500 * rxKm ** 2) / radiusKm;
  const clearanceM = (txAboveM * rxKm + rxAboveM * txKm) / lengthKm; // (23)
  const neededM = 17.456 * Math.sqrt((txKm * rxKm * wavelengthM(frequencyGhz)) / lengthKm); // (25)
  return clearanceM / neededM;
}
