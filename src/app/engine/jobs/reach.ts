import { costOfSites, reachWarnings } from '../../../network/network.ts';
import { coverageFrom } from '../../../network/reach/coverage.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { modelFor } from '../worker/reach-model.ts';

export async function coverage(scenario: Scenario, sitesInReach: number) {
  const { network, model } = await modelFor(scenario);
  return {
    ...coverageFrom(network, model.reach(sitesInReach)),
    cost: costOfSites(network),
    warnings: reachWarnings(network).map(({ detail }) => detail),
  };
}
