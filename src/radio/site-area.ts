export const HEXAGON_FACTOR = (3 * Math.sqrt(3)) / 2;

/** Site area over range squared. Three-sector sites stand 1.5 ranges apart. */
const AREA_FACTORS: Record<number, number> = {
  1: HEXAGON_FACTOR,
  2: 1.3,
  3: (9 * Math.sqrt(3)) / 8,
};

export function siteAreaKm2(rangeKm: number, sectors: number): number {
  return AREA_FACTORS[sectors]! * rangeKm ** 2;
}
