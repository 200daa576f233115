import type { Point } from '../../../geo/bounds.ts';
import { LEVELS } from '../../../geo/levels.ts';
import { mastsIn } from '../../../network/footprints/of-network.ts';
import { onGround } from '../../../network/network.ts';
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
    groundMissing: service.groundMissing,
    flatMarginDb: network.ground && serviceAt(onGround(network, undefined), x, y)?.best?.marginDb,
    server: service.best && {
      ...service.best,
      name: network.sites.name[service.best.site],
      site: own ? workspace().listIndexer()(service.best.site) : service.best.site,
    },
    regions: LEVELS.map((level) => area.regions(level).nameAt(x, y)),
  };
}

/** The path from the best site to a point. null without terrain, or if there is none to show. */
export async function path(scenario: Scenario, lon: number, lat: number, own: boolean) {
  const network = await (own ? workspace().network(scenario) : workspace().grid(scenario));
  const { area, ground, sites, antennas } = network;
  const site = serviceAt(network, ...area.plane.project(lon, lat))?.best?.site;
  if (!ground || site === undefined) return null;
  const { link } = await import('../../../network/paths/link.ts');
  const [from, to]: [Point, Point] = [
    [sites.lon[site]!, sites.lat[site]!],
    [lon, lat],
  ];
  const mastHeightM = mastsIn(network)[site]!.heightM;
  return {
    from,
    to,
    name: sites.name[site],
    site: own ? workspace().listIndexer()(site) : site,
    link: link(scenario, area, ground, {
      from,
      to,
      mastHeightM,
      antennas,
      sectors: sites.sectors?.[site],
    }),
  };
}

/** The cells that a point hears. null off the planned land, and where the ground is missing. */
export async function servers(
  scenario: Scenario,
  lon: number,
  lat: number,
  own: boolean,
  load: number,
) {
  const network = await (own ? workspace().network(scenario) : workspace().grid(scenario));
  const service = serviceAt(network, ...network.area.plane.project(lon, lat));
  if (!service || service.groundMissing) return null;
  const { signalAt } = await import('../../../network/signal/point.ts');
  const found = signalAt(network, [lon, lat], { load });
  const inList = own ? workspace().listIndexer() : (site: number) => site;
  return { ...found, servers: found.servers.map((cell) => ({ ...cell, site: inList(cell.site) })) };
}
