// A network as the signal sees it: cells, the antennas that radiate them, and how far they are heard.
import { sum } from '../../plan/plan.ts';
import { msg } from '../../text/message.ts';
import { mastsIn, outreachKm, tracedOf } from '../footprints/of-network.ts';
import { tiersOf } from '../footprints/tiers.ts';
import type { Network } from '../network.ts';
import { atTier, type PathSetup } from '../paths/paths.ts';
import type { Points } from '../paths/search.ts';
import { blocksOf, pickPoints } from '../paths/serve.ts';
import { inParallel, type Work } from '../work/work.ts';
import { hearTask, unheard, type Heard } from './hear.ts';
import type { Radiator } from './links.ts';
import { optionOf, SIGNAL_FIELDS, type SignalOptions } from './options.ts';
import type { UplinkClass, UplinkTerms } from './uplink-sums.ts';

/** Some 130 sites lie within this many mean spacings. */
const HEARD_SPACINGS = 6.5;
// Small enough for the threads to share a district, and for a cancelled run to end soon.
const BLOCK_POINTS = 2500;

export interface CellId {
  /** Positions in the list of sites, and among that site's sectors. */
  site: number;
  sector: number;
  /** The site's. */
  name: string;
  /** null: all round. */
  azimuthDeg: number | null;
}

export interface Air {
  network: Network;
  /** Its range is that of interferers. */
  setup: PathSetup;
  reachKm: number;
  /** Site by site. */
  cells: CellId[];
  /** Sites without ground have none. */
  radiators: Radiator[];
}

export function airOf(network: Network, options: SignalOptions = {}): Air {
  const traced = tracedOf(network, network.ground);
  const tiers = tiersOf(network);
  const masts = traced.pathMasts(mastsIn(network));
  const cells: CellId[] = [];
  const radiators = masts.flatMap((mast, site) => {
    const firstCell = cells.length;
    const name = network.sites.name[site]!;
    for (const { sector, azimuthDeg } of tiers[site]!.flatMap(({ beams }) => beams))
      cells[firstCell + sector] = { site, sector, name, azimuthDeg };
    // The spread comes last: first, it gives each object a shape of its own in V8, which slows every read.
    return mast
      ? tiers[site]!.map((tier) => ({ tier, site, firstCell, ...atTier(mast, tier) }))
      : [];
  });
  const reachKm = outreachKm(network);
  const rangeKm =
    optionOf(SIGNAL_FIELDS.interfererRangeKm, 'interfererRangeKm', options.interfererRangeKm) ??
    usualRangeKm(network, reachKm);
  return { network, setup: { ...traced.setup, rangeKm }, reachKm, cells, radiators };
}

function usualRangeKm({ scenario, area, sites }: Network, reachKm: number): number {
  const landKm2 = sum(scenario.classes.map(({ id }) => area.areaKm2(id)));
  const onLand = sites.classIndex.filter((index) => index >= 0).length;
  const spacingKm = Math.sqrt(landKm2 / Math.max(1, onLand));
  return Math.ceil(Math.max(reachKm, Math.min(2 * reachKm, HEARD_SPACINGS * spacingKm)));
}

/** Blocks of points for the threads, each with the radiators that are heard in it. */
export function hearingBlocks({ radiators, setup }: Air, points: Points) {
  return blocksOf(points, radiators, setup.rangeKm, BLOCK_POINTS).map(({ members, near }) => ({
    members,
    input: () => ({
      radiators: near.map((index) => radiators[index]!),
      points: pickPoints(points, members),
    }),
    near,
  }));
}

/** `uplinkTerms` is by block, in the same order on any number of threads. */
export function* hearWork(
  air: Air,
  points: Points,
  uplink?: UplinkClass[],
): Work<Heard & { uplinkTerms: UplinkTerms[] }> {
  const { setup, reachKm, network } = air;
  const heard = unheard(points.xKm.length);
  const uplinkTerms: UplinkTerms[] = [];
  const blocks = hearingBlocks(air, points);
  yield* inParallel({
    label: msg('Summing the cells'),
    setup,
    task: hearTask,
    count: blocks.length,
    inputOf: (index) => ({
      ...blocks[index]!.input(),
      reachKm,
      hasPatterns: !!network.antennas,
      uplink,
    }),
    take(index, { source, victim, sumKm2, ...part }) {
      const { members } = blocks[index]!;
      for (const key of Object.keys(heard) as (keyof Heard)[]) {
        const [to, from] = [heard[key], part[key]];
        for (let at = 0; at < members.length; at++) to[members[at]!] = from[at]!;
      }
      if (source && victim && sumKm2) uplinkTerms[index] = { source, victim, sumKm2 };
    },
  });
  return { ...heard, uplinkTerms };
}
