// The files take the page's result, so that a search that was stopped can be handed on as it stands.
import { darkLandWork, writeDeployables } from '../../../formats/write/drill.ts';
import type { SiteFormat } from '../../../formats/write/sites.ts';
import { drillStages, type Drill } from '../../../network/drill/drill.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import type { Language } from '../../../text/translator.ts';
import { blobOf } from '../blobs.ts';
import { placesOf } from '../data.ts';
import { compute, showInterim } from '../worker/job.ts';
import { workspace } from '../worker/workspace.ts';

const networkOf = async (scenario: Scenario) =>
  (await workspace().withPopulation()).network(scenario);

export async function rehearse(scenario: Scenario): Promise<Drill> {
  const { drill } = workspace();
  const network = await networkOf(scenario);
  const { area } = network;
  const stages = drillStages(network, {
    ...drill,
    by: area.population ? drill!.by : 'area',
    places: await placesOf(area.data),
  });
  for (const stage of stages.slice(0, -1)) showInterim(await compute(stage()));
  return compute(stages.at(-1)!());
}

export async function brief(scenario: Scenario, result: Drill, language: Language) {
  const { drillBrief } = await import('../../../formats/brief/brief.ts');
  const page = await drillBrief(await networkOf(scenario), result, { language, run: compute });
  return new Blob([new Uint8Array(page)]);
}

export async function deployables(scenario: Scenario, result: Drill, format: SiteFormat) {
  return blobOf(writeDeployables(await networkOf(scenario), result, format));
}

export async function darkLand(scenario: Scenario, result: Drill) {
  return blobOf(await compute(darkLandWork(await networkOf(scenario), result)));
}
