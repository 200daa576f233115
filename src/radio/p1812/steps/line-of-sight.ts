// P.1812 §4.2: free space, and the focusing that lessens its loss for short times.
import { lg } from '../../models/model.ts';
import type { Ray } from '../path.ts';
import type { Horizons } from './horizons.ts';

// Keeps the loss finite at the antenna itself.
const NEAREST_KM = 0.001;

/** L_bfs (8) */
export function freeSpaceDb({ lengthKm, txM, rxM }: Ray, frequencyGhz: number): number {
  const slantKm = Math.sqrt(lengthKm ** 2 + ((txM - rxM) / 1000) ** 2); // (8a)
  return 92.4 + 20 * lg(frequencyGhz * Math.max(slantKm, NEAREST_KM));
}

export interface LineOfSight {
  /** L_bfs (8) */
  freeSpaceDb: number;
  /** L_b0p (10) */
  lossDb: number;
  /** L_b0β (11) */
  anomalousDb: number;
}

export function lineOfSight(
  ray: Ray,
  { tx, rx }: Horizons,
  frequencyGhz: number,
  time: { timePercent: number; anomalousPercent: number },
): LineOfSight {
  const freeDb = freeSpaceDb(ray, frequencyGhz);
  const focusingDb = (percent: number) =>
    2.6 * (1 - Math.exp(-(tx.distanceKm + rx.distanceKm) / 10)) * lg(percent / 50); // (9)
  return {
    freeSpaceDb: freeDb,
    lossDb: freeDb + focusingDb(time.timePercent),
    anomalousDb: freeDb + focusingDb(time.anomalousPercent),
  };
}
