// Turns the search's placements into sites, and measures them on samples that it never saw.
import { roundDegrees } from '../../geo/geojson.ts';
import type { Cost } from '../../plan/cost.ts';
import { className } from '../../plan/scenario.ts';
import { msg, type Message } from '../../text/message.ts';
import { warning, type Warning } from '../../text/problems.ts';
import { reachWarnings, costOfSites, networkOf } from '../network.ts';
import { footprintsOf } from '../footprints/of-network.ts';
import { curveWork, type CurvePoint } from '../reach/curve.ts';
import { reachFrom, reachWork, type Reach, type Shares } from '../reach/reach.ts';
import { finish } from '../work/work.ts';
import { collectSites, joinSites, unnamedSites, type SiteRole, type Sites } from '../sites.ts';
import type { Goal, SiteSources } from './goal.ts';
import { NEW_SITE, type Placement, type Problem } from './problem.ts';

// Two dense samplings of one class differ by less than this; those of a small region by a little more.
const SAMPLING_TOLERANCE = { class: 5e-4, region: 3e-3 };

/** A class or region that misses the target. */
export interface Shortfall {
  kind: 'class' | 'region';
  id: string;
  name: Message;
  share: number;
  /** With every candidate in use; null where new sites are allowed. */
  most: number | null;
}

export interface Optimised {
  goal: Goal;
  /** Kept sites first, then the others in roll-out order. */
  sites: Sites;
  totalSites: number;
  counts: Record<SiteRole, number>;
  /** What plain greedy needed. */
  greedySites: number;
  reach: Reach;
  curve: CurvePoint[];
  /** null with a fixed number of sites. */
  met: boolean | null;
  shortfalls: Shortfall[];
  cost: Cost | null;
  stoppedEarly: boolean;
  warnings: Warning[];
}

export function sitesOf(
  problem: Problem,
  { candidates, keep = unnamedSites([], []) }: SiteSources,
  placements: Placement[],
): Sites {
  const chosen = placements.map(({ xKm, yKm, candidate }): [Sites, number] => {
    if (candidates && candidate !== NEW_SITE) return [candidates, candidate];
    const [lon, lat] = problem.area.plane.unproject(xKm, yKm).map(roundDegrees);
    return [unnamedSites([lon!], [lat!]), 0];
  });
  return {
    ...joinSites(keep, collectSites(chosen)),
    role: [
      ...keep.lon.map((): SiteRole => 'kept'),
      ...chosen.map(([from]): SiteRole => (from === candidates ? 'reused' : 'new')),
    ],
  };
}

export function outcomeOf(
  problem: Problem,
  sites: Sites,
): Omit<Optimised, 'greedySites' | 'stoppedEarly'> {
  const { scenario, area, goal, kept } = problem;
  const network = networkOf(scenario, area, sites);
  const curve = finish(curveWork(network, goal.sitesInReach));
  const reach = finish(reachWork(network, goal.sitesInReach));

  function most(): Reach | null {
    if (problem.allowsNew) return null;
    const all = footprintsOf(network).count([...kept, ...problem.candidates], goal.sitesInReach);
    return reachFrom(network, finish(all), goal.sitesInReach);
  }
  const shortfalls = goal.sites === null ? shortfallsOf(goal, reach, most) : [];
  const count = (role: SiteRole) => sites.role!.filter((own) => own === role).length;
  const counts = { kept: count('kept'), reused: count('reused'), new: count('new') };
  return {
    goal,
    sites,
    counts,
    reach,
    curve,
    shortfalls,
    totalSites: sites.lon.length,
    met: goal.sites === null ? shortfalls.length === 0 : null,
    cost: costOfSites(network),
    warnings: [
      ...network.plan.warnings,
      ...reachWarnings(network),
      ...shortfalls.map(shortfallWarning),
    ],
  };
}

function shortfallsOf(goal: Goal, reach: Reach, ceiling: () => Reach | null): Shortfall[] {
  const shareOf = (shares: Shares) =>
    (goal.by === 'area' ? shares.areaShare : shares.populationShare) ?? 1;
  const groupsOf = ({ classes, regions }: Reach) => [
    ...classes.map((entry) => ({
      kind: 'class' as const,
      id: entry.id,
      name: className(entry),
      share: shareOf(entry),
    })),
    ...(goal.everyRegion === 'none' ? [] : regions[goal.everyRegion]).map((entry) => ({
      kind: 'region' as const,
      id: entry.id,
      name: msg('{name}', { name: entry.name }),
      share: shareOf(entry),
    })),
  ];
  const groups = groupsOf(reach);
  const misses = ({ kind, share }: (typeof groups)[number]) =>
    share < goal.target - SAMPLING_TOLERANCE[kind];
  const most = groups.some(misses) ? ceiling() : null;
  const best = most && groupsOf(most);
  return groups.flatMap((group, index) =>
    misses(group) ? [{ ...group, most: best?.[index]!.share ?? null }] : [],
  );
}

function shortfallWarning({ name, share, most }: Shortfall): Warning {
  const percent = (value: number) => Math.round(value * 1e4) / 100;
  return warning(
    'target-unmet',
    most === null
      ? msg('{name} misses the target, at {share} %.', { name, share: percent(share) })
      : msg('{name} misses the target, at {share} %. With every candidate the most is {most} %.', {
          name,
          share: percent(share),
          most: percent(most),
        }),
  );
}
