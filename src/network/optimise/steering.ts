// The part of a round that sees the whole area: it sets prices, and adds and removes sites.
import type { Random } from '../../geo/random.ts';
import type { Board } from './board.ts';
import { bestFirst, unused, weakestFirst } from './greedy.ts';
import type { Placement, Problem } from './problem.ts';
import { between, type Schedule } from './schedule.ts';
import type { Targets } from './targets.ts';

// After this much progress, sites are no longer moved to the gaps by force.
const CHURN_UNTIL = 0.7;

export class Steering {
  readonly targets: Targets;
  readonly schedule: Schedule;
  /** The worth on the board of an average site. */
  siteWorth = 1;
  /** The worth on the board of one unit of cost. */
  costPrice = 0;
  readonly #problem: Problem;
  readonly #random: Random;

  constructor(problem: Problem, targets: Targets, schedule: Schedule, random: Random) {
    this.targets = targets;
    this.#problem = problem;
    this.schedule = schedule;
    this.#random = random;
  }

  /** `progress` runs from 0 to 1. */
  temperature(progress: number): number {
    return this.siteWorth * between(this.schedule.temperature, progress);
  }

  /** The sites after a step towards the targets. `optionsAtGaps` is asked only if some are lacking. */
  steer(
    board: Board,
    before: Placement[],
    progress: number,
    optionsAtGaps: () => Placement[],
  ): Placement[] {
    const [problem, targets] = [this.#problem, this.targets];
    const { budget, goal, kept } = problem;
    targets.rebalance(board);
    board.prices.set(targets.prices);
    this.siteWorth =
      (targets.worth(board) * goal.sitesInReach) / Math.max(1, before.length + kept.length);

    const hasBudget = Number.isFinite(budget);
    // Cooling will win back what the heat now costs, so no sites are spent on it.
    const heat =
      this.schedule.recovery * before.length * (this.temperature(progress) - this.temperature(1));
    let deficit = hasBudget ? 0 : targets.deficit(board) - heat;
    const churn =
      progress < CHURN_UNTIL
        ? Math.floor(Math.max(0.3, this.schedule.churn * before.length) + this.#random())
        : 0;

    const removed = new Set<Placement>();
    let moved = 0;
    for (const [site, worth] of weakestFirst(problem, board, before)) {
      this.costPrice = worth / problem.costOf(site);
      const isSpare = hasBudget ? before.length - removed.size > budget : deficit + worth / 2 < 0;
      if (isSpare) deficit += worth;
      else if (moved < churn) moved++;
      else break;
      board.remove(site);
      removed.add(site);
    }
    const sites = before.filter((site) => !removed.has(site));

    const isShort = () =>
      hasBudget ? sites.length < budget : moved > 0 || deficit > this.costPrice / 2;
    if (!isShort()) return sites;
    for (const [site, worth] of bestFirst(problem, board, unused(optionsAtGaps(), sites))) {
      board.add(site);
      sites.push(site);
      if (moved > 0) moved--;
      else deficit -= Math.max(worth, this.costPrice);
      if (!isShort()) break;
    }
    return sites;
  }
}
