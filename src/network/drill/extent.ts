// A drill concerns only the land round its failed sites, and needs no ground beyond it.
import { boundsOf, sharedBounds, type Bounds } from '../../geo/bounds.ts';
import { withRim } from '../../geo/ground/known.ts';
import type { Network } from '../network.ts';
import type { FailedSite } from './outage.ts';

/** Of the land that the failed sites can reach over terrain; without any, of the whole area. */
export function exposedBoundsKm({ scenario, area, sites }: Network, failed: FailedSite[]): Bounds {
  const rangeKm = scenario.maxRangeKm;
  const [west, south, east, north] = boundsOf(
    failed.map(({ site }) => [sites.xKm[site]!, sites.yKm[site]!]),
  );
  const exposed = sharedBounds(area.boundsKm, [
    west - rangeKm,
    south - rangeKm,
    east + rangeKm,
    north + rangeKm,
  ]);
  return exposed[0] < exposed[2] && exposed[1] < exposed[3] ? exposed : area.boundsKm;
}

/** In degrees: under that land, under the wider map of the brief, and under all sites that reach into either. */
export function groundBoundsFor(network: Network, failed: FailedSite[]): Bounds {
  const { scenario, area } = network;
  const exposedKm = exposedBoundsKm(network, failed);
  const [west, south, east, north] = exposedKm;
  const rimKm = scenario.maxRangeKm + Math.max(east - west, north - south) / 2;
  return sharedBounds(
    withRim(area.plane.unprojectBounds(exposedKm), rimKm),
    withRim(area.boundsDegrees, scenario.maxRangeKm),
  );
}
