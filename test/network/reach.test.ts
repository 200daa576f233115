import * as turf from '@turf/turf';
import { fromArrayBuffer } from 'geotiff';
import { describe, expect, test } from 'vitest';
import { gapsGeoJson } from '../../src/formats/write/gaps.ts';
import { marginGeoTiff } from '../../src/formats/write/geotiff.ts';
import { densityAt } from '../../src/geo/population.ts';
import {
  coverage,
  findGaps,
  layGrid,
  networkOf,
  pathLoss,
  preset,
  rankFailures,
  regionDensity,
} from '../../src/index.ts';
import { withSites } from '../../src/network/network.ts';
import { frameOver, reachField } from '../../src/network/reach/field.ts';
import { serviceAt } from '../../src/network/reach/point.ts';
import { Discs } from '../../src/network/footprints/discs/discs.ts';
import { mastsIn } from '../../src/network/footprints/of-network.ts';
import { reachFrom } from '../../src/network/reach/reach.ts';
import { finish } from '../../src/network/work/work.ts';
import { germany, sitesAt, text, town } from '../support/areas.ts';
import { expectValid, expectWithin, trueAreaKm2 } from '../support/geometry.ts';
import { reachOracle, sample, shareOf } from '../../scripts/oracle.ts';

const scenario = preset('spanish');
const HALF_POINT = 0.005;

describe('the nominal grid', async () => {
  const area = await germany();
  const grid = layGrid(scenario, area);
  const result = coverage(grid);
  const oracle = reachOracle(scenario, area, grid.sites);
  const people = ({ x, y }) => densityAt(area.population, x, y);

  function expectAgreement({ areaShare, populationShare }, shape) {
    const points = sample(oracle, shape, 60_000);
    expect(Math.abs(areaShare - shareOf(points))).toBeLessThan(HALF_POINT);
    expect(Math.abs(populationShare - shareOf(points, 1, people))).toBeLessThan(HALF_POINT);
  }

  test('reaches about 95 % of the land and 90 % of urban land', () => {
    expect(result.areaShare).toBeCloseTo(0.95, 1.7);
    expect(result.classes[0].areaShare).toBeCloseTo(0.9, 1.7);
  });

  test('agrees with random sampling per class', () => {
    for (const entry of result.classes) expectAgreement(entry, area.shape(entry.id));
  });

  test.each([
    ['state', 'Saarland'],
    ['state', 'Hamburg'],
    ['district', 'Schweinfurt'],
    ['district', 'Köln'],
    ['district', 'Kusel'],
  ])('agrees with random sampling in the %s %s', (level, name) => {
    expectAgreement(
      result.regions[level].find((region) => region.name === name),
      area.findRegion(name).shape,
    );
  });

  test('has as many sites as its regions need', () => {
    expectWithin(
      result.regions.state.reduce((total, { neededSites }) => total + neededSites, 0),
      result.sites,
      0.003,
    );
  });
});

describe('a few sites', () => {
  const area = town();
  const sites = {
    ...sitesAt([10, 50], [10.03, 50], [9.7, 49.8], [-170, -50]),
    heightM: [null, 60, null, null],
  };
  const network = networkOf(scenario, area, sites);
  const oracle = reachOracle(scenario, area, sites);

  test('one site reaches a disc of the point’s class, at the height of its own', () => {
    const { classes } = coverage(networkOf(scenario, area, sitesAt([10, 50])));
    expectWithin(classes[0].areaShare * area.areaKm2('urban'), Math.PI * 2.429 ** 2, 0.005);
    // The suburbs start 5.4 km out, beyond what a 30 m mast reaches there.
    expect(classes[1].areaShare).toBe(0);
  });

  test.each([1, 2])('own heights count, with %d in reach', (sitesInReach) => {
    for (const { id, areaShare } of coverage(network, { sitesInReach }).classes) {
      expect(
        Math.abs(areaShare - shareOf(sample(oracle, area.shape(id), 80_000), sitesInReach)),
      ).toBeLessThan(HALF_POINT);
    }
  });

  test('an edit gives what a fresh count gives', () => {
    const count = (discs, of) => reachFrom(of, finish(discs.count(mastsIn(of))));
    const [model, other] = [scenario, preset('german')].map((own) => new Discs(own, area));
    count(other, networkOf(preset('german'), area, sites));
    expect(count(new Discs(scenario, area, other), network)).toEqual(count(model, network));
    for (const edited of [
      { ...sites, lat: sites.lat.with(1, 50.1) },
      sitesAt([10, 50]),
      sitesAt(),
      sites,
    ]) {
      const next = networkOf(scenario, area, edited);
      expect(regionDensity(withSites(network, edited), 'state')).toEqual(
        regionDensity(next, 'state'),
      );
      expect(count(model, next)).toEqual(count(new Discs(scenario, area), next));
    }
  });

  test('a site’s rank is what its failure costs', () => {
    const [worst] = rankFailures(network);
    const without = { ...sites, lon: sites.lon.with(worst.site, 100) };
    const lostShare =
      coverage(network).populationShare -
      coverage(networkOf(scenario, area, without)).populationShare;
    expect(worst.site).toBe(1);
    expectWithin(worst.people, lostShare * 205_000, 0.01);
  });

  test('the map’s field agrees with the definition', () => {
    const { frame, marginDb, server, sitesInReach, classIndex } = reachField(
      network,
      frameOver(area.boundsKm, 2000),
    );
    for (let at = 0; at < frame.size; at++) {
      const exact = serviceAt(
        network,
        frame.xKm(at % frame.width),
        frame.yKm(Math.floor(at / frame.width)),
      );
      expect(classIndex[at]).toBe(exact?.classIndex ?? -1);
      if (exact)
        expect([sitesInReach[at], server[at], marginDb[at]]).toEqual([
          exact.sitesInReach,
          exact.best.site,
          expect.closeTo(exact.best.marginDb, 1),
        ]);
    }
  });

  test('the gaps are valid polygons that hold the land out of reach', () => {
    const { features } = JSON.parse(text(gapsGeoJson(network, findGaps(network))));
    for (const { geometry } of features) expectValid(geometry);
    const landKm2 = area.classIds.reduce((total, id) => total + area.areaKm2(id), 0);
    expectWithin(
      features.reduce((total, { geometry }) => total + trueAreaKm2(geometry), 0),
      (1 - coverage(network).areaShare) * landKm2,
      0.005,
    );
    expect(
      [
        [10.4, 50.25],
        [10, 50],
      ].map((point) => turf.booleanPointInPolygon(point, features[0])),
    ).toEqual([true, false]);
  });

  test('the GeoTIFF has the margin in the right place', async () => {
    const image = await (await fromArrayBuffer((await marginGeoTiff(network)).buffer)).getImage();
    const [[west, north], [stepLon, stepLat], [band]] = [
      image.getOrigin(),
      image.getResolution(),
      await image.readRasters(),
    ];
    const marginDb =
      band[
        Math.floor((49.75 - north) / stepLat) * image.getWidth() +
          Math.floor((9.6 - west) / stepLon)
      ];
    const { pathLossDb } = pathLoss({
      frequencyMhz: 700,
      baseHeightM: 35,
      environment: 'open',
      distanceKm: turf.distance([9.7, 49.8], [9.6, 49.75]),
    });
    expect(marginDb).toBeCloseTo(137.3 - pathLossDb, 0.5);
    expect(image.getGeoKeys().GeographicTypeGeoKey).toBe(4326);
  });
});
