/** A regular hexagon's area over its radius squared: the cell area of the report's Tables 1 and 2. */
export const HEXAGON_FACTOR = (3 * Math.sqrt(3)) / 2;

/**
 * Site area over range squared. Three-sector sites stand 1.5 ranges apart, and each owns √3 / 2 of that
 * distance squared. The factor for two sectors is a planners' convention, from no standard.
 */
const AREA_FACTORS: Record<number, number> = {
  1: HEXAGON_FACTOR,
  2: 1.3,
  3: (9 * Math.sqrt(3)) / 8,
};

export function siteAreaKm2(rangeKm: number, sectors: number): number {
  return AREA_FACTORS[sectors]! * rangeKm ** 2;
}
