export const BLOCK_KHZ = 180;
// Rounded as in the report. kT at 290 K is 0.025 dB higher, which would add 14 sites to Table 4.
const THERMAL_NOISE_DBM_PER_HZ = -174;

/** Thermal noise in the allocation, plus noise figure and SINR, as in the report's Tables 3 and 5. */
export function sensitivityDbm(blocks: number, noiseFigureDb: number, sinrDb: number): number {
  return (
    THERMAL_NOISE_DBM_PER_HZ + 10 * Math.log10(blocks * BLOCK_KHZ * 1000) + noiseFigureDb + sinrDb
  );
}
