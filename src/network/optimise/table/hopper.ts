import type { Random } from '../../../geo/random.ts';
import type { Placement, Problem } from '../problem.ts';
import type { TableBoard } from './table-board.ts';

// Options this many temperatures below the best are never drawn in practice.
const HOPELESS = 12;

/**
 * The inner loop on a table: each site in turn hops to any option of the pool that shares some of its
 * work, or stays. Options are known by their position in the pool.
 */
export class Hopper {
  /** By option, the least that choosing it would ever have cost. Those that stood have 0. */
  readonly regret: Float64Array;
  readonly #board: TableBoard;
  readonly #pool: Placement[];
  readonly #positions: Map<Placement, number>;
  readonly #rows: Int32Array[];
  readonly #cost: Float64Array;
  /** The table turned round: the options that reach sample s are `#options[#starts[s]]` to before `#starts[s + 1]`. */
  readonly #starts: Int32Array;
  readonly #options: Int32Array;
  /** What each option would gain now, and what more if the site in hand were gone. */
  readonly #gain: Float64Array;
  readonly #more: Float64Array;
  /** The options whose `#more` is not 0. */
  readonly #rivals: Int32Array;
  readonly #stands: Uint8Array;

  constructor(problem: Problem, board: TableBoard, pool: Placement[]) {
    this.#board = board;
    this.#pool = pool;
    this.#positions = new Map(pool.map((site, option) => [site, option]));
    this.#rows = pool.map((site) => board.reachedBy(site));
    this.#cost = Float64Array.from(pool, (site) => problem.costOf(site));
    [this.#starts, this.#options] = turnedRound(this.#rows, board.count.length);
    this.regret = new Float64Array(pool.length).fill(Infinity);
    this.#gain = new Float64Array(pool.length);
    this.#more = new Float64Array(pool.length);
    this.#rivals = new Int32Array(pool.length + 1);
    this.#stands = new Uint8Array(pool.length);
  }

  #credit(sample: number, worth: number): void {
    const [gain, options] = [this.#gain, this.#options];
    for (let at = this.#starts[sample]!, end = this.#starts[sample + 1]!; at < end; at++)
      gain[options[at]!]! += worth;
  }

  /** Others change the board's sites and prices between sweeps. */
  #refreshGains(): void {
    const board = this.#board;
    const { count, needed } = board;
    this.#gain.fill(0);
    for (let sample = 0; sample < count.length; sample++)
      if (count[sample]! < needed) this.#credit(sample, board.sampleWorth(sample));
  }

  /** The options that would gain anything, up to `count` of those that gain most for their cost. */
  bestOptions(count: number): Placement[] {
    this.#refreshGains();
    const yields = this.#gain.map((gain, option) => gain / this.#cost[option]!);
    const least = yields.toSorted().at(-count) ?? 0;
    return this.#pool.filter((_, option) => yields[option]! > 0 && yields[option]! >= least);
  }

  anneal(
    sites: Placement[],
    { sweeps, ...heat }: { sweeps: number; temperature: number; costPrice: number },
    random: Random,
  ): Placement[] {
    const standing = sites.map((site) => this.#positions.get(site)!);
    this.#stands.fill(0);
    for (const option of standing) this.#stands[option] = 1;
    this.#refreshGains();
    for (let sweep = 0; sweep < sweeps; sweep++) {
      standing.forEach((from, at) => {
        standing[at] = this.#choose(from, heat, random);
        if (standing[at] !== from) this.#hop(from, standing[at]);
      });
    }
    return standing.map((option) => this.#pool[option]!);
  }

  /** Fills `#more` and `#rivals`, the site itself first, and returns their number. */
  #findRivals(site: number): number {
    const board = this.#board;
    const { count, needed } = board;
    const [samples, starts, options] = [this.#rows[site]!, this.#starts, this.#options];
    const [more, rivals] = [this.#more, this.#rivals];
    let length = 1;
    rivals[0] = site;
    more[site] = Number.MIN_VALUE;
    for (let own = 0; own < samples.length; own++) {
      const sample = samples[own]!;
      if (count[sample] !== needed) continue;
      const worth = board.sampleWorth(sample);
      if (worth === 0) continue;
      for (let at = starts[sample]!, end = starts[sample + 1]!; at < end; at++) {
        const option = options[at]!;
        if (more[option] === 0) rivals[length++] = option;
        more[option]! += worth;
      }
    }
    return length;
  }

  /** Adding Gumbel noise and taking the best draws each option with its Boltzmann weight. */
  #choose(
    site: number,
    { temperature, costPrice }: { temperature: number; costPrice: number },
    random: Random,
  ): number {
    const { spacing } = this.#board;
    const length = this.#findRivals(site);
    const valueOf = (option: number) =>
      this.#gain[option]! + this.#more[option]! - costPrice * this.#cost[option]!;
    const staying = valueOf(site);
    let [best, bestScore] = [site, -Infinity];
    spacing.remove(this.#pool[site]!);
    for (let at = 0; at < length; at++) {
      const option = this.#rivals[at]!;
      const value = valueOf(option);
      this.#more[option] = 0;
      if (option !== site && this.#stands[option]) continue;
      this.regret[option] = Math.min(this.regret[option]!, Math.max(0, staying - value));
      if (value < bestScore - HOPELESS * temperature) continue;
      const score = value - temperature * Math.log(-Math.log(random()));
      if (score > bestScore && spacing.hasRoomFor(this.#pool[option]!))
        [best, bestScore] = [option, score];
    }
    spacing.add(this.#pool[site]!);
    return best;
  }

  /** The new site comes first, so that only the samples that truly tip are passed on to the gains. */
  #hop(from: number, to: number): void {
    const board = this.#board;
    const { count, needed } = board;
    for (const sample of this.#rows[to]!)
      if (count[sample] === needed - 1) this.#credit(sample, -board.sampleWorth(sample));
    board.add(this.#pool[to]!);
    for (const sample of this.#rows[from]!)
      if (count[sample] === needed) this.#credit(sample, board.sampleWorth(sample));
    board.remove(this.#pool[from]!);
    [this.#stands[from], this.#stands[to]] = [0, 1];
  }
}

/** A counting sort. Once all are placed, each of `starts` has moved on to the next one's place. */
function turnedRound(rows: Int32Array[], samples: number): [Int32Array, Int32Array] {
  const starts = new Int32Array(samples + 2);
  for (const row of rows) for (let at = 0; at < row.length; at++) starts[row[at]! + 2]!++;
  for (let sample = 2; sample < starts.length; sample++) starts[sample]! += starts[sample - 1]!;
  const options = new Int32Array(starts.at(-1)!);
  rows.forEach((row, option) => {
    for (let at = 0; at < row.length; at++) options[starts[row[at]! + 1]!++] = option;
  });
  return [starts, options];
}
