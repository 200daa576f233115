// The part of the search that sees the whole area: it sets prices, and adds and removes sites.
import { seededRandom, type Random } from '../../geo/random.ts';
import type { StripTask } from './anneal.ts';
import { Board } from './board.ts';
import {
  bestFirst,
  latticeSites,
  optionsAtGaps,
  unusedCandidates,
  weakestFirst,
} from './greedy.ts';
import type { Placement, Problem } from './problem.ts';
import { between, ON_MASTS, ON_OPEN_GROUND, type Schedule } from './schedule.ts';
import { Targets } from './targets.ts';

/** Samples along one range, for each use of a board. */
const FINENESS = { greedy: 6, steering: 10, annealing: [6, 13], final: 24 } as const;
const GREEDY_OPTIONS_PER_CELL = 12;
// After this much progress, sites are no longer moved to the gaps by force.
const CHURN_UNTIL = 0.7;
const GAP_OPTIONS = 1500;
export const MAX_STRIPS = 4;
const MIN_SITES_PER_STRIP = 200;

export class Search {
  sites: Placement[] = [];
  /** By class, as last measured. */
  shares: number[] = [];
  readonly #problem: Problem;
  readonly #random: Random;
  readonly #targets: Targets;
  readonly #schedule: Schedule;
  /** The sites that the search may place; Infinity if it has a target instead. */
  readonly #budget: number;
  #siteWorth = 1;
  #costPrice = 0;

  constructor(problem: Problem) {
    const { goal, kept, allowsNew, candidates } = problem;
    this.#problem = problem;
    this.#schedule = candidates.length ? ON_MASTS : ON_OPEN_GROUND;
    this.#random = seededRandom(1, goal.seed);
    this.#budget = (goal.sites ?? Infinity) - kept.length;
    const ceiling = allowsNew ? null : this.#board(FINENESS.final, candidates);
    this.#targets = new Targets(problem, ceiling ?? this.#board(FINENESS.greedy), ceiling);
  }

  #board(fineness: number, sites = this.sites): Board {
    return new Board(this.#problem, sites, { fineness, random: this.#random });
  }

  #measure(board: Board): void {
    this.shares = board.layers.map((_, index) => board.share(index));
  }

  #add(board: Board, site: Placement): void {
    board.stamp(site, 1);
    this.sites.push(site);
  }

  /** Adds the best options until the budget is spent or every group has its share. */
  #fill(board: Board, options: Placement[]): void {
    const targets = this.#targets;
    targets.priceUnmetOnly(board);
    if (targets.allMet(board) || this.sites.length >= this.#budget) return;
    for (const [site] of bestFirst(this.#problem, board, unusedCandidates(options, this.sites))) {
      this.#add(board, site);
      if (targets.allMet(board) || this.sites.length >= this.#budget) break;
      targets.priceUnmetOnly(board);
    }
  }

  /** Plain greedy from nothing: the first usable layout, and the one to beat. */
  greedy(): void {
    const problem = this.#problem;
    const lattice = problem.allowsNew
      ? latticeSites(problem, GREEDY_OPTIONS_PER_CELL, this.#random)
      : [];
    this.sites = [];
    this.#fill(this.#board(FINENESS.greedy), [...problem.candidates, ...lattice]);
    this.finish({ trim: false });
  }

  /** On open ground a lattice is a far better start than greedy's jumble, and the first rounds trim it. */
  restartFromLattice(): void {
    const { goal, kept, candidates } = this.#problem;
    if (candidates.length || kept.length || goal.by !== 'area') return;
    const nominal = latticeSites(this.#problem, 1, this.#random).length;
    const perCell =
      goal.sites === null ? goal.sitesInReach * goal.target : goal.sites / Math.max(1, nominal);
    this.sites = latticeSites(this.#problem, perCell, this.#random);
  }

  /** Steers towards the targets on fresh samples. `progress` runs from 0 to 1. */
  steer(progress: number): void {
    const [problem, targets] = [this.#problem, this.#targets];
    const board = this.#board(FINENESS.steering);
    this.#measure(board);
    targets.rebalance(board);
    board.prices.set(targets.prices);
    this.#siteWorth =
      (targets.worth(board) * problem.goal.sitesInReach) /
      Math.max(1, this.sites.length + problem.kept.length);

    const hasBudget = Number.isFinite(this.#budget);
    // Cooling will win back what the heat now costs, so no sites are spent on it.
    const heat =
      this.#schedule.recovery *
      this.sites.length *
      (this.#temperature(progress) - this.#temperature(1));
    let deficit = hasBudget ? 0 : targets.deficit(board) - heat;
    const churn =
      progress < CHURN_UNTIL
        ? Math.floor(Math.max(0.3, this.#schedule.churn * this.sites.length) + this.#random())
        : 0;

    const removed = new Set<Placement>();
    let moved = 0;
    for (const [site, worth] of weakestFirst(problem, board, this.sites)) {
      this.#costPrice = worth / problem.costOf(site);
      if (
        this.sites.length - removed.size > this.#budget ||
        (!hasBudget && deficit + worth / 2 < 0)
      )
        deficit += worth;
      else if (moved < churn) moved++;
      else break;
      board.stamp(site, -1);
      removed.add(site);
    }
    this.sites = this.sites.filter((site) => !removed.has(site));

    const isShort = () =>
      hasBudget ? this.sites.length < this.#budget : moved > 0 || deficit > this.#costPrice / 2;
    if (!isShort()) return;
    const options = unusedCandidates(
      optionsAtGaps(problem, board, GAP_OPTIONS, this.#random),
      this.sites,
    );
    for (const [site, worth] of bestFirst(problem, board, options)) {
      this.#add(board, site);
      if (moved > 0) moved--;
      else deficit -= Math.max(worth, this.#costPrice);
      if (!isShort()) break;
    }
  }

  #temperature(progress: number): number {
    return this.#siteWorth * between(this.#schedule.temperature, progress);
  }

  /**
   * Cuts the sites into strips from south to north, at other places each round. Their number
   * depends on the problem alone, which is why the number of cores does not change the result.
   * Returns the sites that stand still too: those just north of a cut, which keep the strips apart.
   */
  split(progress: number, effort: number): { tasks: StripTask[]; resting: Placement[] } {
    const { typicalKm, longestKm, goal } = this.#problem;
    const sorted = this.sites.toSorted((a, b) => a.yKm - b.yKm);
    const strips = Math.max(
      1,
      Math.min(MAX_STRIPS, Math.floor(sorted.length / MIN_SITES_PER_STRIP)),
    );
    const shift = (this.#random() - 0.5) * 0.3;
    const cuts = Array.from({ length: strips + 1 }, (_, at) =>
      at === 0
        ? -Infinity
        : at === strips
          ? Infinity
          : sorted[Math.floor((sorted.length * (at + shift)) / strips)]!.yKm,
    );
    const gapKm = 2 * Math.min(...typicalKm);
    const influenceKm = 2 * Math.max(...longestKm);

    const tasks = cuts.slice(1).map((north, strip): StripTask => {
      const band: [number, number] = [cuts[strip]! + gapKm, north];
      const moves = ({ yKm }: Placement) => yKm >= band[0] && yKm < north;
      return {
        band,
        sweeps: Math.ceil(this.#schedule.sweeps * effort),
        moving: sorted.filter(moves),
        still: sorted.filter(
          (site) =>
            !moves(site) && site.yKm > band[0] - influenceKm && site.yKm < north + influenceKm,
        ),
        prices: this.#targets.prices,
        costPrice: this.#costPrice,
        temperature: this.#temperature(progress),
        fineness: between(FINENESS.annealing, progress),
        seeds: [2, goal.seed, Math.floor(this.#random() * 2 ** 31)],
      };
    });
    const moving = new Set(tasks.flatMap((task) => task.moving));
    return { tasks, resting: sorted.filter((site) => !moving.has(site)) };
  }

  /** Makes the targets hold on dense, fresh samples, then drops every site that they can spare. */
  finish({ trim = true } = {}): void {
    const [problem, targets] = [this.#problem, this.#targets];
    const board = this.#board(FINENESS.final);
    for (let before = -1; before < this.sites.length && !targets.allMet(board);) {
      before = this.sites.length;
      targets.priceUnmetOnly(board);
      this.#fill(board, optionsAtGaps(problem, board, GAP_OPTIONS, this.#random));
      // The last few candidates that help are easily missed by chance.
      if (before === this.sites.length) this.#fill(board, problem.candidates);
    }
    if (trim) this.#trim(board);
    this.#measure(board);
  }

  #trim(board: Board): void {
    const targets = this.#targets;
    board.prices.set(targets.prices);
    const met = [...targets.shares.keys()].filter((group) => targets.isMet(board, group));
    const removed = new Set<Placement>();
    for (const [site, worth] of weakestFirst(this.#problem, board, this.sites)) {
      const overBudget = this.sites.length - removed.size > this.#budget;
      if (
        !overBudget &&
        worth > 0 &&
        (Number.isFinite(this.#budget) || worth > -targets.deficit(board))
      )
        break;
      board.stamp(site, -1);
      if (overBudget || met.every((group) => targets.isMet(board, group))) removed.add(site);
      else board.stamp(site, 1);
    }
    this.sites = this.sites.filter((site) => !removed.has(site));
  }

  /** The sites in the order that gains reach fastest. */
  rollOutOrder(sites: Placement[]): Placement[] {
    const board = this.#board(FINENESS.steering, []);
    // Every class counts alike, so that none is left for last.
    board.layers.forEach(
      (_, index) => (board.prices[index] = board.total[index]! > 0 ? 1 / board.total[index]! : 0),
    );
    const order = new Set<Placement>();
    for (const [site] of bestFirst(this.#problem, board, sites)) {
      board.stamp(site, 1);
      order.add(site);
    }
    return [...new Set([...order, ...sites])];
  }
}
