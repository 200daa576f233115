import { LEVELS, type Level } from '../../geo/levels.ts';
import { sum } from '../../plan/plan.ts';
import { regionDensity } from '../density.ts';
import type { Network } from '../network.ts';
import { ReachModel, type Reach, type RegionReach } from './reach.ts';

export interface RegionCoverage extends RegionReach {
  sites: number;
  /** The region's land of each class over that class's cell area. Not rounded, so that regions add up. */
  neededSites: number;
}

export interface Coverage extends Reach {
  sites: number;
  regions: Record<Level, RegionCoverage[]>;
}

export function coverageFrom(network: Network, reach: Reach): Coverage {
  const regionsAt = (level: Level) => {
    const { regions } = regionDensity(network, level);
    return reach.regions[level].map((region, index) => {
      const { sites, classes } = regions[index]!;
      return {
        ...region,
        sites,
        neededSites: sum(
          classes.map(({ areaKm2 }, column) => areaKm2 / network.plan.classes[column]!.cellAreaKm2),
        ),
      };
    });
  };
  const [state, district] = LEVELS.map(regionsAt);
  return {
    sites: network.sites.lon.length,
    ...reach,
    regions: { state: state!, district: district! },
  };
}

/** The share of land and people in reach, per class and region. The earth is flat here: terrain is ignored. */
export function coverage(
  network: Network,
  { sitesInReach = 1 }: { sitesInReach?: number } = {},
): Coverage {
  return coverageFrom(
    network,
    new ReachModel(network.scenario, network.area).setSites(network).reach(sitesInReach),
  );
}
