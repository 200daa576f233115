import type { Area } from '../../../geo/area.ts';
import { ReachModel } from '../../../network/reach/reach.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { workspace } from './workspace.ts';

let kept: { area: Area; key: string; model: ReachModel } | undefined;

/** The model stays while the budget does, so that an edit to the sites costs only that edit. */
export async function modelFor(scenario: Scenario) {
  const { area } = await workspace().withPopulation();
  const network = await workspace().network(scenario);
  const key = JSON.stringify(scenario);
  if (kept?.area !== area || kept.key !== key)
    kept = { area, key, model: new ReachModel(scenario, area, kept?.model) };
  return { network, model: kept.model.setSites(network) };
}
