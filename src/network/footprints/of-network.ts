// Footprints remember their latest answers, so each area and ground keeps those of its latest scenario.
import type { Area } from '../../geo/area.ts';
import type { Ground } from '../../geo/ground/ground.ts';
import type { Network } from '../network.ts';
import type { Work } from '../work/work.ts';
import { ReachCounter } from './discs/counter.ts';
import { Discs } from './discs/discs.ts';
import type { Counts, Footprints } from './footprints.ts';
import { mastsOf, type Mast } from './ranges.ts';
import { keyOf, tiersOf } from './tiers.ts';
import { TracedCounts } from './traced/counts.ts';
import { Traced } from './traced/traced.ts';

/** A network without its sites. */
export type Setting = Pick<Network, 'scenario' | 'area' | 'ground' | 'antennas'>;

const flat = new WeakMap<Area, { key: string; discs: Discs }>();
const traced = new WeakMap<Ground | Area, { key: string; area: Area; traced: Traced }>();

function discsOf({ scenario, area }: Setting): Discs {
  const [key, kept] = [JSON.stringify(scenario), flat.get(area)];
  if (kept?.key !== key) flat.set(area, { key, discs: new Discs(scenario, area, kept?.discs) });
  return flat.get(area)!.discs;
}

/** Without ground, its paths run over a flat earth. */
export function tracedOf({ scenario, area }: Setting, ground: Ground | undefined): Traced {
  const [key, kept] = [JSON.stringify(scenario), traced.get(ground ?? area)];
  if (kept?.key !== key || kept.area !== area)
    traced.set(ground ?? area, { key, area, traced: new Traced(scenario, area, ground) });
  return traced.get(ground ?? area)!.traced;
}

/** A pattern's footprint is no disc, so it is traced on a flat earth too. */
export function isTraced({ ground, antennas }: Setting): boolean {
  return !!(ground ?? antennas);
}

export function footprintsOf(setting: Setting): Footprints {
  return isTraced(setting) ? tracedOf(setting, setting.ground) : discsOf(setting);
}

export function mastsIn(network: Network): Mast[] {
  const masts = mastsOf(network.sites, footprintsOf(network).ranges);
  if (!network.antennas) return masts;
  return tiersOf(network).map((tiers, site) => ({
    ...masts[site]!,
    tiers,
    tiersKey: keyOf(tiers),
  }));
}

/** How far from its sites a network's maps and signal look: `maxRangeKm`, or on a flat earth further if a site reaches further. */
export function outreachKm(network: Network): number {
  return Math.max(network.scenario.maxRangeKm, footprintsOf(network).furthestKm(mastsIn(network)));
}

/** A flat earth on the samples of the network's ground, so that both figures are of the very same land. */
export function* flatCounts(network: Network, depth: number): Work<Counts> {
  const { survey } = tracedOf(network, network.ground);
  if (!network.antennas) return new ReachCounter(survey.classes).reset(mastsIn(network));
  const flat = tracedOf(network, undefined);
  const masts = flat.pathMasts(mastsIn(network));
  return yield* TracedCounts.afresh(flat.setupFor(masts), survey, masts, depth);
}
