// The radio cell of one class: how far it reaches, and what it carries on the way.
import { assertPossible, lossDb, rangeKm, type Propagation } from '../radio/propagation.ts';
import { rateKbps, type Direction } from '../radio/rate.ts';
import { linkBudget, type Budget, type Link } from './budget.ts';
import type { Scenario, ScenarioClass } from './scenario.ts';

export interface Cell {
  budget: Budget;
  propagation: Propagation;
  carrierBlocks: number;
  /** 0 if the budget closes nowhere, Infinity if everywhere. */
  rangeKm: number;
}

export function propagationOf({ frequencyMhz }: Scenario, entry: ScenarioClass): Propagation {
  return {
    model: entry.model,
    environment: entry.environment,
    interceptDb: entry.interceptDb,
    slopeDbPerDecade: entry.slopeDbPerDecade,
    lineFrequencyMhz: entry.lineFrequencyMhz,
    lineMastHeightM: entry.lineMastHeightM,
    lineDeviceHeightM: entry.lineDeviceHeightM,
    correctionDb: entry.correctionDb,
    frequencyMhz,
    baseHeightM: entry.mastHeightM,
    mobileHeightM: entry.deviceHeightM,
  };
}

export function cellOf(scenario: Scenario, entry: ScenarioClass): Cell {
  const propagation = propagationOf(scenario, entry);
  assertPossible(propagation);
  const budget = linkBudget(scenario, entry);
  return {
    budget,
    propagation,
    carrierBlocks: scenario.carrierBlocks,
    rangeKm: rangeKm(propagation, budget.maxPathLossDb),
  };
}

/** The SINR on the link's own blocks, with every margin of the budget still held. */
export function sinrAtDb(cell: Cell, link: Link, distanceKm: number): number {
  return link.sinrDb + link.maxPathLossDb - lossDb(cell.propagation, distanceKm);
}

/** What one device achieves on 1, 2, … blocks of the carrier, its power spread over them. */
export function uplinkRatesKbps(cell: Cell, pathLossDb: number): number[] {
  const { uplink } = cell.budget;
  const sinrDb = uplink.sinrDb + uplink.maxPathLossDb - pathLossDb;
  return Array.from({ length: cell.carrierBlocks }, (_, index) =>
    rateKbps('uplink', index + 1, sinrDb + 10 * Math.log10(uplink.resourceBlocks / (index + 1))),
  );
}

/** The best uplink rate where the loss is `marginDb` short of the maximum. */
export function rateWithMarginKbps(cell: Cell, marginDb: number): number {
  return Math.max(...uplinkRatesKbps(cell, cell.budget.maxPathLossDb - marginDb));
}

/** The most that a user alone in the cell gets; 0 for a link that is not planned. */
export function rateAtKbps(cell: Cell, direction: Direction, distanceKm: number): number {
  if (direction === 'uplink')
    return Math.max(...uplinkRatesKbps(cell, lossDb(cell.propagation, distanceKm)));
  const { downlink } = cell.budget;
  return downlink
    ? rateKbps(direction, cell.carrierBlocks, sinrAtDb(cell, downlink, distanceKm))
    : 0;
}
