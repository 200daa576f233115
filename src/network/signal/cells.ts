// Each cell's land, its load from the demand there, and the harm that it does to others.
import { hasDemand } from '../../plan/budget-rows.ts';
import { toDb } from '../../radio/decibels.ts';
import { MIN_SINR_DB, rateKbps, type Direction } from '../../radio/rate.ts';
import type { CellId } from './air.ts';
import type { Hearing } from './hearing.ts';
import type { Levels } from './levels.ts';

/** A point counts as disturbed under this SINR. */
const DISTURBED_DB = 0;

export interface CellFigures extends CellId {
  lon: number;
  lat: number;
  /** Where it is the best server, in reach. */
  areaKm2: number;
  people: number | null;
  /** The share of its blocks that the demand there needs; null if the scenario has no demand. */
  uplinkLoad: number | null;
  downlinkLoad: number | null;
  /** Whether either is over the scenario's highest load. */
  overloaded: boolean;
  uplinkRiseDb: number;
  /** Land in reach with an SINR under 0 dB, on which it is the strongest cell of another site. */
  disturbedKm2: number;
  disturbedPeople: number | null;
  /** What the SINR there would gain on average if it fell silent. */
  disturbanceDb: number;
}

/** A sample's uplink demand. A class's stated inhabitants are spread like the map's, or else evenly. */
function demandKbpsOf({ air: { network }, samples }: Hearing): (point: number) => number {
  const { scenario, area } = network;
  const byClass = scenario.classes.map((entry, index) => {
    const mapped =
      entry.demandKbpsPerInhabitant > 0 && samples.people ? area.inhabitants(entry.id) : 0;
    const inhabitantsKbps = entry.demandKbpsPerInhabitant * (entry.inhabitants ?? mapped ?? 0);
    const perKm2 = entry.demandKbpsPerKm2 + (mapped ? 0 : inhabitantsKbps / area.areaKm2(entry.id));
    return {
      perSample: perKm2 * samples.sampleKm2[index]!,
      perPerson: mapped ? inhabitantsKbps / mapped : 0,
    };
  });
  return (point) => {
    const { perSample, perPerson } = byClass[samples.points.classIndex[point]!]!;
    return perSample + perPerson * (samples.people?.[point] ?? 0);
  };
}

export function cellFigures(hearing: Hearing, levels: Levels, load: number): CellFigures[] {
  const { air, heard, reached, uplinkInr } = hearing;
  const { scenario, sites } = air.network;
  const [nobody, idle] = [reached.people ? 0 : null, hasDemand(scenario) ? 0 : null];
  const cells = air.cells.map((id, cell): CellFigures => ({
    ...id,
    lon: sites.lon[id.site]!,
    lat: sites.lat[id.site]!,
    areaKm2: 0,
    people: nobody,
    uplinkLoad: idle,
    downlinkLoad: idle,
    overloaded: false,
    uplinkRiseDb: toDb(1 + load * uplinkInr[cell]!),
    disturbedKm2: 0,
    disturbedPeople: nobody,
    disturbanceDb: 0,
  }));
  const demandKbps = demandKbpsOf(hearing);
  // Under the least SINR a device gets nothing; it is charged as if it just got the least rate.
  const carrierKbps = (direction: Direction, sinrDb: number) =>
    rateKbps(direction, scenario.carrierBlocks, Math.max(MIN_SINR_DB, sinrDb));

  reached.members.forEach((point, at) => {
    const [areaKm2, people] = [reached.areaKm2[at]!, reached.people?.[at]];
    const [server, disturber] = [cells[heard.server[point]!]!, cells[heard.disturber[point]!]];
    const sinrDb = levels.sinrDb(point);
    server.areaKm2 += areaKm2;
    if (people) server.people! += people;
    if (idle !== null) {
      const uplinkKbps = demandKbps(point);
      server.uplinkLoad! += uplinkKbps / carrierKbps('uplink', levels.uplinkSinrDb(point));
      server.downlinkLoad! +=
        (uplinkKbps * scenario.downlinkDemandRatio) / carrierKbps('downlink', sinrDb);
    }
    if (!disturber || sinrDb >= DISTURBED_DB || load === 0) return;
    disturber.disturbedKm2 += areaKm2;
    if (people) disturber.disturbedPeople! += people;
    disturber.disturbanceDb += areaKm2 * levels.disturbanceDb(point);
  });
  for (const cell of cells) {
    if (cell.disturbedKm2 > 0) cell.disturbanceDb /= cell.disturbedKm2;
    cell.overloaded = 100 * fullerLoad(cell) > scenario.maxLoadPercent;
  }
  return cells;
}

const fullerLoad = ({ uplinkLoad, downlinkLoad }: CellFigures) =>
  Math.max(uplinkLoad ?? 0, downlinkLoad ?? 0);

/** By load, or without demand by people and then land. */
export function busiestCells(cells: CellFigures[]): CellFigures[] {
  return cells
    .filter(({ areaKm2 }) => areaKm2 > 0)
    .toSorted(
      (a, b) =>
        fullerLoad(b) - fullerLoad(a) || (b.people ?? 0) - (a.people ?? 0) || b.areaKm2 - a.areaKm2,
    );
}

/** By land times dB. */
export function worstDisturbers(cells: CellFigures[]): CellFigures[] {
  const harm = (cell: CellFigures) => cell.disturbedKm2 * cell.disturbanceDb;
  return cells.filter((cell) => harm(cell) > 0).toSorted((a, b) => harm(b) - harm(a));
}
