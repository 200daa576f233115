// What each of a set of points hears: its best server, and the sum of all other cells.
import { gainDbi } from '../../radio/antennas/gain.ts';
import { quickFromDb } from '../../radio/decibels.ts';
import { bonusDb } from '../paths/beams.ts';
import type { PathClass } from '../paths/paths.ts';
import type { Points } from '../paths/search.ts';
import type { Task } from '../work/work.ts';
import { tilesOf, type Radiator, type TileLinks } from './links.ts';
import { UplinkSums, type UplinkClass, type UplinkTerms } from './uplink-sums.ts';

/** Powers are of the whole carrier at full load, outdoors, into an isotropic antenna, before the class's offset. */
export interface Heard {
  /** The strongest cell, or -1. */
  server: Int32Array;
  serverMw: Float32Array;
  othersMw: Float32Array;
  /** The strongest cell of any other site, or -1. */
  disturber: Int32Array;
  disturberMw: Float32Array;
  /** The path loss to the server, less its antenna's gain. */
  couplingDb: Float32Array;
  /** The budget's, as reach has it: a point is in reach from 0 on. */
  marginDb: Float32Array;
}

export function unheard(count: number): Heard {
  return {
    server: new Int32Array(count).fill(-1),
    serverMw: new Float32Array(count),
    othersMw: new Float32Array(count),
    disturber: new Int32Array(count).fill(-1),
    disturberMw: new Float32Array(count),
    couplingDb: new Float32Array(count).fill(Infinity),
    marginDb: new Float32Array(count).fill(-Infinity),
  };
}

export interface HearInput {
  radiators: Radiator[];
  points: Points;
  /** No site further away than this reaches a point, though it may disturb it. */
  reachKm: number;
  /** Without patterns, the margin is the budget's own. */
  hasPatterns: boolean;
  /** To sum what the devices at these points do to the other cells, too. */
  uplink?: UplinkClass[] | undefined;
}

export const hearTask: Task<HearInput, Heard & Partial<UplinkTerms>> = {
  name: 'hear',
  run(paths, input) {
    const { radiators, points } = input;
    const heard = unheard(points.xKm.length);
    const sums = input.uplink && new UplinkSums(radiators, input.uplink);
    const powersMw = new Float64Array(radiators.flatMap(({ tier }) => tier.beams).length);
    for (const tile of tilesOf(paths, radiators, points)) {
      const slots = sums?.slotsOf(tile.near);
      for (let row = 0; row < tile.members.length; row++) {
        const point = tile.members[row]!;
        const classIndex = points.classIndex[point]!;
        hearPoint(input, tile, row, paths.setup.classes[classIndex]!, heard, powersMw);
        if (heard.marginDb[point]! >= 0)
          sums?.add(heard.server[point]!, heard.serverMw[point]!, classIndex, slots!, powersMw);
      }
    }
    return { ...heard, ...sums?.terms() };
  },
};

/** Also fills `powersMw`, beam after beam of the tile's radiators. */
function hearPoint(
  { radiators, reachKm, hasPatterns }: HearInput,
  tile: TileLinks,
  row: number,
  own: PathClass,
  heard: Heard,
  powersMw: Float64Array,
): void {
  const { near, distanceKm, bearingDeg, depressionDeg } = tile;
  const point = tile.members[row]!;
  // Throughout, the disturber is the strongest cell so far that is not on the server's site.
  let server = -1;
  let serverSite = -1;
  let serverMw = 0;
  let disturber = -1;
  let disturberMw = 0;
  let othersMw = 0;
  let marginDb = -Infinity;
  let heardCount = 0;
  for (let column = 0, link = row * near.length; column < near.length; column++, link++) {
    const lossDb = tile.lossDb[link]!;
    const { tier, site, firstCell } = radiators[near[column]!]!;
    const { beams } = tier;
    if (lossDb === Infinity) {
      for (let at = 0; at < beams.length; at++) powersMw[heardCount++] = 0;
      continue;
    }
    const mayReach = distanceKm[link]! <= reachKm;
    const towardsDeg = bearingDeg[link]!;
    const downDeg = depressionDeg[link]!;
    for (let at = 0; at < beams.length; at++) {
      const beam = beams[at]!;
      const gainDb = gainDbi(beam, towardsDeg, downDeg);
      const powerMw = quickFromDb(beam.feedDbm + gainDb - lossDb);
      powersMw[heardCount++] = powerMw;
      if (mayReach) {
        const gainedDb = hasPatterns ? bonusDb(beam, own, gainDb) : 0;
        marginDb = Math.max(marginDb, own.allowedDb - lossDb + gainedDb);
      }
      if (powerMw > serverMw) {
        if (site !== serverSite) {
          disturber = server;
          disturberMw = serverMw;
        }
        othersMw += serverMw;
        server = firstCell + beam.sector;
        serverSite = site;
        serverMw = powerMw;
        heard.couplingDb[point] = lossDb - gainDb;
      } else {
        othersMw += powerMw;
        if (powerMw <= disturberMw || site === serverSite) continue;
        disturber = firstCell + beam.sector;
        disturberMw = powerMw;
      }
    }
  }
  heard.server[point] = server;
  heard.serverMw[point] = serverMw;
  heard.othersMw[point] = othersMw;
  heard.disturber[point] = disturber;
  heard.disturberMw[point] = disturberMw;
  heard.marginDb[point] = marginDb;
}
