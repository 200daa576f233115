import type { Area } from '../../geo/area.ts';
import { LEVELS, type Level } from '../../geo/levels.ts';
import { sum } from '../../plan/plan.ts';
import type { Scenario } from '../../plan/scenario.ts';
import type { Network } from '../network.ts';
import { unchangedEnds } from '../unchanged-ends.ts';
import { ReachCounter, type Tally } from './counter.ts';
import { mastsOf, Ranges, type Mast } from './ranges.ts';
import { reportingSurvey, type ClassSurvey } from './survey.ts';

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

type Shortfalls = ReturnType<ReachCounter['shortfall']>[];

/** With nothing in reach, the shortfall is all there is. */
const totalsBySurvey = new WeakMap<ClassSurvey[], Shortfalls>();

/** Keeps the counts of a set of sites, so that a changed set costs only what changed. */
export class ReachModel {
  readonly ranges: Ranges;
  readonly counter: ReachCounter;
  readonly #scenario: Scenario;
  readonly #area: Area;
  #masts: Mast[] = [];

  /** Takes over the memory of a `retired` model, since touching fresh memory costs more than the counting. */
  constructor(scenario: Scenario, area: Area, retired?: ReachModel) {
    this.#scenario = scenario;
    this.#area = area;
    this.ranges = new Ranges(scenario, area);
    const survey = reportingSurvey(
      area,
      scenario.classes.map(({ id }) => id),
    );
    this.counter =
      retired?.counter.classes === survey ? retired.counter.reset([]) : new ReachCounter(survey);
  }

  get masts(): Mast[] {
    return this.#masts;
  }

  /** Only the stretch of the list between its unchanged start and end is counted again. */
  setMasts(next: Mast[]): this {
    const old = this.#masts;
    const same = (a: Mast, b: Mast) =>
      a.xKm === b.xKm && a.yKm === b.yKm && a.rangesKm === b.rangesKm;
    const [head, tail] = unchangedEnds(old.length, next.length, (a, b) => same(old[a]!, next[b]!));
    if (old.length > 0 && head + tail < old.length / 2) this.counter.reset(next);
    else {
      for (const mast of old.slice(head, old.length - tail)) this.counter.add(mast, -1);
      for (const mast of next.slice(head, next.length - tail)) this.counter.add(mast);
    }
    this.#masts = next;
    return this;
  }

  setSites({ sites }: Network): this {
    return this.setMasts(mastsOf(sites, this.ranges));
  }

  /** Leaving out the regions is faster. */
  reach(sitesInReach = 1, levels: readonly Level[] = LEVELS): Reach {
    const { counter } = this;
    const shortOf = (needed: number, wanted: readonly Level[]) => {
      const sized = wanted.map((level): [Level, number] => [
        level,
        this.#area.regions(level).list.length,
      ]);
      return counter.classes.map((_, index) => counter.shortfall(index, needed, sized));
    };
    if (!totalsBySurvey.has(counter.classes))
      totalsBySurvey.set(counter.classes, shortOf(Infinity, LEVELS));
    const [totals, missing] = [totalsBySurvey.get(counter.classes)!, shortOf(sitesInReach, levels)];

    const whole = (list: Shortfalls) => list.map((entry) => entry.whole);
    const regionsAt = (level: Level) => {
      if (!levels.includes(level)) return [];
      const short = missing.map(({ byLevel }) => byLevel[levels.indexOf(level)]!);
      const all = totals.map(({ byLevel }) => byLevel[LEVELS.indexOf(level)]!);
      return this.#area
        .regions(level)
        .list.map(({ id, name }, index) => ({ id, name, ...sharesOf(short, all, index + 1) }));
    };
    return {
      ...sharesOf(whole(missing), whole(totals), 0),
      sitesInReach,
      classes: this.#scenario.classes.map(({ id, name }, index) => ({
        id,
        name,
        ...sharesOf([missing[index]!.whole], [totals[index]!.whole], 0),
      })),
      regions: { state: regionsAt('state'), district: regionsAt('district') },
    };
  }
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
