// From the search's placements to what the rest of the engine knows.
import { roundDegrees } from '../../geo/geojson.ts';
import { mastsIn } from '../footprints/of-network.ts';
import type { Mast } from '../footprints/ranges.ts';
import { networkOf, onGround, withAntennas, type Network } from '../network.ts';
import { collectSites, joinSites, unnamedSites, type SiteRole, type Sites } from '../sites.ts';
import { NEW_SITE, type Placement, type Problem } from './problem.ts';

function listOf({ area, goal, sources }: Problem, placements: Placement[]): Sites {
  return collectSites(
    placements.map(({ xKm, yKm, heightM, candidate }) => {
      if (candidate !== NEW_SITE) return [sources.candidates!, candidate];
      const [lon, lat] = area.plane.unproject(xKm, yKm).map(roundDegrees);
      const site = unnamedSites([lon!], [lat!]);
      return [goal.mastHeights ? { ...site, heightM: [heightM] } : site, 0];
    }),
  );
}

/** The kept sites, then those for reach, then those for capacity. */
export function sitesOf(problem: Problem, forReach: Placement[], added: Placement[] = []): Sites {
  const { goal, sources, kept } = problem;
  const placements = [...forReach, ...added];
  const isNew = ({ candidate }: Placement) => candidate === NEW_SITE;
  // What an earlier run said of these sites does not hold for this one.
  const { costFactor, forCapacity, ...sites } = joinSites(
    sources.keep ?? unnamedSites([], []),
    listOf(problem, placements),
  );
  return {
    ...sites,
    role: [
      ...kept.map((): SiteRole => 'kept'),
      ...placements.map((site) => (isNew(site) ? 'new' : 'reused')),
    ],
    ...(goal.mastHeights && {
      costFactor: [
        ...kept.map(() => 1),
        ...placements.map((site) => (isNew(site) ? problem.heightCostOf(site) : 1)),
      ],
    }),
    ...(added.length > 0 && {
      forCapacity: sites.lon.map((_, site) => site >= kept.length + forReach.length),
    }),
  };
}

export function networkIn({ setting }: Problem, sites: Sites): Network {
  const { scenario, area, ground, antennas } = setting;
  return withAntennas(onGround(networkOf(scenario, area, sites), ground), antennas);
}

const mounted = new WeakMap<Placement, Mast>();

/** As footprints take them: with an antenna chosen, each with its sectors. */
export function mastsFor(problem: Problem, placements: Placement[]): Mast[] {
  if (!problem.setting.antennas) return placements;
  const bare = placements.filter((site) => !mounted.has(site));
  mastsIn(networkIn(problem, listOf(problem, bare))).forEach((mast, at) =>
    mounted.set(bare[at]!, mast),
  );
  return placements.map((site) => mounted.get(site)!);
}

/** The kept sites, then these. */
export function mastsWithKept(problem: Problem, placements: Placement[]): Mast[] {
  const { setting, sources, kept } = problem;
  const keptMasts =
    setting.antennas && sources.keep ? mastsIn(networkIn(problem, sources.keep)) : kept;
  return [...keptMasts, ...mastsFor(problem, placements)];
}
