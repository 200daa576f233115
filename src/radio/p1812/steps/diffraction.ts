// P.1812 §4.3.5: the diffraction loss for a percentage of time, between its values at two radii.
import type { DeltaBullington } from './delta-bullington.ts';
import { exceededNormal } from './inverse-normal.ts';
import type { LineOfSight } from './line-of-sight.ts';

export interface Diffraction {
  /** At a_e. */
  median: DeltaBullington;
  /** At a_β. */
  anomalous: DeltaBullington;
  /** F_i (40) */
  anomalousWeight: number;
  /** L_dp (41) */
  excessDb: number;
  /** L_bd50 (42) */
  medianLossDb: number;
  /** L_bd (43) */
  lossDb: number;
}

export function diffraction(
  median: DeltaBullington,
  anomalous: DeltaBullington,
  sight: LineOfSight,
  { timePercent, anomalousPercent }: { timePercent: number; anomalousPercent: number },
): Diffraction {
  const anomalousWeight =
    timePercent > anomalousPercent
      ? exceededNormal(timePercent / 100) / exceededNormal(anomalousPercent / 100)
      : 1;
  const changeDb = anomalousWeight * (anomalous.diffractionDb - median.diffractionDb);
  const excessDb = median.diffractionDb + (timePercent < 50 ? changeDb : 0);
  return {
    median,
    anomalous,
    anomalousWeight,
    excessDb,
    medianLossDb: sight.freeSpaceDb + median.diffractionDb,
    lossDb: sight.lossDb + excessDb,
  };
}
