import type { Mast } from '../footprints/ranges.ts';
import type { Problem } from './problem.ts';
import { Spacing } from './spacing.ts';

/**
 * Freshly drawn samples, with the sites in reach of each. Targets apply to the problem's groups. A
 * sample is in two of them, and is worth its mass times the sum of their prices.
 */
export abstract class Board {
  /** How many sites a sample needs. */
  readonly needed: number;
  readonly prices: Float64Array;
  readonly total: Float64Array;
  /** Mass with too few sites in reach. */
  readonly missing: Float64Array;
  readonly spacing: Spacing;

  constructor({ goal, groups, spacingKm, kept }: Problem, sites: Mast[]) {
    this.needed = goal.sitesInReach;
    this.prices = new Float64Array(groups.count);
    this.total = new Float64Array(groups.count);
    this.missing = new Float64Array(groups.count);
    this.spacing = new Spacing(spacingKm, [...kept, ...sites]);
  }

  /** What adding the site would gain or, if it is `present`, what removing it would lose. */
  abstract worth(site: Mast, present: boolean): number;

  /** Changes the count of each sample in its reach, and `missing` with it. */
  protected abstract stamp(site: Mast, change: 1 | -1): void;

  add(site: Mast): void {
    this.spacing.add(site);
    this.stamp(site, 1);
  }

  remove(site: Mast): void {
    this.spacing.remove(site);
    this.stamp(site, -1);
  }

  /** A group with no mass is wholly reached. */
  share(group: number): number {
    return this.total[group]! > 0 ? 1 - this.missing[group]! / this.total[group]! : 1;
  }

  /** By group. */
  shares(): Float64Array {
    return this.total.map((_, group) => this.share(group));
  }

  missingWorth(): number {
    return this.prices.reduce((worth, price, group) => worth + price * this.missing[group]!, 0);
  }
}
