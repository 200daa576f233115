// P.1812 Att. 2. An exact quantile would differ by up to 4.5e-4, and miss the validation set.

/** I(x): the value that a standard normal variable exceeds with this probability. */
export function exceededNormal(probability: number): number {
  if (probability > 0.5) return -exceededNormal(1 - probability);
  const t = Math.sqrt(-2 * Math.log(Math.max(probability, 1e-6))); // (95)
  const above = 2.515516698 + 0.802853 * t + 0.010328 * t ** 2;
  const below = 1 + 1.432788 * t + 0.189269 * t ** 2 + 0.001308 * t ** 3;
  return t - above / below; // (94)
}
