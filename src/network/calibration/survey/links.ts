// A source at a transmitter, with nothing left open: how its figures turn into a loss.
import { toDb } from '../../../radio/decibels.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { msg, type Message } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import type { MountedSector } from '../../sectors/resolve.ts';
import { isLoss, type LevelKind, type Source } from '../measurements.ts';
import type { SurveyOptions } from '../options.ts';
import type { Transmitter } from './tie.ts';

const SUBCARRIERS_PER_BLOCK = 12;
/** From dBµV/m to the dBm of an isotropic antenna at 1 MHz: P = E² λ² / (4π Z₀). */
const FIELD_TO_POWER_DB = -77.22;
/** Noise adds 1 dB to a signal that is this far above it. */
export const CLEAR_OF_NOISE_DB = 6;

export interface Link {
  transmitter: Transmitter;
  kind: LevelKind;
  frequencyMhz: number;
  mastHeightM: number;
  /** undefined: that of the class. */
  deviceHeightM: number | undefined;
  /** What turns a level into a loss; a loss has none. */
  power?: { eirpDbm: number; receiverGainDb: number; blocks: number; referenceDb: number };
  /** The greatest loss that could be measured, with the pattern still in it. */
  floorDb: number;
}

export const lossOf = ({ power }: Pick<Link, 'power'>, value: number) =>
  power ? power.referenceDb - value : value;

/** undefined where the sectors that it may be differ in power. */
function eirpOf({ name, sectors }: Transmitter, options: SurveyOptions): number | undefined {
  const statesPower = ({ sector }: MountedSector) =>
    (sector.eirpDbm ?? sector.powerDbm) !== undefined;
  const peaksDbm = sectors.map(({ feedDbm, pattern }) => feedDbm + pattern.gainDbi);
  if (options.powerFromBudget || sectors.every(statesPower))
    return Math.max(...peaksDbm) - Math.min(...peaksDbm) < 0.1 ? peaksDbm[0] : undefined;
  throw new InputError(
    'ambiguous',
    msg(
      'To turn levels into losses, the EIRP of "{name}" is needed. Give it (--eirp-dbm), add it to the site list, or take the budget’s {budget} dBm (--power-from-budget).',
      { name, budget: Number(peaksDbm[0]!.toFixed(1)) },
    ),
    { field: 'eirpDbm' },
  );
}

/** Or why its rows are left out. */
export function linkOf(
  scenario: Scenario,
  source: Source & { kind: LevelKind },
  transmitter: Transmitter,
  options: SurveyOptions,
): Link | Message {
  const { kind } = source;
  const frequencyMhz = options.frequencyMhz ?? source.frequencyMhz ?? scenario.frequencyMhz;
  const link = {
    transmitter,
    kind,
    frequencyMhz,
    mastHeightM:
      options.mastHeightM ??
      source.mastHeightM ??
      Math.max(...transmitter.sectors.map(({ heightM }) => heightM)),
    deviceHeightM: options.deviceHeightM ?? source.deviceHeightM,
    floorDb: options.floorDb ?? Infinity,
  };
  if (isLoss(kind)) return link;

  const eirpDbm = options.eirpDbm ?? source.eirpDbm ?? eirpOf(transmitter, options);
  if (eirpDbm === undefined)
    return msg('does not name its sector, and those of its site differ in power');
  // An EIRP in the file belongs to a test rig, and not to the scenario's device.
  const isRig = kind === 'field' || source.eirpDbm !== undefined;
  const receiverGainDb =
    options.receiverGainDb ??
    source.receiverGainDb ??
    (isRig ? 0 : transmitter.entry.deviceGainDbi);
  const blocks = options.blocks ?? source.blocks ?? scenario.carrierBlocks;
  let referenceDb = eirpDbm + receiverGainDb;
  if (kind === 'rsrp') referenceDb -= toDb(SUBCARRIERS_PER_BLOCK * blocks);
  if (kind === 'field') referenceDb += 2 * toDb(frequencyMhz) - FIELD_TO_POWER_DB;
  const floorDbm = options.floorDbm ?? (source.noiseFloorDbm ?? -Infinity) + CLEAR_OF_NOISE_DB;
  return {
    ...link,
    power: { eirpDbm, receiverGainDb, blocks, referenceDb },
    floorDb: options.floorDb ?? referenceDb - floorDbm,
  };
}
