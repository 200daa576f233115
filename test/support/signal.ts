import { Plane } from '../../src/geo/plane.ts';
import { link, networkOf, onGround, preset, withValues } from '../../src/index.ts';
import { withAntennas } from '../../src/network/network.ts';
import { classIndexAt } from '../../src/network/sites.ts';
import { cellOf } from '../../src/plan/cell.ts';
import { lossDb } from '../../src/radio/propagation.ts';
import { district } from './ground.ts';

export const CENTRE = [9.5, 51];
export const THREE = [0, 120, 240].map((azimuthDeg) => ({ azimuthDeg }));
/** 120 dB at 1 km and 35 dB a decade, in every class. */
export const PLAIN_LAW = {
  model: 'custom',
  interceptDb: 120,
  slopeDbPerDecade: 35,
  mastHeightM: 30,
};

/** So many km east and north of the centre. */
export const placeAt = (eastKm, northKm) => new Plane(CENTRE).unproject(eastKm, northKm);

export function sitesAt(places, sectors) {
  return {
    lon: places.map(([lon]) => lon),
    lat: places.map(([, lat]) => lat),
    heightM: places.map(() => null),
    name: places.map((_, site) => `S${site + 1}`),
    ...(sectors && { sectors: places.map(() => sectors) }),
  };
}

/** On the example district's land. `antenna: null` chooses none. */
export function sectored(sites, { changes = {}, antenna = '3gpp', ground } = {}) {
  const network = networkOf(withValues(preset('spanish'), changes), district.area, sites);
  return withAntennas(onGround(network, ground), antenna ? { all: antenna } : undefined);
}

export const districtSites = (sectors = THREE) => ({
  ...district.sites,
  sectors: district.sites.lon.map(() => sectors),
});

const DEGREES = 180 / Math.PI;

/** TR 36.814, written out. */
export function gain3gpp(offDeg, depressionDeg, tiltDeg = 0) {
  const off = ((offDeg + 540) % 360) - 180;
  const horizontal = Math.min(12 * (off / 70) ** 2, 25);
  const vertical = Math.min(12 * ((depressionDeg - tiltDeg) / 10) ** 2, 20);
  return 16 - Math.min(horizontal + vertical, 25);
}

/** Every cell at a place, one by one and in double precision, with no range, tile, table or kernel. */
export function plainCells({ scenario, area, ground, sites }, to) {
  const entry = scenario.classes[classIndexAt(scenario, area, ...area.plane.project(...to))];
  const cell = cellOf(scenario, entry);
  return sites.lon.flatMap((lon, site) => {
    const from = [lon, sites.lat[site]];
    const [east, north] = new Plane(from).project(...to);
    const km = Math.hypot(east, north);
    return sites.sectors[site].map((sector) => {
      const heightM =
        sector.heightM ??
        sites.heightM[site] ??
        scenario.classes[sites.classIndex[site]].mastHeightM;
      const path = ground && link(scenario, area, ground, { from, to, mastHeightM: heightM });
      const fallM = path ? path.profile.heightM[0] - path.profile.heightM.at(-1) : 0;
      const curve = path ? (km * (157 - scenario.deltaN)) / (2 * 6371 * 157) : 0;
      const depressionDeg =
        DEGREES * Math.atan((fallM + heightM - entry.deviceHeightM) / 1000 / km + curve);
      const gainDbi = gain3gpp(
        DEGREES * Math.atan2(east, north) - sector.azimuthDeg,
        depressionDeg,
        sector.electricalTiltDeg,
      );
      const pathLossDb =
        path?.pathLossDb ?? lossDb({ ...cell.propagation, baseHeightM: heightM }, km);
      return {
        site,
        mw: 10 ** (((sector.powerDbm ?? 43) + gainDbi - pathLossDb) / 10),
        marginDb:
          ground && km > scenario.maxRangeKm
            ? -Infinity
            : cell.budget.maxPathLossDb - 16 + gainDbi - pathLossDb,
      };
    });
  });
}

/** On 25 blocks, with a noise figure of 7 dB. */
export const NOISE_DBM = -174 + 10 * Math.log10(4.5e6) + 7;

export function plainSinrDb(cells, load) {
  const best = Math.max(...cells.map(({ mw }) => mw));
  const all = cells.reduce((total, { mw }) => total + mw, 0);
  return 10 * Math.log10(best / (10 ** (NOISE_DBM / 10) + load * (all - best)));
}
