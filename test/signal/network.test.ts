import { fromArrayBuffer } from 'geotiff';
import { describe, expect, it } from 'vitest';
import {
  adoptedMargins,
  coverage,
  layGrid,
  networkOf,
  preset,
  report,
  signal,
  signalAt,
  signalGeoTiff,
  withValues,
} from '../../src/index.ts';
import { pickSites } from '../../src/network/sites.ts';
import { worstDisturbers } from '../../src/network/signal/cells.ts';
import { quantiles } from '../../src/network/signal/percentiles.ts';
import { district, randomPlaces } from '../support/ground.ts';
import {
  CENTRE,
  districtSites,
  NOISE_DBM,
  placeAt,
  PLAIN_LAW,
  plainCells,
  plainSinrDb,
  sectored,
  sitesAt,
} from '../support/signal.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const toDb = (ratio) => 10 * Math.log10(ratio);
const strongest = (cells) =>
  cells.findIndex(({ mw }) => mw === Math.max(...cells.map((cell) => cell.mw)));

it('weighs percentiles', () => {
  expect(quantiles([5, 1, 3], [1, 8, 1], [0.05, 0.79, 0.85, 0.95])).toEqual([1, 1, 3, 5]);
  expect(quantiles([7, 7], undefined, [0.5])).toEqual([7]);
  expect(quantiles([1, 2], [0, 0], [0.5])).toBeNull();
});

describe('beside a plain sum at random places', () => {
  const network = sectored(districtSites());
  const result = signal(network, { load: 0.5 });
  const reached = randomPlaces(district.area, 4000, 3)
    .map((place) => plainCells(network, place))
    .filter((cells) => cells.some(({ marginDb }) => marginDb >= 0));

  it('has the same distribution, on the land that coverage counts', () => {
    const sinrsDb = reached.map((cells) => plainSinrDb(cells, 0.5)).toSorted((a, b) => a - b);
    for (const share of [5, 50, 90])
      expect(
        Math.abs(
          result.sinrDb.area[`p${share}`] - sinrsDb[Math.floor((share / 100) * sinrsDb.length)],
        ),
      ).toBeLessThan(0.4);
    const landKm2 = sum(district.area.classIds.map((id) => district.area.areaKm2(id)));
    expect(result.areaKm2 / landKm2).toBeCloseTo(coverage(network).areaShare, 2);
    expect(sum(result.cells.map(({ people }) => people))).toBeCloseTo(result.people, 2);
  });

  it('has the same uplink rise at each cell', () => {
    const targetSnr = 10 ** ((-100 - (NOISE_DBM - 5)) / 10);
    const servers = reached.map(strongest);
    const served = result.cells.map(
      (_, cell) => servers.filter((server) => server === cell).length,
    );
    result.cells.forEach(({ uplinkRiseDb }, victim) => {
      const inr = sum(
        reached.map((cells, at) =>
          servers[at] === victim
            ? 0
            : (targetSnr * cells[victim].mw) / cells[servers[at]].mw / served[servers[at]],
        ),
      );
      expect(Math.abs(uplinkRiseDb - toDb(1 + 0.5 * inr))).toBeLessThan(0.4);
    });
  });
});

describe('the noise rise', () => {
  // Two cells with the same pattern on one mast hear every device alike.
  const twins = sectored(
    sitesAt([CENTRE], [{ azimuthDeg: null }, { azimuthDeg: null, powerDbm: 40 }]),
    {
      changes: { ...PLAIN_LAW, sensitivityDbm: null, sinrDb: 3 },
    },
  );

  it.each([1, 0.25, 0])('is 1 + load × SNR in the uplink, at a load of %s', (load) => {
    const { cells } = signal(twins, { load });
    expect(cells[0].uplinkRiseDb).toBe(0);
    expect(cells[1].uplinkRiseDb).toBeCloseTo(toDb(1 + load * 10 ** 0.3), 3);
  });

  it('is the twin’s power at the edge in the downlink, and can be adopted', () => {
    const { noiseRise } = signal(twins);
    const widest = noiseRise.find(({ id }) => id === 'open');
    const edgeDb = toDb(
      1 + 10 ** ((40 + 16 - twins.plan.classes[2].maxPathLossDb - NOISE_DBM) / 10),
    );
    expect(widest.downlink.edgeDb - edgeDb).toBeGreaterThan(0);
    expect(widest.downlink.edgeDb - edgeDb).toBeLessThan(0.6);
    const adopted = withValues(twins.scenario, adoptedMargins(noiseRise)).classes[2];
    expect(adopted.downlinkInterferenceMarginDb).toBeCloseTo(widest.downlink.edgeDb, 1);
    expect(adopted.interferenceMarginDb).toBe(0);
  });
});

describe('cells', () => {
  it('load is demand over rate, where every rate is the peak', () => {
    const changes = {
      ...PLAIN_LAW,
      extraMarginDb: 15,
      demandKbpsPerKm2: 1500,
      demandKbpsPerInhabitant: 0.5,
      downlinkDemandRatio: 2,
    };
    const [cell] = signal(sectored(sitesAt([CENTRE]), { antenna: null, changes })).cells;
    const demandKbps = 1500 * cell.areaKm2 + 0.5 * cell.people;
    expect(cell.uplinkLoad).toBeCloseTo(demandKbps / (4500 * 2), 3);
    expect(cell.downlinkLoad).toBeCloseTo((2 * demandKbps) / (4500 * 4.4), 3);
    expect(cell.overloaded).toBe(true);
  });

  it('have no load without demand, and the high mast disturbs most', () => {
    const places = [-1, 0, 1].flatMap((east) =>
      [-1, 0, 1].map((north) => placeAt(5 * east, 5 * north)),
    );
    const sites = { ...sitesAt(places), heightM: places.map((_, site) => (site === 4 ? 90 : 30)) };
    const { cells } = signal(sectored(sites, { antenna: null }));
    expect(cells[0]).toMatchObject({ uplinkLoad: null, overloaded: false });
    expect(worstDisturbers(cells)[0].name).toBe('S5');
  });
});

it('measures what its range leaves out, and warns', () => {
  const network = sectored(districtSites(), { antenna: null, changes: { extraMarginDb: 12 } });
  const [near, far] = [7, 14].map((interfererRangeKm) => signal(network, { interfererRangeKm }));
  expect(near.leftOut.meanDb).toBeGreaterThan(1);
  expect(near.sinrDb.area.p50).toBeGreaterThan(far.sinrDb.area.p50 + 1);
  expect(near.warnings.map(({ code }) => code)).toContain('range-capped');
  expect(signal(network)).toMatchObject({ interfererRangeKm: 60, leftOut: { meanDb: 0 } });
});

it('has no figures where nothing is in reach', () => {
  for (const places of [[], [[20, 40]]])
    expect(signal(sectored(sitesAt(places)))).toMatchObject({
      areaKm2: 0,
      sinrDb: { area: null },
      noiseRise: [],
      leftOut: null,
    });
});

it('writes maps whose pixels are the points’ own figures', async () => {
  const network = sectored(districtSites(), { ground: district.ground });
  for (const [layer, valueOf] of [
    ['rsrp', (found) => found.rsrpDbm],
    ['sinr', (found) => found.sinrDb],
    ['rate', (found) => found.downlinkKbps],
    ['server', ({ servers: [best] }) => 3 * best.site + best.sector + 1],
  ]) {
    const bytes = await signalGeoTiff(network, { layer, resolutionM: 1000, load: 0.3 });
    const image = await (await fromArrayBuffer(bytes.buffer)).getImage();
    const [[values], [west, north], [stepLon, stepLat]] = [
      await image.readRasters(),
      image.getOrigin(),
      image.getResolution(),
    ];
    for (const [column, row] of [
      [10, 12],
      [20, 15],
    ]) {
      const found = signalAt(
        network,
        [west + (column + 0.5) * stepLon, north + (row + 0.5) * stepLat],
        { load: 0.3 },
      );
      expect(values[row * image.getWidth() + column] / valueOf(found)).toBeCloseTo(1, 1);
    }
  }
});

it('is a section of the report once an antenna is chosen', async () => {
  const html = async (network) =>
    new TextDecoder().decode(
      await report(layGrid(network.scenario, network.area), 'html', {
        own: { name: 'Mine', network },
      }),
    );
  expect(await html(sectored(districtSites()))).toMatch(
    /Signal: Mine[^]*Noise rise against the budget[^]*Worst disturbers/,
  );
  expect(await html(sectored(districtSites(), { antenna: null }))).not.toContain('Noise rise');
});

it('maps a flat earth as far as the sites reach, whatever the cap on paths over terrain', async () => {
  const sizeWith = async (maxRangeKm) => {
    const scenario = withValues(preset('spanish'), { maxRangeKm });
    const network = networkOf(scenario, district.area, pickSites(district.sites, [0]));
    const bytes = await signalGeoTiff(network, { layer: 'rsrp', resolutionM: 1000 });
    const image = await (await fromArrayBuffer(bytes.buffer)).getImage();
    return [image.getWidth(), image.getHeight()];
  };
  // Open land is reached up to 16 km.
  expect(await sizeWith(2)).toEqual(await sizeWith(15));
});
