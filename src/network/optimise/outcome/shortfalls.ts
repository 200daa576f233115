// Each group's share on the samples of every report, which the search never sees.
import { className } from '../../../plan/scenario.ts';
import { msg, type Message } from '../../../text/message.ts';
import { warning, type Warning } from '../../../text/problems.ts';
import type { Network } from '../../network.ts';
import { reachWork, type Reach, type Shares } from '../../reach/reach.ts';
import { routesWork, type RouteReach } from '../../routes/route-reach.ts';
import type { Work } from '../../work/work.ts';
import type { Problem } from '../problem.ts';
import { networkIn, sitesOf } from '../sites-of.ts';
import { everySite } from '../spots.ts';

// Two dense samplings of one class differ by less than this; those of a small region by a little more.
const SAMPLING_TOLERANCE = { class: 5e-4, region: 3e-3, route: 5e-4 };

interface Standing {
  kind: 'class' | 'region' | 'route';
  id: string;
  name: Message;
  share: number;
}

/** A class, region or route that misses its target. */
export interface Shortfall extends Standing {
  /** With a site on every mast and spot that is allowed; null where new sites may stand anywhere. */
  most: number | null;
}

export interface Measured {
  reach: Reach;
  routes: RouteReach[];
  /** By the problem's groups. */
  standings: Map<number, Standing>;
}

export function* measureWork(problem: Problem, network: Network): Work<Measured> {
  const { goal, groups, sources } = problem;
  const { sitesInReach, everyRegion } = goal;
  const reach = yield* reachWork(network, sitesInReach);
  const routes = sources.routes ? yield* routesWork(network, sources.routes, { sitesInReach }) : [];
  const shareOf = (shares: Shares) =>
    (goal.by === 'area' ? shares.areaShare : shares.populationShare) ?? 1;
  const named = (name: string) => msg('{name}', { name });
  const standings = new Map<number, Standing>();
  reach.classes.forEach((entry, at) =>
    standings.set(at, {
      kind: 'class',
      id: entry.id,
      name: className(entry),
      share: shareOf(entry),
    }),
  );
  (everyRegion === 'none' ? [] : reach.regions[everyRegion]).forEach(
    ({ id, name, ...shares }, at) =>
      standings.set(groups.none + 1 + at, {
        kind: 'region',
        id,
        name: named(name),
        share: shareOf(shares),
      }),
  );
  routes.forEach(({ name, share }, at) =>
    standings.set(groups.firstRoute + at, {
      kind: 'route',
      id: name,
      name: named(name),
      share: share ?? 1,
    }),
  );
  return { reach, routes, standings };
}

export function* shortfallsWork(problem: Problem, { standings }: Measured): Work<Shortfall[]> {
  if (problem.goal.sites !== null) return [];
  const missed = [...standings].filter(
    ([group, { kind, share }]) => share < problem.targetOf(group) - SAMPLING_TOLERANCE[kind],
  );
  const best =
    missed.length && problem.isConfined
      ? yield* measureWork(problem, networkIn(problem, sitesOf(problem, everySite(problem))))
      : undefined;
  return missed.map(([group, standing]) => ({
    ...standing,
    // The search may find a place between the spots.
    most: best ? Math.max(standing.share, best.standings.get(group)!.share) : null,
  }));
}

export function shortfallWarning(
  { allowsNew }: Problem,
  { name, share, most }: Shortfall,
): Warning {
  const percent = (value: number) => Math.round(value * 1e4) / 100;
  const values = { name, share: percent(share) };
  if (most === null)
    return warning('target-unmet', msg('{name} misses the target, at {share} %.', values));
  const all = { ...values, most: percent(most) };
  return warning(
    'target-unmet',
    allowsNew
      ? msg(
          '{name} misses the target, at {share} %. With sites wherever they may stand, the most is about {most} %.',
          all,
        )
      : msg(
          '{name} misses the target, at {share} %. With every candidate the most is {most} %.',
          all,
        ),
  );
}
