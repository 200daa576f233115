import { describe, expect, it } from 'vitest';
import { signalAt } from '../../src/index.ts';
import { quickFromDb } from '../../src/radio/decibels.ts';
import { bestUplinkRateKbps, rateKbps } from '../../src/radio/rate.ts';
import { district, randomPlaces } from '../support/ground.ts';
import {
  CENTRE,
  districtSites,
  gain3gpp,
  NOISE_DBM,
  placeAt,
  PLAIN_LAW,
  plainCells,
  plainSinrDb,
  sectored,
  sitesAt,
  THREE,
} from '../support/signal.ts';

const lg = Math.log10;
const downDeg = (km) => (Math.atan(0.0285 / km) * 180) / Math.PI;
const plain = (sites, { changes, ...rest } = {}) =>
  sectored(sites, { changes: { ...PLAIN_LAW, ...changes }, ...rest });

describe('cases with a closed answer', () => {
  it('gives a lone sector its budget, element by element', () => {
    const found = signalAt(
      plain(sitesAt([CENTRE], [{ azimuthDeg: 90, electricalTiltDeg: 4 }])),
      placeAt(2, 0),
    );
    const [lossDb, gainDbi] = [120 + 35 * lg(2), gain3gpp(0, downDeg(2), 4)];
    expect(found.servers).toMatchObject([{ name: 'S1', azimuthDeg: 90 }]);
    expect(found.servers[0].pathLossDb).toBeCloseTo(lossDb, 2);
    expect(found.servers[0].antennaGainDbi).toBeCloseTo(gainDbi, 2);
    expect(found.rsrpDbm).toBeCloseTo(43 - 10 * lg(300) + gainDbi - lossDb, 2);
    expect(found.sinrDb).toBeCloseTo(43 + gainDbi - lossDb - NOISE_DBM, 2);
    expect(found.downlinkKbps).toBeCloseTo(25 * 180 * 4.4);
    const uplinkSinrDb = 31 + gainDbi - lossDb - (-174 + 10 * lg(4.5e6) + 2);
    expect(found.uplinkKbps).toBeCloseTo(rateKbps('uplink', 25, uplinkSinrDb), 0);
  });

  it('leaves the front-to-back ratio, twice over, on the boresight of three sectors', () => {
    const network = plain(sitesAt([CENTRE], THREE), {
      changes: { basePowerDbm: 70, tiltDeg: downDeg(0.5) },
    });
    expect(signalAt(network, placeAt(0, 0.5)).sinrDb).toBeCloseTo(25 - 10 * lg(2), 2);
  });

  it.each([1, 0.5, 0.1])('gives 1 / load half way between two sites, at a load of %s', (load) => {
    const network = plain(sitesAt([placeAt(-0.5, 0), placeAt(0.5, 0)]), {
      antenna: null,
      changes: { basePowerDbm: 70 },
    });
    const found = signalAt(network, CENTRE, { load });
    expect(found.sinrDb).toBeCloseTo(-10 * lg(load), 2);
    expect(found.servers.map(({ antennaGainDbi }) => antennaGainDbi)).toEqual([16, 16]);
    expect(found.warnings.map(({ code }) => code)).toEqual(['sectors-ignored']);
  });

  it('takes a sector’s power before the cable, and its EIRP as it is', () => {
    const sectors = [
      { azimuthDeg: 0 },
      { azimuthDeg: 0, powerDbm: 40 },
      { azimuthDeg: 0, eirpDbm: 50 },
    ];
    const { servers } = signalAt(
      plain(sitesAt([CENTRE], sectors), { changes: { cableLossDb: 2 } }),
      placeAt(0, 1),
    );
    const eirpsDbm = servers.map(
      ({ rsrpDbm, pathLossDb, antennaGainDbi }) =>
        rsrpDbm + 10 * lg(300) + pathLossDb + 16 - antennaGainDbi,
    );
    eirpsDbm.forEach((eirpDbm, at) => expect(eirpDbm).toBeCloseTo([57, 54, 50][at], 3));
  });

  it('counts the class’s losses, and none of its margins', () => {
    const rsrpDbm = (changes) =>
      signalAt(plain(sitesAt([CENTRE], THREE), { changes }), placeAt(0, 1)).rsrpDbm;
    expect(rsrpDbm({ otherLossesDb: 12, deviceGainDbi: 2 })).toBeCloseTo(rsrpDbm({}) - 10, 3);
    expect(rsrpDbm({ fadingMarginDb: 15, extraMarginDb: 3 })).toBeCloseTo(rsrpDbm({}), 3);
  });

  it('measures distance and bearing truly, far off the map too', () => {
    const network = plain(sitesAt([[-34.9, -8.05]], [{ azimuthDeg: 35 }]));
    const [server] = signalAt(network, [-34.9, -8.04]).servers;
    expect(server.distanceKm).toBeCloseTo(1.106, 3);
    expect(server.antennaGainDbi).toBeCloseTo(gain3gpp(35, downDeg(1.106)), 2);
  });

  it('tabulates decibels closely', () => {
    for (let valueDb = -230; valueDb < 70; valueDb += 0.713)
      expect(Math.abs(10 * lg(quickFromDb(valueDb)) - valueDb)).toBeLessThan(0.0001);
  });

  it('finds the best uplink allocation', () => {
    for (let sinrDb = -15; sinrDb < 40; sinrDb += 0.37) {
      const rates = Array.from({ length: 25 }, (_, at) =>
        rateKbps('uplink', at + 1, sinrDb - 10 * lg(at + 1)),
      );
      expect(bestUplinkRateKbps(25, sinrDb)).toBeCloseTo(Math.max(...rates), 6);
    }
  });
});

describe.each([
  ['a flat earth', undefined, 0.02],
  ['terrain', district.ground, 0.1],
])('over %s', (_, ground, toleranceDb) => {
  it('equals a plain sum over all cells', () => {
    const sectors = [
      { azimuthDeg: 10, electricalTiltDeg: 3 },
      { azimuthDeg: 140, heightM: 18 },
      { azimuthDeg: 250, powerDbm: 46 },
    ];
    const network = sectored(districtSites(sectors), { ground });
    const errorsDb = randomPlaces(district.area, 40, 1).flatMap((place) => {
      const [found, cells] = [signalAt(network, place, { load: 0.6 }), plainCells(network, place)];
      expect(found.servers).toHaveLength(cells.length);
      expect(found.servers[0].rsrpDbm).toBeCloseTo(found.rsrpDbm, 3);
      return [
        found.sinrDb - plainSinrDb(cells, 0.6),
        found.marginDb - Math.max(...cells.map(({ marginDb }) => marginDb)),
      ];
    });
    // The kernel's clutter is a raster, so a path along a class's border may differ.
    const sorted = errorsDb.map(Math.abs).toSorted((a, b) => a - b);
    expect(sorted.at(ground ? -8 : -1)).toBeLessThan(toleranceDb);
  });
});

it('hears nothing beyond the range, and refuses bad options', () => {
  const network = plain(sitesAt([CENTRE], THREE));
  expect(signalAt(network, placeAt(0, 6), { interfererRangeKm: 5 })).toMatchObject({
    sinrDb: null,
    servers: [],
  });
  expect(() => signalAt(network, CENTRE, { load: 50 })).toThrow(/load is 50/);
  expect(() => signalAt(sectored(districtSites(), { ground: district.ground }), [3, 40])).toThrow(
    /no height/,
  );
});
