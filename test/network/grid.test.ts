import * as turf from '@turf/turf';
import { cellToLatLng, getResolution, latLngToCell } from 'h3-js';
import { describe, expect, test } from 'vitest';
import {
  Area,
  check,
  compare,
  gridGeoJson,
  layGrid,
  preset,
  regionDensity,
  removeClass,
  withValues,
} from '../../src/index.ts';
import { signedArea } from '../../src/geo/ring.ts';
import { mosaic } from '../../src/network/grid/cells.ts';
import { checkGrid } from '../../src/network/grid/check-grid.ts';
import { h3Density } from '../../src/network/density.ts';
import { PRESET_IDS } from '../../src/plan/scenario.ts';
import { fc, germany, text, town } from '../support/areas.ts';
import { expectValid, expectWithin, trueAreaKm2 } from '../support/geometry.ts';

const area = await germany();
const sum = (values) => values.reduce((a, b) => a + b, 0);
const exported = (grid, options) => JSON.parse(text(gridGeoJson(grid, options)));
const german = layGrid(preset('german'), area);

describe('the national grid', () => {
  test.each(PRESET_IDS)(
    '%s is within one per cent or 3 sites of the table, with true hexagons',
    (name) => {
      const grid = layGrid(preset(name), area);
      const { features } = exported(grid);
      for (const planned of grid.plan.classes) {
        const cells = features.filter(({ properties }) => properties.morphology === planned.id);
        expect(Math.abs(cells.length - planned.sites)).toBeLessThanOrEqual(
          Math.max(3, 0.01 * planned.sites),
        );
        expect(
          Math.max(
            ...cells.map(({ geometry }) =>
              Math.abs(trueAreaKm2(geometry) / planned.cellAreaKm2 - 1),
            ),
          ),
        ).toBeLessThan(0.0005);
        // Turf's sphere is a little small at these latitudes.
        expect(
          Math.max(
            ...cells.map((cell) => Math.abs(turf.area(cell) / 1e6 / planned.cellAreaKm2 - 1)),
          ),
        ).toBeLessThan(0.005);
      }
    },
  );

  test('each site stands in its class and its state, by Turf’s reckoning', () => {
    const holder = ({ features }, point) =>
      features.find((entry) => turf.booleanPointInPolygon(point, entry)).properties;
    for (const { properties: site } of exported(german).features.filter(
      (_, index) => index % 20 === 0,
    )) {
      expect(holder(area.data.morphology, [site.lon, site.lat]).morphology).toBe(site.morphology);
      expect(holder(area.data.regions.state, [site.lon, site.lat]).name).toBe(site.state);
      expect(site.h3).toBe(latLngToCell(site.lat, site.lon, 9));
    }
  });

  test('the mosaic is valid, carries its sources, and adds up to the land or the region', () => {
    const whole = exported(german, { clip: true });
    for (const { geometry } of whole.features) expectValid(geometry);
    expect(whole).toMatchObject({ scenario: preset('german'), credits: area.data.credits });
    expect(whole.features.filter(({ properties }) => properties.siteId)).toHaveLength(
      german.sites.lon.length,
    );
    const km2 = ({ features }) => sum(features.map(({ geometry }) => trueAreaKm2(geometry)));
    expectWithin(km2(whole), km2(area.data.morphology), 1e-5);
    expectWithin(
      km2(exported(german, { clip: true, region: 'saarland' })),
      area.findRegion('10').shape.areaKm2,
      1e-3,
    );
  });

  test.each([{ sectors: 2 }, { sectors: 3 }, { 'urban.demandKbpsPerKm2': 900 }])(
    'follows the site area with %j',
    (changes) => {
      const grid = layGrid(withValues(preset('german'), changes), area);
      expect(grid.plan.totalSites).toBeGreaterThan(5500);
      expectWithin(grid.sites.lon.length, grid.plan.totalSites, 0.003);
    },
  );

  test('over 500,000 cells are refused, with the count', () => {
    expect(() => layGrid(withValues(preset('german'), { extraMarginDb: 45 }), area)).toThrow(
      /needs 1,\d{3},\d{3} sites.*limited to 500,000/,
    );
  });
});

describe('the check', () => {
  test('passes on the bundled map', () => {
    expect(check(area)).toMatchObject({ ok: true, misses: 0, inconsistencies: { length: 6 } });
  });

  test('fails on a wrong morphology', () => {
    const swapped = area.data.morphology.features.map((entry, index) => ({
      ...entry,
      properties: { morphology: ['suburban', 'urban', 'open'][index] },
    }));
    const result = check(
      new Area({ ...area.data, morphology: { features: swapped }, isReportArea: false }),
      preset('spanish'),
    );
    expect(result.figures.filter(({ ok }) => !ok)).toEqual([]);
    expect(result.grids[0].classes.map(({ ok }) => ok)).toEqual([false, false, true]);
  });

  test('fails if the mean over offsets is off, however well the chosen offset fits', () => {
    const classes = german.classes.map((entry) => ({
      ...entry,
      offsets: { ...entry.offsets, mean: 1.05 * entry.offsets.mean },
    }));
    expect(checkGrid({ ...german, classes }).ok).toBe(false);
  });
});

test('the mosaic adds up to the land, for any budget, lattice and latitude', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -12, max: 12 }),
      fc.constantFrom('hex', 'h3'),
      fc.integer({ min: -170, max: 170 }),
      fc.integer({ min: -60, max: 72 }),
      (extraMarginDb, lattice, lon, lat) => {
        const land = town([lon, lat]);
        const pieces = [
          ...mosaic(layGrid(withValues(preset('spanish'), { extraMarginDb, lattice }), land)),
        ];
        land.classIds.forEach((id, index) =>
          expectWithin(
            sum(
              pieces
                .filter(({ classIndex }) => classIndex === index)
                .flatMap(({ rings }) => rings.map(signedArea)),
            ),
            land.areaKm2(id),
            1e-6,
          ),
        );
      },
    ),
    { numRuns: 40 },
  );
});

test('H3 cells are the coarsest that fit inside the range', () => {
  const grid = layGrid(withValues(preset('german'), { lattice: 'h3' }), area);
  expect(grid.classes.map(({ h3Resolution }) => h3Resolution)).toEqual([7, 6, 5]);
  for (const { properties: site, geometry } of exported(grid).features.filter(
    (_, index) => index % 50 === 0,
  )) {
    const cornersKm = geometry.coordinates[0].map((corner) =>
      turf.distance([site.lon, site.lat], corner),
    );
    expect(Math.max(...cornersKm)).toBeLessThan(site.cellRangeKm);
    expect(Math.max(...cornersKm) * Math.sqrt(7)).toBeGreaterThan(site.cellRangeKm);
    expect(cellToLatLng(site.h3)[0]).toBeCloseTo(site.lat, 5);
    expect(getResolution(site.h3)).toBeLessThan(8);
  }
});

describe('density', () => {
  test.each(['state', 'district'])('by %s adds up to the total and the land', (level) => {
    const { regions } = regionDensity(german, level);
    german.classes.forEach(({ laidSites, mappedAreaKm2 }, index) => {
      expect(sum(regions.map(({ classes }) => classes[index].sites))).toBe(laidSites);
      expectWithin(sum(regions.map(({ classes }) => classes[index].areaKm2)), mappedAreaKm2, 1e-3);
    });
  });

  test('by H3 cell adds up too', () => {
    expect(sum(h3Density(german, 4).map(({ sites }) => sites))).toBe(german.sites.lon.length);
  });

  test('shares out the cost', () => {
    const { regions, totalSites } = regionDensity(
      layGrid(withValues(preset('spanish'), { reusedSiteCapital: 7 }), area),
      'state',
    );
    expect(sum(regions.map(({ presentValue }) => presentValue))).toBeCloseTo(7 * totalSites, 6);
  });
});

test('a comparison lists what differs, and its regions add up', () => {
  const result = compare(
    preset('german'),
    withValues(preset('german'), { eirpDbm: 23, 'open.areaKm2': 237_999 }),
    area,
  );
  expect(result.parameters).toEqual([
    { key: 'eirpDbm', classId: null, a: 31, b: 23 },
    { key: 'areaKm2', classId: 'open', a: 238_000, b: 237_999 },
  ]);
  expect(result.totalSites).toEqual({ a: 4695, b: 13_444, difference: 8749 });
  expectWithin(sum(result.regions.map(({ difference }) => difference)), 8749, 0.002);
});

test('land of a class that the scenario lacks is reported', () => {
  expect(
    layGrid(removeClass(preset('german'), 'urban'), town()).warnings.map(({ code }) => code),
  ).toEqual(['class-not-planned']);
});
