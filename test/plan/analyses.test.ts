import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  incident,
  lossCurves,
  margins,
  plan,
  preset,
  rateCurves,
  readScenario,
  sweep,
  tornado,
  withValues,
} from '../../src/index.ts';
import { checkText } from '../../src/plan/check-text.ts';
import { columnsOf, valueInUse } from '../../src/plan/values.ts';

const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits));
const after = (scenario, step) =>
  margins(scenario).classes.map(({ steps }) => steps.find(({ id }) => id === step).remainingDb);

describe('the margin ledger', () => {
  test('gives the report’s remainders', () => {
    expect(after(preset('german'), 'building')).toEqual(near([17.64, 15.64, 13.64]));
    expect(after(preset('german'), 'device')).toEqual(near([9.64, 7.64, 5.64]));
    expect(after(preset('german-99'), 'availability')).toEqual(near([6.27, 4.27, 2.27]));
    // Tables 3 and 5 differ by five sites, which is the last hundredth of a dB.
    expect(after(preset('german'), 'availability')).toEqual(near([6.28, 4.28, 2.28]));
    expect(checkText().filter(({ ok }) => !ok)).toEqual([]);
  });

  test('shows a deficit, and charges nothing twice', () => {
    expect(after(withValues(preset('german'), { ledgerBodyLossDb: 10 }), 'device')).toEqual(
      near([-0.36, -2.36, -4.36]),
    );
    const indoorHandheld = withValues(preset('german'), { building: 'traditional', eirpDbm: 23 });
    expect(after(indoorHandheld, 'device')).toEqual(near([26.14, 24.14, 22.14]));
  });

  test('finds 12 + 11 = 23 dB in the Spanish cell edge, and 26 dB in all', () => {
    const [sinrDb, bandwidthDb, definitionDb, extraMarginDb, totalDb] = near([
      12, 10.97, 22.97, 2.9, 25.87,
    ]);
    expect(margins(preset('spanish')).classes[0].cellEdge).toEqual({
      sinrDb,
      bandwidthDb,
      definitionDb,
      extraMarginDb,
      totalDb,
    });
  });
});

describe('sensitivity', () => {
  test('a sweep passes through the known counts', () => {
    const { points, current } = sweep(preset('german'), 'eirpDbm', { from: 23, to: 31, steps: 2 });
    expect([...points, current].map(({ totalSites }) => totalSites)).toEqual([13_444, 4695, 4695]);
  });

  test('classes that differ keep their difference', () => {
    expect(
      sweep(preset('german'), 'otherLossesDb', { from: 26.14, to: 34.14, steps: 2 }),
    ).toMatchObject({
      referenceClass: 'urban',
      points: [{ totalSites: 4695 }, { totalSites: 13_444 }],
    });
  });

  test('an impossible point has a reason in place of a count', () => {
    expect(
      sweep(preset('german'), 'resourceBlocks', { from: 25, to: 26, steps: 2 }).points[1],
    ).toMatchObject({ totalSites: null, note: { template: expect.stringContaining('carrier') } });
  });

  test('the tornado ranks by swing, and leaves out what is masked or computed', () => {
    const { bars } = tornado(preset('spanish'));
    expect(bars.find(({ key }) => key === 'antennaGainDbi').sitesIfLower).toBe(3659);
    const swings = bars.map((bar) => Math.abs(bar.sitesIfHigher - bar.sitesIfLower));
    expect(swings).toEqual(swings.toSorted((a, b) => b - a));
    expect(bars.map(({ key }) => key)).toContain('sensitivityDbm');
    expect(bars.map(({ key }) => key)).not.toContain('noiseFigureDb');
  });

  test('curves meet the budget at the range', () => {
    expect(lossCurves(preset('spanish')).map(({ edge }) => edge.value)).toEqual(
      near([137.3, 137.3, 137.3]),
    );
    expect(
      rateCurves(withValues(preset('german'), { uplinkRateKbps: 500 }), 'uplink').map(
        ({ edge }) => edge.value,
      ),
    ).toEqual(near([500, 500, 500]));
  });
});

describe('an incident', () => {
  const urban = (changes) => incident(withValues(preset('german'), changes)).classes[0];

  test('near the mast, users share the carrier’s 9,000 kbit/s', () => {
    expect(
      urban({ incidentDistanceKm: 0.05, incidentUplinkKbps: 800, incidentUsers: 11 }),
    ).toMatchObject({ maxUsers: 11, served: true });
    expect(
      urban({ incidentDistanceKm: 0.05, incidentUplinkKbps: 800, incidentUsers: 12 }).served,
    ).toBe(false);
    expect(
      urban({ incidentDistanceKm: 0.05, links: 'both', incidentDownlinkKbps: 5000 }),
    ).toMatchObject({ maxUsers: Math.floor((4500 * 4.4) / 5000), limitingLink: 'downlink' });
  });

  test('at the edge a video fails, though messages pass', () => {
    expect(urban({ incidentDistanceKm: 1.7, incidentUplinkKbps: 800 }).maxUsers).toBe(0);
    expect(urban({ incidentDistanceKm: 1.7, incidentUplinkKbps: 30 }).maxUsers).toBeGreaterThan(20);
  });
});

test('each value knows whether it is given, assumed, computed or changed', () => {
  const scenario = withValues(preset('spanish'), { cableLossDb: 1 });
  const [column] = columnsOf(scenario, plan(scenario));
  const about = (key) => Object.values(valueInUse(column, key)).slice(1);
  expect(about('sensitivityDbm')).toEqual(['given', false, 'Report, section 3']);
  expect(about('unitemisedLossDb')).toEqual(['assumed', false, undefined]);
  expect(about('areaAvailabilityPercent')).toEqual(['computed', false, undefined]);
  expect(about('cableLossDb')).toEqual(['given', true, undefined]);
});

describe('the worked examples', () => {
  const example = (name) => plan(readScenario(readFileSync(`examples/${name}.json`)));
  const noiseDbm = (blocks) => -174 + 10 * Math.log10(blocks * 180e3) + 2;

  test('HD video takes the whole carrier', () => {
    const sinrDb = 10 * Math.log10(2 ** (3000 / 4500 / 0.4) - 1);
    expect(example('hd-video-uplink').classes[0].maxPathLossDb).toBeCloseTo(
      23 + 16 - 1 - (noiseDbm(25) + sinrDb) - 1.28155 * 8 - 1 + 2.5,
      3,
    );
  });

  test('indoors, the median and the spread of P.2109 come off', () => {
    const sigmaDb = Math.hypot(8, (24.6 - 14.1) / 1.28155);
    expect(example('indoor-handhelds').classes[0].maxPathLossDb).toBeCloseTo(
      23 + 16 - 1 - (noiseDbm(2) - 7) - 1.28155 * sigmaDb - 1 + 2.5 - 14.1 - 3,
      0,
    );
  });

  test('450 MHz wins back more than its smaller antenna loses', () => {
    const gainDb = (26.2 - (1.1 * 1.5 - 1.56)) * Math.log10(700 / 450) - 3;
    expect(example('450-mhz').classes[0].cellRangeKm).toBeCloseTo(
      1.716 * 10 ** (gainDb / (44.9 - 6.55 * Math.log10(30))),
      2,
    );
  });

  test.each(['hd-video-uplink', 'indoor-handhelds', '450-mhz'])(
    'the docs give the count of %s',
    (name) => {
      expect(readFileSync('docs/examples.md', 'utf8')).toContain(
        `**${example(name).totalSites.toLocaleString('en')} sites**`,
      );
    },
  );
});
