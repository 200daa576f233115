// From the powers that a point hears to what the planned device makes of them, at the median.
import { linkBudget } from '../../plan/budget.ts';
import type { Scenario, ScenarioClass } from '../../plan/scenario.ts';
import { fromDb, toDb } from '../../radio/decibels.ts';
import { bestUplinkRateKbps, rateKbps } from '../../radio/rate.ts';
import { sensitivityDbm } from '../../radio/receiver.ts';
import type { Air } from './air.ts';
import type { Heard } from './hear.ts';

const SUBCARRIERS_PER_BLOCK = 12;

/** One class's device, referred to the powers of `Heard`. */
export interface Receiver {
  noiseMw: number;
  /** Added to a carrier's power, it gives that of one resource element at the device. */
  rsrpShiftDb: number;
  /** On one block at full power, if nothing were lost between the antennas. */
  uplinkSinrDb: number;
  /** The budget's allocation, and its sensitivity over the thermal noise. */
  uplinkBlocks: number;
  uplinkTargetDb: number;
}

function receiverOf(scenario: Scenario, entry: ScenarioClass, offsetDb: number): Receiver {
  const { margins, uplink } = linkBudget(scenario, entry);
  // Losses count. Margins do not, since they are held against what is not the median.
  const lossDb = offsetDb + margins.buildingEntryDb + entry.otherLossesDb;
  const blocks = scenario.carrierBlocks;
  const baseNoiseDbm = sensitivityDbm(1, entry.noiseFigureDb, 0);
  return {
    noiseMw: fromDb(
      sensitivityDbm(blocks, entry.deviceNoiseFigureDb, 0) + lossDb - entry.deviceGainDbi,
    ),
    rsrpShiftDb: entry.deviceGainDbi - lossDb - toDb(SUBCARRIERS_PER_BLOCK * blocks),
    uplinkSinrDb:
      entry.eirpDbm - lossDb - entry.cableLossDb - baseNoiseDbm - entry.interferenceMarginDb,
    uplinkBlocks: uplink.resourceBlocks,
    uplinkTargetDb: uplink.sensitivityDbm - baseNoiseDbm - toDb(uplink.resourceBlocks),
  };
}

/** By class. */
export function receiversOf({ network: { scenario }, setup }: Air): Receiver[] {
  return scenario.classes.map((entry, index) =>
    receiverOf(scenario, entry, setup.classes[index]!.offsetDb),
  );
}

export const MEASURES = ['rsrpDbm', 'sinrDb', 'downlinkKbps', 'uplinkKbps'] as const;
export type Measure = (typeof MEASURES)[number];

/** Each takes a point that has a server. Rates are those of a device alone in its cell. */
export function levelsOf(air: Air, classIndex: Int8Array, heard: Heard, load: number) {
  const receivers = receiversOf(air);
  const blocks = air.network.scenario.carrierBlocks;
  const receiverAt = (point: number) => receivers[classIndex[point]!]!;
  const floorMw = (point: number) => receiverAt(point).noiseMw + load * heard.othersMw[point]!;
  const sinrDb = (point: number) => toDb(heard.serverMw[point]! / floorMw(point));
  const oneBlockSinrDb = (point: number) =>
    receiverAt(point).uplinkSinrDb - heard.couplingDb[point]!;
  return {
    rsrpDbm: (point: number) => toDb(heard.serverMw[point]!) + receiverAt(point).rsrpShiftDb,
    sinrDb,
    downlinkKbps: (point: number) => rateKbps('downlink', blocks, sinrDb(point)),
    uplinkKbps: (point: number) => bestUplinkRateKbps(blocks, oneBlockSinrDb(point)),
    /** On the budget's own blocks. */
    uplinkSinrDb: (point: number) => oneBlockSinrDb(point) - toDb(receiverAt(point).uplinkBlocks),
    noiseRiseDb: (point: number) => toDb(floorMw(point) / receiverAt(point).noiseMw),
    /** What the SINR would gain if the disturber fell silent. */
    disturbanceDb: (point: number) =>
      -toDb(
        1 - (load * Math.min(heard.disturberMw[point]!, heard.othersMw[point]!)) / floorMw(point),
      ),
  };
}

export type Levels = ReturnType<typeof levelsOf>;
