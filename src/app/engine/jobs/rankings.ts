import { nearestPlace } from '../../../formats/tables/gap-name.ts';
import { failuresWork } from '../../../network/reach/critical.ts';
import { curveWork } from '../../../network/reach/curve.ts';
import { gapsWork } from '../../../network/reach/gaps.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { placesOf } from '../data.ts';
import { compute } from '../worker/job.ts';
import { workspace } from '../worker/workspace.ts';

const LISTED = 10;

export async function gaps(scenario: Scenario, by: 'area' | 'population', sitesInReach: number) {
  const network = await (await workspace().withPopulation()).network(scenario);
  const largest = (await compute(gapsWork(network, { by, sitesInReach }))).slice(0, LISTED);
  const places = await placesOf(network.area.data);
  return largest.map((gap) => ({ ...gap, rings: gap.rings(), near: nearestPlace(gap, places) }));
}

export async function critical(scenario: Scenario) {
  const network = await (await workspace().withPopulation()).network(scenario);
  const inList = workspace().listIndexer();
  return (await compute(failuresWork(network)))
    .slice(0, LISTED)
    .map((entry) => ({ ...entry, site: inList(entry.site) }));
}

export async function curve(scenario: Scenario, sitesInReach: number) {
  const network = await (await workspace().withPopulation()).network(scenario);
  return compute(curveWork(network, sitesInReach));
}
