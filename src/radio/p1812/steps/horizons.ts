// P.1812 Att. 1 §4 and §5.1 to §5.5: what each antenna sees of the bare ground.
import type { Profile, Ray } from '../path.ts';
import { worstPoint } from './bullington.ts';

export interface Horizon {
  /** i_t or i_r, counted from 0. */
  point: number;
  /** d_lt (78) or d_lr (81), from its own antenna. */
  distanceKm: number;
  /** θ_t (77) or θ_r (79), (80). */
  elevationMrad: number;
}

export interface Horizons {
  /** (73) */
  transHorizon: boolean;
  tx: Horizon;
  rx: Horizon;
  /** θ (82) */
  angularDistanceMrad: number;
}

export function horizons(
  { distanceKm, heightM }: Profile,
  ray: Ray,
  radiusKm: number,
  frequencyGhz: number,
): Horizons {
  const { lengthKm, txM, rxM } = ray;
  const seenAtMrad = (riseM: number, awayKm: number) =>
    1000 * Math.atan(riseM / (1000 * awayKm) - awayKm / (2 * radiusKm));

  let tx = { point: 0, elevationMrad: -Infinity };
  let rx = tx;
  for (let point = 1; point < distanceKm.length - 1; point++) {
    const fromTx = seenAtMrad(heightM[point]! - txM, distanceKm[point]!); // (75)
    const fromRx = seenAtMrad(heightM[point]! - rxM, lengthKm - distanceKm[point]!); // (80)
    // In a tie, each antenna takes the point nearest to it.
    if (fromTx > tx.elevationMrad) tx = { point, elevationMrad: fromTx };
    if (fromRx >= rx.elevationMrad) rx = { point, elevationMrad: fromRx };
  }

  const directMrad = seenAtMrad(rxM - txM, lengthKm); // (76)
  const transHorizon = tx.elevationMrad > directMrad; // (73)
  if (!transHorizon) {
    const { point } = worstPoint(distanceKm, heightM, ray, radiusKm, frequencyGhz);
    tx = { point, elevationMrad: directMrad };
    rx = { point, elevationMrad: seenAtMrad(txM - rxM, lengthKm) }; // (79)
  }
  return {
    transHorizon,
    tx: { ...tx, distanceKm: distanceKm[tx.point]! },
    rx: { ...rx, distanceKm: lengthKm - distanceKm[rx.point]! },
    angularDistanceMrad: (1000 * lengthKm) / radiusKm + tx.elevationMrad + rx.elevationMrad,
  };
}
