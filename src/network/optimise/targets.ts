import { HEXAGON_FACTOR } from '../../radio/site-area.ts';
import type { Board } from './board.ts';
import type { Problem } from './problem.ts';

// How hard a group's price answers to its shortfall, and how far it may drift from where it started.
const PRICE_GAIN = 0.3;
const MAX_PRICE_DRIFT = 300;
const REGION_START = 0.1;
// In sites for each range of a route's length.
const ROUTE_START = 0.1;
// Where the allowed sites cannot meet a target, the search aims this far below the most they can do.
const BELOW_CEILING = 0.001;

/** The share that each group must reach, and the prices that steer the search there. */
export class Targets {
  readonly prices: Float64Array;
  /** 0 for groups without a target. */
  readonly shares: Float64Array;
  readonly #startPrices: Float64Array;
  readonly #problem: Problem;

  constructor(problem: Problem, board: Board) {
    const { lands, typicalKm, groups } = problem;
    // At first a class is worth as much as the cells it needs.
    const classPrices = lands.map(({ areaKm2 }, index) =>
      board.total[index]! > 0
        ? areaKm2 / (HEXAGON_FACTOR * typicalKm[index]! ** 2) / board.total[index]!
        : 0,
    );
    const regionPrice = REGION_START * Math.min(...classPrices.filter(Boolean));
    const routePrice = ROUTE_START / Math.max(...typicalKm);
    this.prices = board.total.map((_, group) =>
      group >= groups.firstRoute
        ? routePrice
        : (classPrices[group] ?? (group > groups.none ? regionPrice : 0)),
    );
    this.#startPrices = this.prices.slice();
    this.#problem = problem;
    this.shares = new Float64Array(groups.count);
  }

  /**
   * Sets the shares: a little over what is wanted, so that it also holds on samples that the search
   * never saw, but under the `most` that the allowed sites can reach.
   */
  aim(most?: Float64Array, marginOf: (group: number) => number = () => 0): void {
    this.prices.forEach((price, group) => {
      const [wanted, ceiling] = [this.#problem.targetOf(group), most?.[group] ?? 1];
      const room = 1 - wanted;
      const margin = Math.max(Math.min(2e-4, 0.2 * room), Math.min(marginOf(group), 0.9 * room));
      if (price === 0) this.shares[group] = 0;
      else if (ceiling >= wanted + margin) this.shares[group] = wanted + margin;
      else if (ceiling >= wanted) this.shares[group] = (wanted + ceiling) / 2;
      else this.shares[group] = Math.max(0, ceiling - BELOW_CEILING);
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
