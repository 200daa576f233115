import { describe, expect, test } from 'vitest';
import { pathLoss } from '../../src/index.ts';
import { MODELS } from '../../src/radio/models/index.ts';
import { lossDb, rangeKm } from '../../src/radio/propagation.ts';
import { fc } from '../support/areas.ts';
import { hasReference, readReference } from '../../scripts/reference-data.ts';

const lg = Math.log10;
const loss = (query) => pathLoss({ frequencyMhz: 700, distanceKm: 1, ...query }).pathLossDb;

describe('extended Hata', () => {
  test.skipIf(!hasReference)('matches all 600 of SEAMCAT’s values within 0.01 dB', () => {
    const rows = readReference('reference/extended-hata.csv')
      .toString()
      .trim()
      .split('\n')
      .slice(1);
    const errors = rows.map((row) => {
      const [frequencyMhz, distanceKm, baseHeightM, mobileHeightM, environment, expected] =
        row.split(',');
      return Math.abs(
        loss({ frequencyMhz, distanceKm, baseHeightM, mobileHeightM, environment }) - expected,
      );
    });
    expect(errors).toHaveLength(600);
    expect(Math.max(...errors)).toBeLessThan(0.01);
  });

  test('at 1 km is the intercept, less the class’s gain', () => {
    const urban =
      69.6 +
      26.2 * lg(700) -
      13.82 * lg(30) -
      ((1.1 * lg(700) - 0.7) * 1.5 - (1.56 * lg(700) - 0.8));
    expect(loss({})).toBeCloseTo(urban, 9);
    expect(loss({ environment: 'suburban' })).toBeCloseTo(urban - 2 * lg(25) ** 2 - 5.4, 9);
    expect(loss({ environment: 'open' })).toBeCloseTo(
      urban - 4.78 * lg(700) ** 2 + 18.33 * lg(700) - 40.94,
      9,
    );
  });

  test('is free space up to 40 m, and straight in lg d from there to 100 m', () => {
    expect(loss({ distanceKm: 0.02 })).toBeCloseTo(
      32.4 + 20 * lg(700) + 10 * lg(0.02 ** 2 + 0.0285 ** 2),
      9,
    );
    expect(loss({ distanceKm: Math.sqrt(0.04 * 0.1) })).toBeCloseTo(
      (loss({ distanceKm: 0.04 }) + loss({ distanceKm: 0.1 })) / 2,
      9,
    );
  });

  test('steepens beyond 20 km', () => {
    const alpha = 1 + (0.14 + 1.87e-4 * 700 + 1.07e-3 * 30) * lg(2.5) ** 0.8;
    expect(loss({ distanceKm: 50 }) - loss({})).toBeCloseTo(
      (44.9 - 6.55 * lg(30)) * lg(50) ** alpha,
      9,
    );
  });

  test('refuses a frequency that it lacks, and warns of a distance that it extrapolates', () => {
    expect(() => loss({ frequencyMhz: 3500 })).toThrow(
      'frequencyMhz is 3,500 MHz, but Hata (extended) allows 30 to 3,000 MHz',
    );
    expect(pathLoss({ frequencyMhz: 700, distanceKm: 150 }).warnings[0].message).toContain(
      '0 to 100 km',
    );
  });
});

test.each([
  ['rma-los', 35, 10, [77.3784, 87.2965, 108.5577, 140.3896]],
  ['rma-nlos', 35, 5, [77.3784, 95.7718, 133.5223, 160.5169]],
  ['uma-los', 25, 5, [72.938, 86.2362, 109.7252, 137.6794]],
  ['uma-nlos', 25, 5, [82.5131, 106.1356, 144.7641, 172.0753]],
])('%s gives ns-3’s values at 5 GHz', (model, baseHeightM, farKm, expected) => {
  [0.01, 0.1, 1, farKm].forEach((distanceKm, index) => {
    expect(
      Math.abs(loss({ model, baseHeightM, distanceKm, frequencyMhz: 5000 }) - expected[index]),
    ).toBeLessThan(0.01);
  });
});

test('the custom model is its intercept, slope and correction', () => {
  expect(
    loss({
      model: 'custom',
      interceptDb: 120,
      slopeDbPerDecade: 38,
      correctionDb: 4,
      distanceKm: 10,
    }),
  ).toBeCloseTo(120 + 38 + 4, 9);
});

test('range inverts loss, for every model', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const paths = fc.record({
    model: fc.constantFrom(...Object.keys(MODELS)),
    environment: fc.constantFrom('urban', 'suburban', 'open'),
    frequencyMhz: number(30, 3000),
    baseHeightM: number(10, 200),
    mobileHeightM: number(1.2, 10),
    interceptDb: number(80, 140),
    slopeDbPerDecade: number(20, 50),
    correctionDb: number(-10, 10),
  });
  fc.assert(
    fc.property(paths, number(0.01, 100), (path, distanceKm) => {
      expect(rangeKm(path, lossDb(path, distanceKm)) / distanceKm).toBeCloseTo(1, 6);
    }),
    { numRuns: 1000 },
  );
});
