// What the search minimises: the land with a poor SINR, plus a price on each piece of reach that it gives up.
import { fromDb, toDb } from '../../../radio/decibels.ts';
import { quantiles } from '../percentiles.ts';
import { samplesWhere, totalOf, valuesAt, type Chosen } from '../samples.ts';
import { pointOf, type Board, type Share } from './board.ts';

const WORST_SHARE = 0.05;
/** A margin counts as half in reach at 0, and wholly from here on. A sharp edge would learn the samples. */
const SOFT_EDGE_DB = 1.5;
/** A shortfall of this share makes reach e times as dear. */
const STIFFNESS = 0.002;
const MAX_PRICE = 100;
// A link matters not if it cannot move the SINR by a tenth of a dB, or cannot bring it within 6 dB of the threshold.
const FAINT = 0.02;
const SAFE = 4;

/** Land, then people, as shares of what was in reach at first. */
export type Reached = [area: number, people: number];

export interface Verdict {
  poor: number;
  reached: Reached;
}

const softReach = (marginDb: number) =>
  Math.max(0, Math.min(1, 0.5 + marginDb / (2 * SOFT_EDGE_DB)));

export class Objective {
  readonly #board: Board;
  readonly #load: number;
  /** The SINR is judged where there was reach at first, so that dropping bad land gains nothing. */
  readonly #judged: Chosen;
  /** By point. */
  readonly #isJudged: Uint8Array;
  readonly #area: Float32Array;
  readonly #people: Float32Array;
  /** The fifth percentile, as a ratio. */
  #threshold = 1;
  /** Over what is wanted, and what a share of it costs in poor land. */
  #surplus: Reached = [0, 0];
  #price: Reached = [1, 0.3];
  #wanted: Reached = [1, 1];

  constructor(board: Board, load: number) {
    const { samples } = board;
    const { marginDb } = board.whole();
    this.#board = board;
    this.#load = load;
    this.#isJudged = Uint8Array.from(marginDb, (own) => Number(own >= 0));
    this.#judged = samplesWhere(samples, (point) => marginDb[point]! >= 0);
    const all = samplesWhere(samples, () => true);
    const sharesOf = (values: Float32Array | null, reached: Float32Array | null) => {
      const total = reached ? totalOf(reached) : 0;
      return total > 0 ? values!.map((value) => value / total) : new Float32Array(marginDb.length);
    };
    this.#area = sharesOf(all.areaKm2, this.#judged.areaKm2);
    this.#people = sharesOf(all.people, this.#judged.people);
    this.#wanted = this.#reachedBy(marginDb);
  }

  #reachedBy(marginDb: Float32Array): Reached {
    const reached: Reached = [0, 0];
    marginDb.forEach((own, point) => {
      if (own < 0) return;
      reached[0] += this.#area[point]!;
      reached[1] += this.#people[point]!;
    });
    return reached;
  }

  /** Asks for more reach than there was at first. */
  demand(more: Reached): void {
    this.#wanted = [this.#wanted[0] + more[0], this.#wanted[1] + more[1]];
  }

  /** Before each round: moves the threshold to the fifth percentile, and the prices towards keeping the reach. */
  takeStock(): void {
    const { totalMw, bestMw, marginDb } = this.#board.whole();
    const { members, areaKm2 } = this.#judged;
    const sinrsDb = valuesAt(members, (point) =>
      toDb(this.#board.sinr(point, bestMw[point]!, totalMw[point]!, this.#load)),
    );
    this.#threshold = fromDb(quantiles(sinrsDb, areaKm2, [WORST_SHARE])?.[0] ?? 0);
    const reached = this.#reachedBy(marginDb);
    this.#surplus = [reached[0] - this.#wanted[0], reached[1] - this.#wanted[1]];
    const repriced = (index: 0 | 1) =>
      Math.max(this.#price[index] / 2, Math.min(2 * this.#price[index], this.#priceOf(index)));
    this.#price = [repriced(0), repriced(1)];
  }

  #priceOf(index: 0 | 1): number {
    return Math.min(MAX_PRICE, this.#price[index] * Math.exp(-this.#surplus[index] / STIFFNESS));
  }

  /** Whether any setting of a radiator could change the verdict on its link `at`. `peak` is the most that it could bring. */
  matters(point: number, others: Share, peak: Share, at: number): boolean {
    if (others.marginDb[at]! < SOFT_EDGE_DB && peak.marginDb[at]! > -SOFT_EDGE_DB) return true;
    if (!this.#isJudged[point]) return false;
    const [bestMw, totalMw] = [others.bestMw[at]!, others.totalMw[at]!];
    const worst = this.#board.sinr(point, bestMw, totalMw + peak.totalMw[at]!, this.#load);
    const isFaint = peak.bestMw[at]! < FAINT * (totalMw - bestMw);
    return !isFaint && worst < SAFE * this.#threshold;
  }

  judge(links: Int32Array, { totalMw, bestMw, marginDb }: Share): Verdict {
    let [poor, area, people] = [0, 0, 0];
    for (let at = 0; at < links.length; at++) {
      const point = pointOf(links[at]!);
      const reach = softReach(marginDb[at]!);
      area += reach * this.#area[point]!;
      people += reach * this.#people[point]!;
      if (!this.#isJudged[point]) continue;
      // A smooth step: from nine tenths poor at 2.4 dB under the threshold to one tenth as far above it.
      const ratio =
        this.#board.sinr(point, bestMw[at]!, totalMw[at]!, this.#load) / this.#threshold;
      poor += this.#area[point]! / (1 + ratio * ratio * ratio * ratio);
    }
    return { poor, reached: [area, people] };
  }

  cost({ poor, reached }: Verdict): number {
    return poor - this.#priceOf(0) * reached[0] - this.#priceOf(1) * reached[1];
  }

  /** After a change that was taken. */
  account(before: Verdict, after: Verdict): void {
    for (const index of [0, 1] as const)
      this.#surplus[index] += after.reached[index] - before.reached[index];
  }
}
