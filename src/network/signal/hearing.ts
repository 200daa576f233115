// The costly part of a network's signal. It holds at any load, so it is kept.
import { fromDb } from '../../radio/decibels.ts';
import type { Network } from '../network.ts';
import type { Work } from '../work/work.ts';
import { airOf, hearWork, type Air } from './air.ts';
import type { Heard } from './hear.ts';
import { receiversOf } from './levels.ts';
import type { SignalOptions } from './options.ts';
import { inReach, signalSamples, type Chosen, type SignalSamples } from './samples.ts';
import type { UplinkTerms } from './uplink-sums.ts';

export interface Hearing {
  air: Air;
  samples: SignalSamples;
  heard: Heard;
  /** Every figure is of these: out of reach, there is no service to judge. */
  reached: Chosen;
  /** By cell: interference over noise at its receiver, with all other cells fully busy. */
  uplinkInr: Float64Array;
}

const latest = new WeakMap<Network['sites'], Hearing>();

function holdsFor({ air }: Hearing, { network, setup }: Air): boolean {
  return (
    air.setup.rangeKm === setup.rangeKm &&
    air.network.ground === network.ground &&
    air.network.antennas === network.antennas &&
    JSON.stringify(air.network.scenario) === JSON.stringify(network.scenario)
  );
}

export function* hearingWork(network: Network, options: SignalOptions): Work<Hearing> {
  const air = airOf(network, options);
  const kept = latest.get(network.sites);
  if (kept && holdsFor(kept, air) && !!kept.samples.people === !!network.area.population)
    return kept;

  const samples = signalSamples(air);
  const uplink = receiversOf(air).map(({ uplinkTargetDb }, index) => ({
    sampleKm2: samples.sampleKm2[index]!,
    targetSnr: fromDb(uplinkTargetDb),
  }));
  const { uplinkTerms, ...heard } = yield* hearWork(air, samples.points, uplink);
  const reached = inReach(samples, heard);
  const hearing = {
    air,
    samples,
    heard,
    reached,
    uplinkInr: uplinkInr(air, heard, reached, uplinkTerms),
  };
  latest.set(network.sites, hearing);
  return hearing;
}

/** A busy cell has one device on each block, anywhere on its land, so each cell's sum is made a mean. */
function uplinkInr(
  { cells }: Air,
  { server }: Heard,
  { members, areaKm2 }: Chosen,
  blocks: UplinkTerms[],
): Float64Array {
  const landKm2 = new Float64Array(cells.length);
  members.forEach((point, at) => (landKm2[server[point]!]! += areaKm2[at]!));
  const inr = new Float64Array(cells.length);
  for (const { source, victim, sumKm2 } of blocks)
    for (let at = 0; at < source.length; at++)
      inr[victim[at]!]! += sumKm2[at]! / landKm2[source[at]!]!;
  return inr;
}
