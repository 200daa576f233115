/** The longest round length (1, 2 or 5 times a power of ten) that fits. */
export function scaleBarKm(maxKm: number): number {
  const decade = 10 ** Math.floor(Math.log10(maxKm));
  return decade * [5, 2, 1].find((factor) => factor * decade <= maxKm)!;
}
