import { HEXAGON_FACTOR } from '../../radio/site-area.ts';
import type { Board } from './board.ts';
import type { Problem } from './problem.ts';

// How hard a group's price answers to its shortfall, and how far it may drift from where it started.
const PRICE_GAIN = 0.3;
const MAX_PRICE_DRIFT = 300;
const REGION_START = 0.1;
// Where the candidates cannot meet a target, the search aims this far below the most they can do.
const BELOW_CEILING = 0.001;

/** The share that each group must reach, and the prices that steer the search there. */
export class Targets {
  readonly prices: Float64Array;
  /** 0 for groups without a target. */
  readonly shares: Float64Array;
  readonly #startPrices: Float64Array;

  /** `ceiling` has every candidate on it, where there can be no other sites. */
  constructor(problem: Problem, board: Board, ceiling: Board | null) {
    const { shapes, typicalKm, goal } = problem;
    // At first a class is worth as much as the cells it needs.
    const classPrices = shapes.map(({ areaKm2 }, index) =>
      board.total[index]! > 0
        ? areaKm2 / (HEXAGON_FACTOR * typicalKm[index]! ** 2) / board.total[index]!
        : 0,
    );
    const regionPrice = REGION_START * Math.min(...classPrices.filter(Boolean));
    this.prices = board.total.map(
      (_, group) => classPrices[group] ?? (group > shapes.length ? regionPrice : 0),
    );
    this.#startPrices = this.prices.slice();

    // A little over, so that the target also holds on samples that the search never saw.
    const aim = goal.sites === null ? goal.target + Math.min(2e-4, 0.2 * (1 - goal.target)) : 1;
    this.shares = this.prices.map((price, group) => {
      const most = ceiling?.share(group) ?? 1;
      return price === 0 ? 0 : most >= aim ? aim : Math.max(0, most - BELOW_CEILING);
    });
  }

  isMet(board: Board, group: number): boolean {
    return board.share(group) >= this.shares[group]!;
  }

  allMet(board: Board): boolean {
    return this.shares.every((_, group) => this.isMet(board, group));
  }

  /** Makes the groups that have their share worth nothing on the board. */
  priceUnmetOnly(board: Board): void {
    board.prices.set(this.prices.map((price, group) => (this.isMet(board, group) ? 0 : price)));
  }

  /** The worth of everything on the board. */
  worth(board: Board): number {
    return this.prices.reduce((total, price, group) => total + price * board.total[group]!, 0);
  }

  /** The worth that is lacking for the targets; negative if there is some to spare. */
  deficit(board: Board): number {
    return this.prices.reduce(
      (total, price, group) =>
        total + price * board.total[group]! * (this.shares[group]! - board.share(group)),
      0,
    );
  }

  /** Raises the prices of the groups that lag behind the others, and lowers those that lead. */
  rebalance(board: Board): void {
    const before = this.worth(board);
    const meanDeficit = this.deficit(board) / before;
    this.prices.forEach((price, group) => {
      if (price === 0) return;
      const allowed = Math.max(1e-4, 1 - this.shares[group]! + meanDeficit);
      const lag = Math.max(-1, Math.min(1, Math.log((1 - board.share(group) + 1e-6) / allowed)));
      const start = this.#startPrices[group]!;
      this.prices[group] = Math.max(
        start / MAX_PRICE_DRIFT,
        Math.min(start * MAX_PRICE_DRIFT, price * Math.exp(PRICE_GAIN * lag)),
      );
    });
    const scale = before / this.worth(board);
    this.prices.forEach((price, group) => (this.prices[group] = price * scale));
  }
}
