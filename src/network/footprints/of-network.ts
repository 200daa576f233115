// Footprints remember their latest answers, so each area and ground keeps those of its latest scenario.
import type { Area } from '../../geo/area.ts';
import type { Ground } from '../../geo/ground/ground.ts';
import type { Network } from '../network.ts';
import { Discs } from './discs/discs.ts';
import type { Footprints } from './footprints.ts';
import { mastsOf, type Mast } from './ranges.ts';
import { Traced } from './traced/traced.ts';

/** A network without its sites. */
export type Setting = Pick<Network, 'scenario' | 'area' | 'ground'>;

const flat = new WeakMap<Area, { key: string; discs: Discs }>();
const traced = new WeakMap<Ground, { key: string; area: Area; traced: Traced }>();

function discsOf({ scenario, area }: Setting): Discs {
  const [key, kept] = [JSON.stringify(scenario), flat.get(area)];
  if (kept?.key !== key) flat.set(area, { key, discs: new Discs(scenario, area, kept?.discs) });
  return flat.get(area)!.discs;
}

export function tracedOf({ scenario, area }: Setting, ground: Ground): Traced {
  const [key, kept] = [JSON.stringify(scenario), traced.get(ground)];
  if (kept?.key !== key || kept.area !== area)
    traced.set(ground, { key, area, traced: new Traced(scenario, area, ground) });
  return traced.get(ground)!.traced;
}

export function footprintsOf(setting: Setting): Footprints {
  return setting.ground ? tracedOf(setting, setting.ground) : discsOf(setting);
}

export function mastsIn(network: Network): Mast[] {
  return mastsOf(network.sites, footprintsOf(network).ranges);
}
