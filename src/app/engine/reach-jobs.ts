import type { Area } from '../../geo/area.ts';
import type { Bounds } from '../../geo/bounds.ts';
import { LEVELS } from '../../geo/levels.ts';
import { reachWarnings, costOfSites } from '../../network/network.ts';
import { coverageFrom } from '../../network/reach/coverage.ts';
import { criticalSites } from '../../network/reach/critical.ts';
import { reachCurve } from '../../network/reach/curve.ts';
import { findGaps } from '../../network/reach/gaps.ts';
import { serviceAt } from '../../network/reach/point.ts';
import { ReachModel } from '../../network/reach/reach.ts';
import type { Scenario } from '../../plan/scenario.ts';
import type { RasterOverlay } from '../map/scales.ts';
import { reachImage } from './reach-image.ts';
import { workspace } from './workspace.ts';

const LISTED = 10;

let kept: { area: Area; key: string; model: ReachModel } | undefined;

/** The model stays while the budget does, so that an edit to the sites costs only that edit. */
async function modelFor(scenario: Scenario) {
  const { area } = await workspace().withPopulation();
  const network = await workspace().network(scenario);
  const key = JSON.stringify(scenario);
  if (kept?.area !== area || kept.key !== key)
    kept = { area, key, model: new ReachModel(scenario, area, kept?.model) };
  return { network, model: kept.model.setSites(network) };
}

export const reachJobs = {
  async coverage(scenario: Scenario, sitesInReach: number) {
    const { network, model } = await modelFor(scenario);
    return {
      ...coverageFrom(network, model.reach(sitesInReach)),
      cost: costOfSites(network),
      warnings: reachWarnings(network).map(({ detail }) => detail),
    };
  },

  async gaps(scenario: Scenario, by: 'area' | 'population', sitesInReach: number) {
    const network = await (await workspace().withPopulation()).network(scenario);
    return findGaps(network, { by, sitesInReach })
      .slice(0, LISTED)
      .map(({ rings: _rings, ...gap }) => gap);
  },

  async critical(scenario: Scenario) {
    const { network, model } = await modelFor(scenario);
    const inList = workspace().listIndexer();
    return criticalSites(model, network.sites)
      .slice(0, LISTED)
      .map((entry) => ({ ...entry, site: inList(entry.site) }));
  },

  async curve(scenario: Scenario, sitesInReach: number) {
    const { network, model } = await modelFor(scenario);
    return reachCurve(
      model,
      model.masts,
      network.sites.role?.filter((role) => role === 'kept').length ?? 0,
      sitesInReach,
    );
  },

  async image(scenario: Scenario, overlay: RasterOverlay, bounds: Bounds, pixelsPerDegree: number) {
    return reachImage(await workspace().network(scenario), overlay, bounds, pixelsPerDegree);
  },

  /** What there is to say about a point that was clicked. */
  async inspect(scenario: Scenario, lon: number, lat: number, own: boolean) {
    const { area } = workspace();
    const network = await (own ? workspace().network(scenario) : workspace().grid(scenario));
    const [x, y] = area.plane.project(lon, lat);
    const service = serviceAt(network, x, y);
    const regions = LEVELS.map((level) => area.regions(level).nameAt(x, y));
    const server = service?.best && {
      ...service.best,
      name: network.sites.name[service.best.site],
      site: own ? workspace().listIndexer()(service.best.site) : service.best.site,
    };
    return (
      service && {
        plan: network.plan.classes[service.classIndex]!,
        sitesInReach: service.sitesInReach,
        server,
        regions,
      }
    );
  },
};
