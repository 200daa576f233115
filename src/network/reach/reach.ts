import { LEVELS, type Level } from '../../geo/levels.ts';
import { sum } from '../../plan/plan.ts';
import type { Counts } from '../footprints/footprints.ts';
import { footprintsOf, mastsIn, type Setting } from '../footprints/of-network.ts';
import type { ClassSurvey } from '../footprints/survey.ts';
import { Shortfall, type Tally } from '../footprints/tally.ts';
import type { Network } from '../network.ts';
import type { Work } from '../work/work.ts';

/** Shares from 0 to 1; null where there is no land, or nobody. */
export interface Shares {
  areaShare: number | null;
  populationShare: number | null;
}

export interface RegionReach extends Shares {
  id: string;
  name: string;
}

/** A point is in reach when some site's path loss, in the point's class, is within that class's budget. */
export interface Reach extends Shares {
  /** How many sites a point must have in reach to count. */
  sitesInReach: number;
  classes: ({ id: string; name: string | null } & Shares)[];
  regions: Record<Level, RegionReach[]>;
}

const totalsBySurvey = new WeakMap<ClassSurvey[], Shortfall[]>();

/** Leaving out the regions is faster. */
export function reachFrom(
  { scenario, area }: Setting,
  counts: Pick<Counts, 'classes' | 'shortfall'>,
  sitesInReach = 1,
  levels: readonly Level[] = LEVELS,
): Reach {
  const sized = (wanted: readonly Level[]) =>
    wanted.map((level): [Level, number] => [level, area.regions(level).list.length]);
  if (!totalsBySurvey.has(counts.classes)) {
    const everything = counts.classes.map((survey) => {
      const total = new Shortfall(survey, sized(LEVELS));
      total.add(0, survey.samples.count);
      return total;
    });
    totalsBySurvey.set(counts.classes, everything);
  }
  const totals = totalsBySurvey.get(counts.classes)!;
  const missing = totals.map((_, index) => counts.shortfall(index, sitesInReach, sized(levels)));

  const whole = (list: Shortfall[]) => list.map((entry) => entry.whole);
  const regionsAt = (level: Level) => {
    if (!levels.includes(level)) return [];
    const short = missing.map(({ byLevel }) => byLevel[levels.indexOf(level)]!);
    const all = totals.map(({ byLevel }) => byLevel[LEVELS.indexOf(level)]!);
    return area
      .regions(level)
      .list.map(({ id, name }, index) => ({ id, name, ...sharesOf(short, all, index + 1) }));
  };
  return {
    ...sharesOf(whole(missing), whole(totals), 0),
    sitesInReach,
    classes: scenario.classes.map(({ id, name }, index) => ({
      id,
      name,
      ...sharesOf([missing[index]!.whole], [totals[index]!.whole], 0),
    })),
    regions: { state: regionsAt('state'), district: regionsAt('district') },
  };
}

export function* reachWork(network: Network, sitesInReach = 1): Work<Reach> {
  const counts = yield* footprintsOf(network).count(mastsIn(network), sitesInReach);
  return reachFrom(network, counts, sitesInReach);
}

function sharesOf(missing: Tally[], totals: Tally[], at: number): Shares {
  const share = (measure: keyof Tally) => {
    const total = sum(totals.map((tally) => tally[measure][at]!));
    return total > 0
      ? Math.max(0, 1 - sum(missing.map((tally) => tally[measure][at]!)) / total)
      : null;
  };
  return { areaShare: share('areaKm2'), populationShare: share('people') };
}
