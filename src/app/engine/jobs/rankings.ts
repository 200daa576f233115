import { criticalSites } from '../../../network/reach/critical.ts';
import { reachCurve } from '../../../network/reach/curve.ts';
import { findGaps } from '../../../network/reach/gaps.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { modelFor } from '../worker/reach-model.ts';
import { workspace } from '../worker/workspace.ts';

const LISTED = 10;

export async function gaps(scenario: Scenario, by: 'area' | 'population', sitesInReach: number) {
  const network = await (await workspace().withPopulation()).network(scenario);
  return findGaps(network, { by, sitesInReach })
    .slice(0, LISTED)
    .map((gap) => ({ ...gap, rings: gap.rings() }));
}

export async function critical(scenario: Scenario) {
  const { network, model } = await modelFor(scenario);
  const inList = workspace().listIndexer();
  return criticalSites(model, network.sites)
    .slice(0, LISTED)
    .map((entry) => ({ ...entry, site: inList(entry.site) }));
}

export async function curve(scenario: Scenario, sitesInReach: number) {
  const { network, model } = await modelFor(scenario);
  const kept = network.sites.role?.filter((role) => role === 'kept').length ?? 0;
  return reachCurve(model, model.masts, kept, sitesInReach);
}
