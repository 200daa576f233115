import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { allSteps, p1812Loss } from '../../src/radio/p1812/full.ts';
import { checkQuery } from '../../src/radio/p1812/query.ts';
import { exceededNormal } from '../../src/radio/p1812/steps/inverse-normal.ts';
import { InputError } from '../../src/text/problems.ts';

const CASES = '../shared/reference/p1812-cases.json';
const stepsOf = (query) => allSteps(checkQuery(query).checked);

/** The steps' values under the names of ITU's validation set, in the order they are computed. */
function symbols(query) {
  const steps = stepsOf(query);
  const { ray, climate, horizons, surfaces, lineOfSight, diffraction, blend } = steps;
  const { median, anomalous } = diffraction;
  return {
    d: ray.lengthKm,
    hts: ray.txM,
    hrs: ray.rxM,
    omega: climate.seaShare,
    dtm: climate.longestLandKm,
    dlm: climate.longestInlandKm,
    phi: climate.centreLatDeg,
    beta0: climate.anomalousPercent,
    ae: steps.radiusKm,
    dlt: horizons.tx.distanceKm,
    dlr: horizons.rx.distanceKm,
    thetaT: horizons.tx.elevationMrad,
    thetaR: horizons.rx.elevationMrad,
    theta: horizons.angularDistanceMrad,
    hst: surfaces.fitted.txM,
    hsr: surfaces.fitted.rxM,
    hstd: surfaces.diffraction.txM,
    hsrd: surfaces.diffraction.rxM,
    htcPrime: steps.smoothRay.txM,
    hrcPrime: steps.smoothRay.rxM,
    hstDuct: surfaces.ducting.txM,
    hsrDuct: surfaces.ducting.rxM,
    hte: steps.effectiveRay.txM,
    hre: steps.effectiveRay.rxM,
    hm: surfaces.ducting.roughnessM,
    Lbfs: lineOfSight.freeSpaceDb,
    Lb0p: lineOfSight.lossDb,
    Lb0beta: lineOfSight.anomalousDb,
    Lbulla50: median.bullingtonActualDb,
    Lbulls50: median.bullingtonSmoothDb,
    Ldsph50: median.sphericalDb,
    Ld50: median.diffractionDb,
    LbullaBeta: anomalous.bullingtonActualDb,
    LbullsBeta: anomalous.bullingtonSmoothDb,
    LdsphBeta: anomalous.sphericalDb,
    Ldbeta: anomalous.diffractionDb,
    Fi: diffraction.anomalousWeight,
    Ldp: diffraction.excessDb,
    Lbd50: diffraction.medianLossDb,
    Lbd: diffraction.lossDb,
    Lbs: steps.troposcatterDb,
    Lba: steps.ductingDb,
    Fj: blend.angleWeight,
    Fk: blend.distanceWeight,
    Lminb0p: blend.leastSightDb,
    Lminbap: blend.leastDuctingDb,
    Lbda: blend.diffractionAndDuctingDb,
    Lbam: blend.withoutScatterDb,
    Lbc: blend.lossDb,
    basicLossDb: p1812Loss(query).pathLossDb,
    fieldStrength1kwDbuVm: steps.fieldStrength1kwDbuVm,
    fieldStrengthDbuVm: p1812Loss(query).fieldStrengthDbuVm,
  };
}

function expectSymbols(query, expected) {
  const actual = symbols(query);
  expect(Object.keys(actual)).toEqual(expect.arrayContaining(Object.keys(expected)));
  for (const name of Object.keys(actual).filter((key) => key in expected))
    expect(Math.abs(actual[name] - expected[name]), name).toBeLessThan(1e-6);
}

describe.skipIf(!existsSync(CASES))('ITU’s validation set', () => {
  const { profiles, cases } = existsSync(CASES)
    ? JSON.parse(readFileSync(CASES, 'utf8'))
    : { cases: [] };
  function queryOf(id, points = Infinity) {
    const found = cases.find((each) => each.id === id);
    const lists = Object.entries(profiles[found.profile]).map(([name, list]) => [
      name,
      list.slice(0, points),
    ]);
    return { ...found, ...Object.fromEntries(lists) };
  }

  test('has 63 cases', () => expect(cases).toHaveLength(63));
  test.each(cases)('$id agrees in every value', ({ id, expected }) =>
    expectSymbols(queryOf(id), expected),
  );

  // Computed with the reference software, for what the set leaves out.
  const mobile = { frequencyMhz: 700, txHeightM: 35, rxHeightM: 1.5, polarisation: 'vertical' };
  const spread = (locationPercent) => ({ locationPercent, locationSigmaDb: 5.5 });
  test.each([
    ['b2iseac_rural_land_10km_2', mobile, { basicLossDb: 147.4964435 }],
    ['b2iseac_rural_land_10km_2', { ...mobile, ...spread(95) }, { basicLossDb: 156.5451067 }],
    ['rburg_2', mobile, { basicLossDb: 191.47983 }],
    ['rburg_rural_noclutter_los_2', spread(10), { basicLossDb: 111.9059605 }],
    ['rburg_1', { txLat: 75, rxLat: 75.5 }, { beta0: 0.327443348, basicLossDb: 168.0276922 }],
  ])('%s with %j', (id, changes, expected) =>
    expectSymbols({ ...queryOf(id), ...changes }, expected),
  );

  test('a receiver at sea couples into the duct and has no spread', () =>
    expectSymbols(
      { ...queryOf('b2iseac_0', 160), frequencyMhz: 700, ...spread(90) },
      { Lba: 134.0168989, basicLossDb: 134.6506877 },
    ));
});

function level({ lengthKm = 6, stepKm = 0.1, clutterM = 0, ...rest } = {}) {
  const distanceKm = Array.from(
    { length: Math.round(lengthKm / stepKm) + 1 },
    (_, i) => i * stepKm,
  );
  return {
    distanceKm,
    heightM: distanceKm.map(() => 0),
    clutterHeightM: distanceKm.map(() => clutterM),
    frequencyMhz: 700,
    txHeightM: 35,
    rxHeightM: 1.5,
    ...rest,
  };
}
const lossOf = (changes) => p1812Loss(level(changes)).pathLossDb;
const ENDS = { txLon: 7, txLat: 50, rxLon: 8, rxLat: 50 };

describe('known answers', () => {
  test.each([
    [0.03, [116.7, 143.3, 147.3, 149.7]],
    [0.1, [116.7, 137.7, 142.0, 144.8]],
    [1, [116.7, 127.7, 131.8, 135.0]],
  ])('6 km of level clutter, with points %d km apart', (stepKm, expected) => {
    const losses = [0, 10, 15, 20].map((clutterM) => lossOf({ stepKm, clutterM }));
    expect(losses.map((lossDb) => Number(lossDb.toFixed(1)))).toEqual(expected);
  });

  test('high antennas see free space', () => {
    const result = p1812Loss(
      level({ lengthKm: 10, frequencyMhz: 1000, txHeightM: 300, rxHeightM: 300, erpKw: 10 }),
    );
    expect(result.pathLossDb).toBeCloseTo(112.4, 6);
    expect(result.fieldStrengthDbuVm).toBeCloseTo(199.36 - 112.4 + 10, 6);
    expect(result).toMatchObject({ transHorizon: false, warnings: [] });
  });

  test('an edge that just touches the ray loses 6 dB, and Bullington’s correction', () => {
    // At this ΔN the earth's radius is 12,742 km.
    const heightM = [0, 100 - (500 * 25) / 12_742, 0];
    const query = {
      distanceKm: [0, 5, 10],
      heightM,
      frequencyMhz: 1000,
      txHeightM: 100,
      rxHeightM: 100,
      deltaN: 78.5,
    };
    expect(symbols(query).Lbulla50).toBeCloseTo(6.0329 + (1 - Math.exp(-6.0329 / 6)) * 10.2, 3);
  });

  test('zones change midway between points, and show where the coast is', () => {
    const zone = ['inland', 'inland', 'coastal', 'sea', 'sea', 'coastal', 'inland'];
    const steps = stepsOf(level({ stepKm: 1, zone }));
    expect(steps.climate).toMatchObject({
      seaShare: 2 / 6,
      longestLandKm: 2.5,
      longestInlandKm: 1.5,
    });
    expect(steps.coastKm).toEqual({ tx: 2.5, rx: 1.5 });
  });

  test('over open sea, β0 depends on the latitude alone, and ducts carry far at times', () => {
    const sea = { lengthKm: 200, stepKm: 1, zone: Array(201).fill('sea') };
    const equator = { txLon: 0, txLat: 0, rxLon: 2, rxLat: 0 };
    expect(symbols(level({ ...sea, ...equator })).beta0).toBeCloseTo(10 ** 1.67, 9);
    expect(symbols(level({ ...sea, ...ENDS, txLat: 75, rxLat: 75 })).beta0).toBeCloseTo(4.17, 9);
    const rare = p1812Loss(level({ ...sea, ...ENDS, timePercent: 1 }));
    expect(rare.pathLossDb).toBeLessThan(lossOf(sea) - 30);
    expect(rare.mechanisms.ductingDb).toBeLessThan(rare.mechanisms.troposcatterDb);
  });

  test('the normal quantile is the Recommendation’s approximation', () => {
    expect(exceededNormal(0.01)).toBeCloseTo(2.3267853749, 9);
    expect(exceededNormal(0.95)).toBeCloseTo(-1.6452114935, 9);
  });

  test('the spread between locations fades above the clutter, and grows indoors', () => {
    const extraDb = (path, place) =>
      lossOf({ ...path, ...place, locationPercent: 90 }) - lossOf(path);
    const quantile = 1.2817288;
    expect(extraDb({ clutterM: 10 })).toBeCloseTo(quantile * 1.949, 2);
    expect(extraDb({ clutterM: 10, rxHeightM: 15 })).toBeCloseTo((quantile * 1.949) / 2, 2);
    expect(extraDb({ clutterM: 10, rxHeightM: 21 })).toBeCloseTo(0, 6);
    const indoors = { locationSigmaDb: 3, buildingEntryDb: 14, buildingSigmaDb: 4 };
    expect(extraDb({ clutterM: 10 }, indoors)).toBeCloseTo(14 + quantile * 5, 5);
  });
});

describe('ranges', () => {
  const three = { distanceKm: [0, 1, 2], heightM: [0, 0, 0], clutterHeightM: [0, 0, 0] };
  test.each([
    [{ frequencyMhz: 7000 }, 'frequencyMhz is 7000, but must be a number from 30 to 6,000 MHz'],
    [{ txHeightM: undefined }, 'txHeightM is missing'],
    [{ rxHeightM: 0 }, 'rxHeightM is 0'],
    [{ deltaN: 157 }, 'deltaN is 157'],
    [{ n0: NaN }, 'n0 is NaN'],
    [{ timePercent: 90 }, 'timePercent is 90'],
    [{ timePercent: 10 }, 'txLon is missing; timePercent 10 needs it'],
    [{ txLon: 7, txLat: 50 }, 'rxLon is missing'],
    [{ buildingSigmaDb: 4 }, 'buildingEntryDb is missing'],
    [{ polarisation: 'circular' }, 'one of horizontal, vertical'],
    [{ distanceKm: [0, 1] }, 'at least 3 values'],
    [{ distanceKm: [1, 2, 3] }, 'distanceKm[0] is 1, but must be 0'],
    [{ distanceKm: [0, 1, 1] }, 'distanceKm[2] is 1, but must be greater'],
    [{ heightM: [0, 0, 0, 0] }, 'heightM has 4 values, but distanceKm has 3'],
    [{ heightM: [0, -32768, 0] }, 'heightM[1] is -32768'],
    [{ heightM: [0, null, 0] }, 'heightM[1] is null'],
    [{ zone: ['sea', 'lake', 'sea'] }, 'zone[1] is "lake"'],
  ])('%j is refused', (changes, message) => {
    const compute = () => lossOf({ ...three, ...changes });
    expect(compute).toThrow(InputError);
    expect(compute).toThrow(message);
  });

  test.each([
    [{ rxHeightM: 0.5 }, 'rxHeightM 0.5 m is outside'],
    [{ ...ENDS, txLat: 85 }, 'txLat 85'],
    [{ lengthKm: 0.2 }, 'Distance 0.2 km is outside'],
    [{ stepKm: 0.01, clutterM: 10 }, 'Clutter stands 10 m from an antenna'],
  ])('%j is computed with a warning', (changes, message) => {
    const { pathLossDb, warnings } = p1812Loss(level(changes));
    expect(pathLossDb).toBeGreaterThan(70);
    expect(warnings.map((each) => each.message)).toEqual([expect.stringContaining(message)]);
  });
});
