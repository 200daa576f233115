import type { TuneOptions } from '../../../network/signal/tune/options.ts';
import { tuneWork } from '../../../network/signal/tune/tune.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { compute } from '../worker/job.ts';
import { workspace } from '../worker/workspace.ts';

/** Its sites are those that are switched on. Its changes are numbered as in the whole list. */
export async function tune(scenario: Scenario, options: TuneOptions) {
  const network = await (await workspace().withPopulation()).network(scenario);
  const inList = workspace().listIndexer();
  const tuning = await compute(tuneWork(network, options));
  const changes = tuning.changes.map((change) => ({
    ...change,
    site: inList(change.site),
    lon: network.sites.lon[change.site]!,
    lat: network.sites.lat[change.site]!,
  }));
  return { ...tuning, changes };
}
