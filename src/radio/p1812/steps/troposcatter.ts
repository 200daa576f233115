// P.1812 §4.4: scatter in the troposphere.
import { lg } from '../../models/model.ts';

/** L_bs (44) */
export function troposcatterDb(
  lengthKm: number,
  angularDistanceMrad: number,
  { frequencyGhz, timePercent, n0 }: { frequencyGhz: number; timePercent: number; n0: number },
): number {
  const frequencyDb = 25 * lg(frequencyGhz) - 2.5 * lg(frequencyGhz / 2) ** 2; // (45)
  return (
    190.1 +
    frequencyDb +
    20 * lg(lengthKm) +
    0.573 * angularDistanceMrad -
    0.15 * n0 -
    10.125 * lg(50 / timePercent) ** 0.7
  );
}
