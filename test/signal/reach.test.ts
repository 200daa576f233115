import { describe, expect, it } from 'vitest';
import { Frame } from '../../src/geo/raster.ts';
import { coverage, findGaps, link, onGround, rankFailures } from '../../src/index.ts';
import { withSites } from '../../src/network/network.ts';
import { reachField } from '../../src/network/reach/field.ts';
import { serviceAt } from '../../src/network/reach/point.ts';
import { district, randomPlaces } from '../support/ground.ts';
import {
  CENTRE,
  districtSites,
  placeAt,
  PLAIN_LAW,
  plainCells,
  sectored,
  sitesAt,
  THREE,
} from '../support/signal.ts';

const even = (gainDbi) => ({
  kind: 'tabulated',
  name: 'even',
  gainDbi,
  horizontalDb: [0],
  verticalDb: [0],
});
const marginAt = (network, place) =>
  serviceAt(network, ...network.area.plane.project(...place)).best.marginDb;
const MIXED = [
  { azimuthDeg: 10, electricalTiltDeg: 5 },
  { azimuthDeg: 200, heightM: 15 },
];

describe.each([
  ['a flat earth', undefined],
  ['terrain', district.ground],
])('reach with patterns over %s', (_, ground) => {
  it('replaces the budget’s gain, and never adds to it', () => {
    const changes = { extraMarginDb: 8 };
    const share = (options) =>
      coverage(sectored(district.sites, { ground, changes, ...options })).areaShare;
    expect(share({ antenna: even(16) })).toBeCloseTo(share({ antenna: null }), 2);
    expect(share({ antenna: even(22) })).toBeCloseTo(
      share({ antenna: null, changes: { extraMarginDb: 2 } }),
      2,
    );
    expect(share({ antenna: even(16), changes: { ...changes, antennaGainDbi: 3 } })).toBeCloseTo(
      share({ antenna: even(16) }),
      4,
    );
  });

  it('loses no path by giving up early', () => {
    const network = sectored(districtSites(MIXED), {
      ground,
      changes: { patternGainDbi: 24, extraMarginDb: 8 },
    });
    const frame = new Frame(district.area.boundsKm, 1, 1);
    const field = reachField(network, frame, { beyondReach: false });
    let reached = 0;
    for (let at = 0; at < frame.size; at++) {
      if (field.classIndex[at] < 0) continue;
      const service = serviceAt(
        network,
        ...frame.toKm(at % frame.width, Math.floor(at / frame.width)),
      );
      expect(field.sitesInReach[at]).toBe(service.sitesInReach);
      if (service.sitesInReach) reached++;
    }
    expect(reached).toBeGreaterThan(200);
  });

  it('counts a turned sector anew', () => {
    const sites = districtSites(MIXED);
    const network = sectored(sites, { ground });
    const before = coverage(network).areaShare;
    const turned = { ...sites, sectors: sites.sectors.with(2, [{ azimuthDeg: 100 }]) };
    const edited = coverage(withSites(network, turned)).areaShare;
    expect(edited).not.toBe(before);
    expect(edited).toBe(
      coverage(sectored(turned, { ground, changes: { periodYears: 3 } })).areaShare,
    );
  });
});

it('reaches the area that a sector’s pattern encloses', () => {
  const changes = { ...PLAIN_LAW, verticalWidthDeg: 90 };
  const network = sectored(sitesAt([CENTRE], [{ azimuthDeg: 45 }]), { changes });
  let expectedKm2 = 0;
  for (let offDeg = -179.5; offDeg < 180; offDeg++) {
    const lossDb = network.plan.classes[0].maxPathLossDb - Math.min(25, 12 * (offDeg / 70) ** 2);
    expectedKm2 += (Math.PI / 360) * (10 ** ((lossDb - 120) / 35)) ** 2;
  }
  const [{ areaKm2 }] = rankFailures(network);
  expect(areaKm2 / expectedKm2).toBeCloseTo(1, 1);
  const landKm2 = findGaps(network)[0].areaKm2 + areaKm2;
  expect(coverage(network).areaShare * landKm2).toBeCloseTo(areaKm2, 1);
});

it('is not capped by maxRangeKm on a flat earth', () => {
  const share = (maxRangeKm) =>
    coverage(sectored(districtSites(), { changes: { maxRangeKm } })).areaShare;
  expect(share(1)).toBe(share(30));
});

it('lets a sector’s power count only where the downlink is planned and limits', () => {
  const margin = (changes, sector) =>
    marginAt(
      sectored(sitesAt([CENTRE], [{ azimuthDeg: 0, ...sector }]), { changes }),
      placeAt(0, 2),
    );
  const weak = { links: 'both', basePowerDbm: 20 };
  expect(margin({}, { powerDbm: 5 })).toBe(margin({}, {}));
  expect(margin(weak, { powerDbm: 15 })).toBeCloseTo(margin(weak, {}) - 5, 3);
  expect(margin(weak, { powerDbm: 60 })).toBeCloseTo(margin({}, {}), 3);
});

describe('over terrain', () => {
  const network = sectored(districtSites(MIXED), { ground: district.ground });

  it('shows the same patterns in the flat figure', () => {
    expect(coverage(network).flat.areaShare).toBeCloseTo(
      coverage(onGround(network, undefined)).areaShare,
      2,
    );
  });

  it('gives a link the margin of its best sector', () => {
    const { scenario, area, ground, sites, antennas } = network;
    for (const to of randomPlaces(area, 10, 2)) {
      const from = [sites.lon[0], sites.lat[0]];
      const found = link(scenario, area, ground, {
        from,
        to,
        mastHeightM: sites.heightM[0],
        antennas,
        sectors: MIXED,
      });
      const own = plainCells(network, to).filter(({ site }) => site === 0);
      expect(found.marginDb).toBeCloseTo(Math.max(...own.map(({ marginDb }) => marginDb)), 2);
      expect(found.maxPathLossDb - found.pathLossDb).toBeCloseTo(found.marginDb, 6);
    }
  });

  it('sweeps a fine map with the patterns too', () => {
    const lone = sectored(sitesAt([CENTRE], [...THREE.slice(1), MIXED[1]]), {
      ground: district.ground,
    });
    const frame = new Frame([-8, -8, 8, 8], 0.1, 1);
    const { marginDb } = reachField(lone, frame);
    const errorsDb = [];
    for (let at = 50; at < frame.size; at += 97) {
      const service = serviceAt(
        lone,
        ...frame.toKm(at % frame.width, Math.floor(at / frame.width)),
      );
      if (service) errorsDb.push(Math.abs(marginDb[at] - service.best.marginDb));
    }
    expect(errorsDb.toSorted((a, b) => a - b)[errorsDb.length >> 1]).toBeLessThan(0.7);
  });
});
