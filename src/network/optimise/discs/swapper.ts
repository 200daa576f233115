import type { Random } from '../../../geo/random.ts';
import type { DiscBoard } from './disc-board.ts';
import type { Neighbourhood } from './neighbourhood.ts';
import type { Placement } from '../problem.ts';

// Options this many temperatures below the best are never drawn in practice.
const HOPELESS = 12;

/**
 * The inner loop for sites on candidate masts. It collects once the few samples nearby that no
 * other site serves, prices every neighbouring mast against that short list, and draws one.
 */
export class Swapper {
  readonly #board: DiscBoard;
  readonly #sampleXKm: Float32Array[];
  /** x and y from the site, and worth, for each sample in need. */
  #needy = new Float64Array(3 * 1024);
  #worths: number[] = [];

  constructor(board: DiscBoard) {
    this.#board = board;
    this.#sampleXKm = board.layers.map(({ samples }) => {
      const xKm = new Float32Array(samples.count);
      samples.forEach((sample, x) => (xKm[sample] = x));
      return xKm;
    });
  }

  /** Returns how much of `#needy` it filled. */
  #collect(index: number, site: Placement, radiusKm: number): number {
    const { layers, prices, needed } = this.#board;
    const { samples, mass, region, count, runs } = layers[index]!;
    const xKm = this.#sampleXKm[index]!;
    const ownKm2 = site.rangesKm[index]! ** 2;
    const classPrice = prices[index]!;
    const runsLength = samples.discRuns(site.xKm, site.yKm, radiusKm, runs);
    let needy = this.#needy;
    let length = 0;
    for (let at = 0; at < runsLength; at += 3) {
      const [start, end] = [runs[at]!, runs[at + 1]!];
      if (length + 3 * (end - start) > needy.length) {
        this.#needy = new Float64Array(2 * (length + 3 * (end - start)));
        this.#needy.set(needy);
        needy = this.#needy;
      }
      const dy = samples.yKm(runs[at + 2]!) - site.yKm;
      for (let sample = start; sample < end; sample++) {
        if (count[sample]! > needed) continue;
        const dx = xKm[sample]! - site.xKm;
        if (count[sample] === needed && dx * dx + dy * dy > ownKm2) continue;
        needy[length++] = dx;
        needy[length++] = dy;
        needy[length++] = mass[sample]! * (classPrice + prices[layers.length + region[sample]!]!);
      }
    }
    return length;
  }

  /** Moves the site on the board to one of its neighbourhood's masts, or leaves it, and returns where it is. */
  swap(
    site: Placement,
    { masts, reachKm }: Neighbourhood,
    isFree: (mast: Placement) => boolean,
    temperature: number,
    random: Random,
  ): Placement {
    const worths = this.#worths;
    for (let option = 0; option < masts.length; option++) worths[option] = 0;
    for (let index = 0; index < reachKm.length; index++) {
      const length = this.#collect(index, site, reachKm[index]!);
      const needy = this.#needy;
      for (let option = 0; length > 0 && option < masts.length; option++) {
        const { xKm, yKm, rangesKm } = masts[option]!;
        const [x, y, rangeKm2] = [xKm - site.xKm, yKm - site.yKm, rangesKm[index]! ** 2];
        let worth = 0;
        for (let at = 0; at < length; at += 3) {
          const dx = needy[at]! - x;
          const dy = needy[at + 1]! - y;
          // Multiplying is faster here than a branch, which would often be mispredicted.
          worth += needy[at + 2]! * +(dx * dx + dy * dy <= rangeKm2);
        }
        worths[option]! += worth;
      }
    }

    // Adding Gumbel noise and taking the best draws each option with its Boltzmann weight.
    let [best, bestScore] = [site, -Infinity];
    for (let option = 0; option < masts.length; option++) {
      const mast = masts[option]!;
      if (worths[option]! < bestScore - HOPELESS * temperature) continue;
      const score = worths[option]! - temperature * Math.log(-Math.log(random()));
      if (score > bestScore && isFree(mast)) [best, bestScore] = [mast, score];
    }
    if (best.candidate === site.candidate) return site;
    this.#board.move(site, best);
    return best;
  }
}
