import { LEVELS } from '../../../geo/levels.ts';
import { serviceAt } from '../../../network/reach/point.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { workspace } from '../worker/workspace.ts';

/** What there is to say about a point of the map. null off the planned land. */
export async function point(scenario: Scenario, lon: number, lat: number, own: boolean) {
  const { area } = workspace();
  const network = await (own ? workspace().network(scenario) : workspace().grid(scenario));
  const [x, y] = area.plane.project(lon, lat);
  const service = serviceAt(network, x, y);
  if (!service) return null;
  return {
    plan: network.plan.classes[service.classIndex]!,
    sitesInReach: service.sitesInReach,
    server: service.best && {
      ...service.best,
      name: network.sites.name[service.best.site],
      site: own ? workspace().listIndexer()(service.best.site) : service.best.site,
    },
    regions: LEVELS.map((level) => area.regions(level).nameAt(x, y)),
  };
}
