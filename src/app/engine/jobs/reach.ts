import { costOfSites, reachWarnings } from '../../../network/network.ts';
import { coverage as coverageOf } from '../../../network/reach/coverage.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { workspace } from '../worker/workspace.ts';

export async function coverage(scenario: Scenario, sitesInReach: number) {
  const network = await (await workspace().withPopulation()).network(scenario);
  return {
    ...coverageOf(network, { sitesInReach }),
    cost: costOfSites(network),
    warnings: reachWarnings(network).map(({ detail }) => detail),
  };
}
