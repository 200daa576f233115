import { describe, expect, test } from 'vitest';
import {
  addClass,
  InputError,
  plan,
  preset,
  removeClass,
  renameClass,
  solve,
  withProfile,
  withValues,
} from '../../src/index.ts';
import { checkTables } from '../../src/plan/check-tables.ts';
import { isChoice } from '../../src/plan/parameters/definition.ts';
import { PARAMETERS } from '../../src/plan/parameters/index.ts';
import { matchingProfile, PROFILE_KINDS, profilesOf } from '../../src/plan/profiles.ts';
import { PRESET_IDS } from '../../src/plan/scenario.ts';
import { attempt } from '../../src/text/problems.ts';
import { fc, town } from '../support/areas.ts';

const planOf = (name, changes = {}, options) => plan(withValues(preset(name), changes), options);
const urban = (...args) => planOf(...args).classes[0];

describe('the report', () => {
  test.each([
    ['spanish', [1175, 1679, 354], [2.429, 4.836, 16.104], 3208],
    ['spanish-4700', [1716, 2464, 519], [2.01, 3.992, 13.291], 4699],
    ['german', [2354, 2015, 326], [1.716, 4.415, 16.782], 4695],
    ['german-99', [2436, 1940, 314], [1.687, 4.5, 17.104], 4690],
  ])('%s gives every figure of its tables', (name, sites, rangesKm, total) => {
    const result = planOf(name);
    expect(result.classes.map((entry) => entry.sites)).toEqual(sites);
    expect(result.classes.map((entry) => entry.cellRangeKm)).toEqual(
      rangesKm.map((km) => expect.closeTo(km, 3)),
    );
    expect(result.totalSites).toBe(total);
    expect(checkTables(name, result).filter(({ ok }) => !ok)).toEqual([]);
  });

  test('the check fails on a tenth of a dB', () => {
    expect(
      checkTables('german', planOf('german', { cableLossDb: 1.1 })).filter(({ ok }) => !ok).length,
    ).toBeGreaterThan(8);
  });

  test('the Spanish original needs 3,659 sites, and German with 23 dBm 13,444', () => {
    expect([
      planOf('spanish', { antennaGainDbi: 15 }).totalSites,
      planOf('german', { eirpDbm: 23 }).totalSites,
    ]).toEqual([3659, 13_444]);
  });
});

describe('solving for sites', () => {
  test.each([
    ['spanish', 2.903],
    ['german', 0.011],
    ['german-99', 0.019],
  ])('%s leaves %f dB at 4,700', (name, marginDb) => {
    const { extraMarginDb } = solve(preset(name), 4700);
    expect(extraMarginDb).toBeCloseTo(marginDb, 3);
    expect(planOf(name, { extraMarginDb }).totalSites).toBeLessThanOrEqual(4700);
    expect(planOf(name, { extraMarginDb: extraMarginDb + 0.001 }).totalSites).toBeGreaterThan(4700);
  });

  test('says so when no margin will do', () => {
    expect(() => solve(preset('german'), 2)).toThrow(
      expect.objectContaining({ code: 'no-solution' }),
    );
    expect(() => solve(withValues(preset('german'), { demandKbpsPerKm2: 500 }), 4700)).toThrow(
      'No extra margin',
    );
  });
});

describe('the budget', () => {
  test('gives Johnson’s 123.9 dB', () => {
    const changes = {
      eirpDbm: 23,
      resourceBlocks: 8,
      noiseFigureDb: 2.5,
      interferenceMarginDb: 2,
      sinrDb: 0.5,
      antennaGainDbi: 18,
      cableLossDb: 0,
      fadingMarginDb: 9,
      handoverGainDb: 2.5,
      otherLossesDb: 18,
    };
    expect(urban('german', changes).maxPathLossDb).toBeCloseTo(123.9, 1);
  });

  test('computes a given row again once one of its inputs is set', () => {
    expect(urban('spanish', { noiseFigureDb: 2 }).uplink.sensitivityDbm).toBeCloseTo(-100.47, 2);
    expect(urban('spanish', { sensitivityDbm: -99, noiseFigureDb: 3 }).uplink.sensitivityDbm).toBe(
      -99,
    );
    expect(
      urban('spanish', { areaAvailabilityPercent: 97.2 }).margins.edgeAvailabilityPercent,
    ).toBeCloseTo(90, 0);
  });

  test('takes the weaker link, and names it', () => {
    const fadingDb = 1.2815515655 * 10;
    const downlinkDb =
      43 + 16 - 1 - (-174 + 10 * Math.log10(25 * 180e3) + 7 - 7) - 4 - fadingDb + 2.5 - 26.14;
    expect(urban('german', { links: 'both' })).toMatchObject({
      limitingLink: 'downlink',
      maxPathLossDb: expect.closeTo(downlinkDb, 6),
    });
    expect(urban('german', { links: 'both', eirpDbm: 23 })).toMatchObject({
      limitingLink: 'uplink',
      maxPathLossDb: expect.closeTo(131.981 - 8, 3),
    });
  });

  test('turns a rate into SINR and blocks, within the carrier', () => {
    expect(urban('spanish', { uplinkRateKbps: 1800 }).uplink).toMatchObject({
      resourceBlocks: 25,
      sinrDb: expect.closeTo(0),
      sensitivityDbm: expect.closeTo(-174 + 66.532 + 2, 2),
    });
    expect(() => planOf('german', { uplinkRateKbps: 9001 })).toThrow(
      'urban.uplinkRateKbps is 9,001, but a carrier of 25 blocks allows 1 to 9,000',
    );
  });

  test('counts the spread of building entry once', () => {
    // With no slow fading, median plus margin at 90 % must be P.2109's own 90 % value, whatever σ was set.
    const { margins } = urban('german', {
      building: 'traditional',
      fadingSigmaDb: 0,
      otherSigmaDb: 6,
    });
    expect(margins.buildingEntryDb + margins.fadingMarginDb).toBeCloseTo(24.6, 1);
    expect(planOf('spanish', { building: 'traditional' }).warnings[0].code).toBe('spread-ignored');
  });

  test('flags a range beyond the model, and does not cap it', () => {
    const result = planOf('german', { otherLossesDb: 0, eirpDbm: 50 });
    expect(result.classes[2].cellRangeKm).toBeGreaterThan(100);
    expect(result.warnings[0].message).toMatch(/^Open: Distance .* outside the validity/);
  });

  test.each([
    [2, 1.3],
    [3, (9 * Math.sqrt(3)) / 8],
  ])('%d sectors serve %f × range²', (sectors, factor) => {
    const { cellAreaKm2, cellRangeKm } = urban('german', { sectors });
    expect(cellAreaKm2).toBeCloseTo(factor * cellRangeKm ** 2, 9);
  });
});

describe('capacity and cost', () => {
  // At 20 dB the whole cell runs at the cap: 25 blocks × 180 kHz × 2 bit/s/Hz = 9,000 kbit/s.
  const fast = { sinrDb: 20, otherLossesDb: 0, maxLoadPercent: 50 };

  test('the larger count wins, and the cell shrinks to it', () => {
    expect(urban('german', { ...fast, demandKbpsPerKm2: 1001 })).toMatchObject({
      limitedBy: 'capacity',
      sites: (18_000 * 1001) / 4500,
      cellAreaKm2: expect.closeTo(4500 / 1001, 6),
    });
    expect(urban('german', { ...fast, demandKbpsPerKm2: 10.1 })).toMatchObject({
      limitedBy: 'coverage',
      capacity: { sites: 41, cellThroughputKbps: expect.closeTo(9000) },
    });
    expect(urban('german', { ...fast, demandKbpsPerKm2: 10.1, sectors: 3 }).capacity.sites).toBe(
      14,
    );
  });

  test('throughput is the harmonic mean over the cell', () => {
    const entry = urban('german', {
      model: 'custom',
      interceptDb: 130,
      slopeDbPerDecade: 40,
      demandKbpsPerKm2: 1,
    });
    const secondsPerKbit = Array.from(
      { length: 5000 },
      (_, ring) =>
        1 / (4500 * Math.min(2, 0.4 * Math.log2(1 + 10 ** -0.7 / ((ring + 0.5) / 5000) ** 2))),
    );
    expect(
      entry.capacity.cellThroughputKbps / (5000 / secondsPerKbit.reduce((a, b) => a + b)),
    ).toBeCloseTo(1, 3);
  });

  test('demand per inhabitant takes people from the scenario or the map', () => {
    expect(
      urban('german', { demandKbpsPerInhabitant: 2, inhabitants: 1e6 }).capacity.demandKbps,
    ).toBe(2e6);
    const area = town();
    expect(urban('german', { demandKbpsPerInhabitant: 2 }, { area }).capacity.demandKbps).toBe(
      2 * area.inhabitants('urban'),
    );
    expect(() => planOf('german', { demandKbpsPerInhabitant: 2 })).toThrow(
      'urban.inhabitants needs a figure from the map',
    );
  });

  test('cost reuses what exists, and discounts the years', () => {
    const prices = {
      reusedSiteCapital: 100,
      reusedSiteYearly: 10,
      newSiteCapital: 300,
      newSiteYearly: 20,
      reusablePercent: 50,
      periodYears: 2,
      discountRatePercent: 10,
    };
    const [capital, yearly] = [2350 * 100 + 858 * 300, 2350 * 10 + 858 * 20];
    expect(planOf('spanish', prices).cost).toEqual({
      currency: 'EUR',
      reusedSites: 2350,
      newSites: 858,
      capital,
      yearly,
      presentValue: expect.closeTo(capital + yearly / 1.1 + yearly / 1.21, 6),
    });
    expect(planOf('spanish').cost).toBeNull();
    // Germany's sites cannot be reused anywhere else.
    expect(planOf('spanish', prices, { area: town() }).cost.reusedSites).toBe(0);
    expect(
      planOf('spanish', { ...prices, existingSites: 10 }, { area: town() }).cost.reusedSites,
    ).toBe(5);
  });
});

test('classes can be added, renamed and removed', () => {
  const added = withValues(addClass(preset('spanish'), 'Dense urban'), {
    'dense-urban.areaKm2': 1000,
    'dense-urban.correctionDb': 2.9,
  });
  // 2.9 dB more loss gives Table 2's urban cell of 10.49 km².
  expect(
    plan(removeClass(renameClass(added, 'open', 'Fields'), 'urban')).classes.map(
      ({ id, name, sites }) => [id, name, sites],
    ),
  ).toEqual([
    ['suburban', null, 1679],
    ['open', 'Fields', 354],
    ['dense-urban', 'Dense urban', 96],
  ]);
  expect(() => addClass(added, 'DENSE  urban')).toThrow('Two classes have the id "dense-urban"');
});

test('every ready-made profile gives a plan and is recognised again', () => {
  for (const kind of PROFILE_KINDS) {
    for (const id of profilesOf(kind).keys()) {
      const scenario = withProfile(preset('german'), kind, id);
      expect(plan(scenario).totalSites).toBeGreaterThan(0);
      expect(matchingProfile(scenario, kind)).toBe(id);
    }
  }
});

describe('properties', () => {
  const decibels = fc.double({ min: -15, max: 15, noNaN: true });

  test('more margin never needs fewer sites', () => {
    const options = fc.record({
      demandKbpsPerKm2: fc.constantFrom(0, 5, 200),
      links: fc.constantFrom('uplink', 'both'),
      model: fc.constantFrom('hata', 'rma-nlos', 'uma-nlos'),
    });
    fc.assert(
      fc.property(
        fc.constantFrom(...PRESET_IDS),
        options,
        decibels,
        decibels,
        (name, changes, a, b) => {
          const sitesAt = (extraMarginDb) => planOf(name, { ...changes, extraMarginDb }).totalSites;
          expect(sitesAt(Math.max(a, b))).toBeGreaterThanOrEqual(sitesAt(Math.min(a, b)));
        },
      ),
    );
  });

  test('any allowed values give finite figures or a clear error', () => {
    const valueOf = (parameter) =>
      isChoice(parameter)
        ? fc.constantFrom(...Object.keys(parameter.choices))
        : fc.oneof(
            fc.constantFrom(parameter.min, parameter.max),
            parameter.integer
              ? fc.integer(parameter)
              : fc.double({ min: parameter.min, max: parameter.max, noNaN: true }),
          );
    const change = fc.oneof(
      ...Object.entries(PARAMETERS).map(([key, parameter]) =>
        fc.tuple(fc.constant(key), valueOf(parameter)),
      ),
    );
    const area = town();
    fc.assert(
      fc.property(fc.array(change, { maxLength: 8 }), (changes) => {
        const result = attempt(() => planOf('german', Object.fromEntries(changes), { area }));
        const shown =
          result instanceof InputError
            ? result.message
            : JSON.stringify(result, (_, value) =>
                typeof value === 'number' ? String(value) : value,
              );
        expect(shown).not.toMatch(/NaN|Infinity|∞/);
      }),
      { numRuns: 1500 },
    );
  });
});
