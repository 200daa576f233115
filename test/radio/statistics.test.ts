import { expect, test } from 'vitest';
import { buildingEntryDb, buildingEntrySpread } from '../../src/radio/building-entry.ts';
import {
  areaProbability,
  edgeProbability,
  marginForAreaDb,
  marginForEdgeDb,
} from '../../src/radio/fading.ts';
import { bestUplinkAllocation, rateKbps, sinrForRateDb } from '../../src/radio/rate.ts';

test('the quantile is good to 1e-7', () => {
  expect(marginForEdgeDb(0.9, 1)).toBeCloseTo(1.2815515655, 8);
});

test.each([
  [0.9, 6, 97.2],
  [0.95, 6, 98.7],
  [0.9, 10, 96.0],
  [0.95, 10, 98.2],
])('Jakes: %f at the edge with σ %d dB is %f per cent of the area', (edge, sigmaDb, percent) => {
  const marginDb = marginForEdgeDb(edge, sigmaDb);
  const area = areaProbability(marginDb, sigmaDb, 3.5);
  expect(100 * area).toBeCloseTo(percent, 1);
  expect(marginForAreaDb(area, sigmaDb, 3.5)).toBeCloseTo(marginDb, 6);
});

test.each([
  [40, 30, 2],
  [-5, 0.5, 3.5],
  [60, 12, 2],
  [3, 8, 6],
])(
  'Jakes equals the integral over the cell, at %d dB with σ %d dB',
  (marginDb, sigmaDb, exponent) => {
    const rings = Array.from({ length: 20_000 }, (_, ring) =>
      edgeProbability(marginDb - 5 * exponent * Math.log10((ring + 0.5) / 20_000), sigmaDb),
    );
    expect(areaProbability(marginDb, sigmaDb, exponent)).toBeCloseTo(
      rings.reduce((a, b) => a + b) / rings.length,
      5,
    );
  },
);

test.each([
  ['traditional', [14.1, 24.6, 27.8]],
  ['efficient', [31.6, 46.7, 51.1]],
])('P.2109 for %s buildings at 700 MHz', (building, expected) => {
  [0.5, 0.9, 0.95].forEach((probability, index) =>
    expect(buildingEntryDb(building, 700, probability)).toBeCloseTo(expected[index], 1),
  );
  const { medianDb, sigmaDb } = buildingEntrySpread(building, 700);
  expect(medianDb + marginForEdgeDb(0.9, sigmaDb)).toBeCloseTo(expected[1], 1);
});

test('TR 36.942 is attenuated, capped, and zero below -10 dB', () => {
  // At 0 dB, log2(1 + 1) is 1.
  expect(rateKbps('uplink', 10, 0)).toBeCloseTo(1800 * 0.4);
  expect(rateKbps('downlink', 10, 0)).toBeCloseTo(1800 * 0.6);
  expect([
    rateKbps('uplink', 10, 40),
    rateKbps('downlink', 10, 40),
    rateKbps('uplink', 10, -10.1),
  ]).toEqual([1800 * 2, 1800 * 4.4, 0]);
  expect(sinrForRateDb('uplink', 10, 720)).toBeCloseTo(0);
});

test('the best allocation spreads out until the SINR floor', () => {
  // 64 kbit/s needs 6 × 0.1082 = 0.649 of a block's noise on 6 blocks, 0.656 on 5, and 7 × 0.1 on 7.
  expect(bestUplinkAllocation(64, 25).blocks).toBe(6);
  expect(bestUplinkAllocation(1800, 25)).toEqual({ blocks: 25, sinrDb: expect.closeTo(0) });
});
