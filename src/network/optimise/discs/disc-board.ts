import type { Point } from '../../../geo/bounds.ts';
import type { Random } from '../../../geo/random.ts';
import { affordableSpacingKm, Samples } from '../../../geo/samples.ts';
import type { Mast } from '../../footprints/ranges.ts';
import { surveyClass } from '../../footprints/survey.ts';
import { Board } from '../board.ts';
import type { Problem } from '../problem.ts';

// A class far smaller than its cells still needs enough samples to measure a share.
const MIN_SAMPLES_PER_FINENESS_SQUARED = 100;
const MAX_SAMPLES_PER_CLASS = 6e6;

/** One class's samples on the board. */
export interface Layer {
  samples: Samples;
  /** Land or people per sample. */
  mass: Float32Array;
  /** Position in the level's regions plus one. */
  region: Uint16Array;
  /** Sites in reach. */
  count: Uint32Array;
  runs: Int32Array;
}

/** A board on a flat earth, where a footprint is one run of samples in each row. */
export class DiscBoard extends Board {
  readonly layers: Layer[];

  /** `fineness` is the number of samples along one range. `band` holds the sites that will move. */
  constructor(
    problem: Problem,
    sites: Mast[],
    options: { fineness: number; random: Random; band?: [number, number] },
  ) {
    super(problem, sites);
    const { area, goal } = problem;
    const { fineness, random, band: [south, north] = [-Infinity, Infinity] } = options;
    const level = goal.everyRegion === 'none' ? undefined : goal.everyRegion;
    this.layers = problem.shapes.map((shape, index) => {
      const lengthKm = Math.min(
        problem.typicalKm[index]!,
        Math.sqrt(shape.areaKm2 / MIN_SAMPLES_PER_FINENESS_SQUARED),
      );
      const spacingKm = affordableSpacingKm(
        shape,
        Math.max(lengthKm / fineness, Math.sqrt(shape.areaKm2 / MAX_SAMPLES_PER_CLASS)),
      );
      const reachKm = problem.longestKm[index]!;
      const samples = new Samples(shape, spacingKm, random, [south - reachKm, north + reachKm]);
      const { people, region, sampleKm2 } = surveyClass(area, samples, {
        people: goal.by === 'population',
        levels: level ? [level] : [],
      });
      return {
        samples,
        mass: people ?? new Float32Array(samples.count).fill(sampleKm2),
        region: level ? region[level] : new Uint16Array(samples.count),
        count: new Uint32Array(samples.count + 1),
        runs: samples.runBuffer(),
      };
    });
    this.layers.forEach((layer, index) =>
      this.#countAll(layer, index, [...problem.kept, ...sites]),
    );
  }

  #countAll({ samples, mass, region, count, runs }: Layer, index: number, masts: Mast[]): void {
    for (const { xKm, yKm, rangesKm } of masts) {
      const length = samples.discRuns(xKm, yKm, rangesKm[index]!, runs);
      for (let at = 0; at < length; at += 3) {
        count[runs[at]!]!++;
        count[runs[at + 1]!]!--;
      }
    }
    // Totals are kept per run of one region, which spares two stores per sample.
    for (let sample = 0, running = 0; sample < samples.count;) {
      const group = region[sample]!;
      let [total, missing] = [0, 0];
      for (; sample < samples.count && region[sample] === group; sample++) {
        count[sample] = running = (running + count[sample]!) | 0;
        total += mass[sample]!;
        if (running < this.needed) missing += mass[sample]!;
      }
      for (const at of [index, this.layers.length + group]) {
        this.total[at]! += total;
        this.missing[at]! += missing;
      }
    }
  }

  worth({ xKm, yKm, rangesKm }: Mast, present: boolean): number {
    const { layers, prices } = this;
    const below = this.needed + (present ? 1 : 0);
    let worth = 0;
    for (let index = 0; index < layers.length; index++) {
      const { samples, mass, region, count, runs } = layers[index]!;
      const classPrice = prices[index]!;
      const length = samples.discRuns(xKm, yKm, rangesKm[index]!, runs);
      for (let at = 0; at < length; at += 3) {
        for (let sample = runs[at]!, end = runs[at + 1]!; sample < end; sample++) {
          if (count[sample]! < below)
            worth += mass[sample]! * (classPrice + prices[layers.length + region[sample]!]!);
        }
      }
    }
    return worth;
  }

  protected stamp({ xKm, yKm, rangesKm }: Mast, change: 1 | -1): void {
    const { layers, missing } = this;
    const tipping = change > 0 ? this.needed - 1 : this.needed;
    for (let index = 0; index < layers.length; index++) {
      const { samples, mass, region, count, runs } = layers[index]!;
      const length = samples.discRuns(xKm, yKm, rangesKm[index]!, runs);
      for (let at = 0; at < length; at += 3) {
        for (let sample = runs[at]!, end = runs[at + 1]!; sample < end; sample++) {
          if (count[sample] === tipping) {
            missing[index]! -= change * mass[sample]!;
            missing[layers.length + region[sample]!]! -= change * mass[sample]!;
          }
          count[sample]! += change;
        }
      }
    }
  }

  /** Leaves `spacing` to the caller. */
  move(from: Mast, to: Mast): void {
    this.stamp(from, -1);
    this.stamp(to, 1);
  }

  /** Visits about `count` samples that are out of reach, drawn in proportion to their worth. */
  drawGaps(count: number, random: Random, visit: (place: Point, classIndex: number) => void): void {
    const { layers, prices, needed } = this;
    const step = this.missingWorth() / count;
    if (!(step > 0)) return;
    let ahead = random() * step;
    layers.forEach(({ samples, mass, region, count: inReach }, index) => {
      for (let sample = 0; sample < samples.count; sample++) {
        if (inReach[sample]! >= needed) continue;
        ahead -= mass[sample]! * (prices[index]! + prices[layers.length + region[sample]!]!);
        for (; ahead < 0; ahead += step) visit(samples.positionOf(sample), index);
      }
    });
  }
}
