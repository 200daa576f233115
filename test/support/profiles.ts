import { seededRandom } from '../../src/geo/random.ts';

/** An evenly spaced profile and a link over it: level to alpine, bare to built up, 30 MHz to 6 GHz. */
export function randomRadial(seed, maxPoints = 300) {
  const random = seededRandom(1812, seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const points = 3 + Math.floor(random() * (maxPoints - 2));
  const stepKm = pick(0.03, 0.1, 0.1, 0.25, 1);
  const roughnessM = pick(0, 0.3, 2, 8, 25);
  const built = pick(0, 0.3, 1);
  // Whole metres make ties, as real files do.
  const rounded = pick(Math.round, (value) => value);

  const [heightM, clutterHeightM] = [[], []];
  let [groundM, riseM, clutterM] = [500 * random(), 0, 0];
  for (let point = 0; point < points; point++) {
    riseM = 0.8 * riseM + roughnessM * (2 * random() - 1);
    groundM = Math.max(-100, groundM + riseM);
    if (random() < 0.2) clutterM = random() < built ? pick(10, 15, 20) : 0;
    heightM.push(rounded(groundM));
    clutterHeightM.push(clutterM);
  }
  return {
    radial: { stepKm, heightM, clutterHeightM, distanceKm: heightM.map((_, i) => i * stepKm) },
    link: {
      frequencyMhz: pick(30, 150, 400, 700, 700, 2600, 6000),
      txHeightM: pick(2, 15, 35, 60, 300),
      rxHeightM: pick(1, 1.5, 1.5, 10, 40),
      deltaN: pick(25, 38, 45, 70),
    },
  };
}
