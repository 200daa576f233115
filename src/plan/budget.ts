// The link budget of one class: from its inputs to the maximum path loss.
import { buildingEntrySpread } from '../radio/building-entry.ts';
import {
  areaProbability,
  edgeProbability,
  marginForAreaDb,
  marginForEdgeDb,
} from '../radio/fading.ts';
import {
  bestUplinkAllocation,
  peakRateKbps,
  rateKbps,
  sinrForRateDb,
  type Direction,
} from '../radio/rate.ts';
import { sensitivityDbm } from '../radio/receiver.ts';
import { msg } from '../text/message.ts';
import { InputError } from '../text/problems.ts';
import type { Scenario, ScenarioClass } from './scenario.ts';

/** One direction at the cell edge. */
export interface Link {
  eirpDbm: number;
  rateKbps: number;
  sinrDb: number;
  resourceBlocks: number;
  sensitivityDbm: number;
  maxPathLossDb: number;
}

/** What both directions lose alike. */
export interface Margins {
  buildingEntryDb: number;
  otherSigmaDb: number;
  totalSigmaDb: number;
  fadingMarginDb: number;
  edgeAvailabilityPercent: number;
  areaAvailabilityPercent: number;
}

export interface Budget {
  margins: Margins;
  uplink: Link;
  downlink: Link | null;
  /** The weaker link, which sets the range. */
  limitingLink: Direction;
  maxPathLossDb: number;
}

export function linkBudget(scenario: Scenario, entry: ScenarioClass): Budget {
  const margins = marginsOf(scenario, entry);
  const commonLossDb =
    margins.fadingMarginDb +
    margins.buildingEntryDb +
    entry.otherLossesDb +
    entry.unitemisedLossDb +
    scenario.extraMarginDb -
    entry.handoverGainDb;
  const uplink = uplinkOf(scenario, entry, commonLossDb);
  const downlink = scenario.links === 'both' ? downlinkOf(scenario, entry, commonLossDb) : null;
  const weaker = downlink && downlink.maxPathLossDb < uplink.maxPathLossDb ? downlink : uplink;
  const limitingLink = weaker === uplink ? 'uplink' : 'downlink';
  return { margins, uplink, downlink, limitingLink, maxPathLossDb: weaker.maxPathLossDb };
}

function marginsOf(scenario: Scenario, entry: ScenarioClass): Margins {
  const building =
    entry.building === 'none' ? null : buildingEntrySpread(entry.building, scenario.frequencyMhz);
  const otherSigmaDb = building?.sigmaDb ?? entry.otherSigmaDb;
  const totalSigmaDb = Math.hypot(entry.fadingSigmaDb, otherSigmaDb);
  const fadingMarginDb =
    entry.fadingMarginDb ??
    (entry.areaAvailabilityPercent === null
      ? marginForEdgeDb(entry.edgeAvailabilityPercent / 100, totalSigmaDb)
      : marginForAreaDb(
          entry.areaAvailabilityPercent / 100,
          totalSigmaDb,
          scenario.pathLossExponent,
        ));
  return {
    buildingEntryDb: building?.medianDb ?? 0,
    otherSigmaDb,
    totalSigmaDb,
    fadingMarginDb,
    edgeAvailabilityPercent: 100 * edgeProbability(fadingMarginDb, totalSigmaDb),
    areaAvailabilityPercent:
      100 * areaProbability(fadingMarginDb, totalSigmaDb, scenario.pathLossExponent),
  };
}

function uplinkOf(scenario: Scenario, entry: ScenarioClass, commonLossDb: number): Link {
  const { carrierBlocks } = scenario;
  const wantedKbps = entry.uplinkRateKbps;
  if (wantedKbps === null) assertFits(entry, 'resourceBlocks', carrierBlocks, carrierBlocks);
  else assertFits(entry, 'uplinkRateKbps', peakRateKbps('uplink', carrierBlocks), carrierBlocks);

  const { blocks, sinrDb } =
    wantedKbps === null
      ? { blocks: entry.resourceBlocks, sinrDb: entry.sinrDb }
      : bestUplinkAllocation(wantedKbps, carrierBlocks);
  const givenDbm = wantedKbps === null ? entry.sensitivityDbm : null;
  const neededDbm = givenDbm ?? sensitivityDbm(blocks, entry.noiseFigureDb, sinrDb);
  return {
    eirpDbm: entry.eirpDbm,
    rateKbps: wantedKbps ?? rateKbps('uplink', blocks, sinrDb),
    sinrDb,
    resourceBlocks: blocks,
    sensitivityDbm: neededDbm,
    maxPathLossDb:
      entry.eirpDbm +
      entry.antennaGainDbi -
      entry.cableLossDb -
      neededDbm -
      entry.interferenceMarginDb -
      commonLossDb,
  };
}

// The base station's power per block is fixed, so the whole carrier always reaches furthest.
function downlinkOf(scenario: Scenario, entry: ScenarioClass, commonLossDb: number): Link {
  const blocks = scenario.carrierBlocks;
  const wantedKbps = entry.downlinkRateKbps;
  assertFits(entry, 'downlinkRateKbps', peakRateKbps('downlink', blocks), blocks);

  const sinrDb =
    wantedKbps === null ? entry.downlinkSinrDb : sinrForRateDb('downlink', blocks, wantedKbps);
  const eirpDbm = entry.basePowerDbm + entry.antennaGainDbi - entry.cableLossDb;
  const neededDbm = sensitivityDbm(blocks, entry.deviceNoiseFigureDb, sinrDb);
  return {
    eirpDbm,
    rateKbps: wantedKbps ?? rateKbps('downlink', blocks, sinrDb),
    sinrDb,
    resourceBlocks: blocks,
    sensitivityDbm: neededDbm,
    maxPathLossDb:
      eirpDbm + entry.deviceGainDbi - neededDbm - entry.downlinkInterferenceMarginDb - commonLossDb,
  };
}

function assertFits(
  entry: ScenarioClass,
  key: 'resourceBlocks' | 'uplinkRateKbps' | 'downlinkRateKbps',
  max: number,
  blocks: number,
): void {
  const value = entry[key];
  if (value === null || value <= max) return;
  const field = `${entry.id}.${key}`;
  const detail = msg('{field} is {value}, but a carrier of {blocks} blocks allows 1 to {max}.', {
    field,
    value,
    blocks,
    max,
  });
  throw new InputError('bad-value', detail, { field, value });
}
