// Where footprints are discs, samples cost next to nothing and a site can move by any step.
import { seededRandom, type Random } from '../../../geo/random.ts';
import type { Choice, Layout, Method, Proof } from '../method.ts';
import type { Placement, Problem } from '../problem.ts';
import { between, ON_MASTS, ON_OPEN_GROUND, type Schedule } from '../schedule.ts';
import { Spacing } from '../spacing.ts';
import { edgeSites, everySite, latticeSites } from '../spots.ts';
import { Steering } from '../steering.ts';
import { Targets } from '../targets.ts';
import { DiscBoard } from './disc-board.ts';
import { annealAll, cutIntoStrips, type StripWorker } from './strips.ts';

/** Samples along one range, for each use of a board. */
const FINENESS = { greedy: 6, steering: 10, annealing: [6, 13], final: 24 } as const;
const GREEDY_OPTIONS_PER_CELL = 12;
const GAP_OPTIONS = 1500;
/** At the default effort. */
const ROUNDS = 50;
// Prices need this many rounds to settle, so a lower effort shortens the rounds instead.
const MIN_ROUNDS = 15;

export class DiscMethod implements Method {
  readonly targets: Targets;
  readonly rounds: number;
  readonly needsConfirming = false;
  readonly #problem: Problem;
  readonly #workers: StripWorker[];
  readonly #random: Random;
  readonly #schedule: Schedule;
  readonly #steering: Steering;
  /** Where new sites may stand anywhere, only the candidates. */
  readonly #everySite: Placement[];

  constructor(problem: Problem, workers: StripWorker[]) {
    const { goal, isConfined, candidates } = problem;
    this.#problem = problem;
    this.#workers = workers;
    this.#random = seededRandom(1, goal.seed);
    this.#schedule = candidates.length ? ON_MASTS : ON_OPEN_GROUND;
    this.rounds = Math.max(MIN_ROUNDS, Math.round(ROUNDS * goal.effort));
    this.#everySite = isConfined ? everySite(problem) : candidates;
    const board = isConfined
      ? this.#board(FINENESS.final, this.#everySite)
      : this.#board(FINENESS.greedy, []);
    this.targets = new Targets(problem, board);
    this.targets.aim(isConfined ? board.shares() : undefined);
    this.#steering = new Steering(problem, this.targets, this.#schedule, this.#random);
  }

  #board(fineness: number, sites: Placement[]): DiscBoard {
    return new DiscBoard(this.#problem, sites, { fineness, random: this.#random });
  }

  async open(): Promise<Choice> {
    const problem = this.#problem;
    const lattice = problem.allowsNew
      ? latticeSites(problem, GREEDY_OPTIONS_PER_CELL, this.#random)
      : [];
    return {
      board: this.#board(FINENESS.greedy, []),
      options: [...problem.candidates, ...lattice, ...edgeSites(problem)],
    };
  }

  /** On open ground a lattice is a far better start than greedy's jumble, and the first rounds trim it. */
  restart(greedy: Placement[]): Placement[] {
    const problem = this.#problem;
    const { goal, kept, candidates, sources, allowsNew } = problem;
    if (candidates.length || !allowsNew || kept.length || goal.by !== 'area' || sources.allowed)
      return greedy;
    const nominal = latticeSites(problem, 1, this.#random).length;
    const perCell =
      goal.sites === null ? goal.sitesInReach * goal.target : goal.sites / Math.max(1, nominal);
    const spacing = new Spacing(problem.spacingKm);
    return latticeSites(problem, perCell, this.#random).filter((site) => spacing.take(site));
  }

  async round(before: Placement[], round: number): Promise<Layout> {
    const [problem, steering, random] = [this.#problem, this.#steering, this.#random];
    const { effort, seed } = problem.goal;
    const progress = round / (this.rounds - 1);
    const board = this.#board(FINENESS.steering, before);
    const shares = board.shares();
    const sites = steering.steer(board, before, progress, () => this.#optionsAtGaps(board));

    const { strips, resting } = cutIntoStrips(problem, sites, (random() - 0.5) * 0.3);
    const tasks = strips.map((strip) => ({
      ...strip,
      sweeps: Math.ceil(this.#schedule.sweeps * Math.min(1, (ROUNDS * effort) / MIN_ROUNDS)),
      prices: this.targets.prices,
      costPrice: steering.costPrice,
      temperature: steering.temperature(progress),
      fineness: between(FINENESS.annealing, progress),
      seeds: [2, seed, Math.floor(random() * 2 ** 31)],
    }));
    const moved = await annealAll(problem, tasks, this.#workers);
    return { sites: [...resting, ...moved.flat()], shares };
  }

  async proof(sites: Placement[]): Promise<Proof> {
    const board = this.#board(FINENESS.final, sites);
    return {
      board,
      // The last few sites that help are easily missed by chance.
      optionsAtGaps: async (_, thorough) =>
        thorough ? this.#everySite : this.#optionsAtGaps(board),
    };
  }

  async boardFor(): Promise<DiscBoard> {
    return this.#board(FINENESS.steering, []);
  }

  #optionsAtGaps(board: DiscBoard): Placement[] {
    const [problem, random] = [this.#problem, this.#random];
    const options = new Set<Placement>();
    board.drawGaps(GAP_OPTIONS, random, ([xKm, yKm], classIndex) => {
      const rangeKm = problem.typicalKm[classIndex]!;
      const near = problem.candidatesNear(xKm, yKm, rangeKm);
      if (near.length) options.add(near[Math.floor(random() * near.length)]!);
      if (!problem.allowsNew) return;
      const site =
        problem.newSiteAt(xKm + (random() - 0.5) * rangeKm, yKm + (random() - 0.5) * rangeKm) ??
        problem.newSiteNear(xKm, yKm, problem.longestKm[classIndex]!);
      for (const option of site ? problem.atEachHeight(site) : []) options.add(option);
    });
    return [...options];
  }
}
