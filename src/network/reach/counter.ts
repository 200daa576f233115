import type { Level } from '../../geo/regions.ts';
import type { Mast } from './ranges.ts';
import type { ClassSurvey } from './survey.ts';

/** Land and people, by region plus one as in the survey. */
export interface Tally {
  areaKm2: Float64Array;
  people: Float64Array;
}

/**
 * Counts the masts in reach of every sample. A mast only marks where its runs start and end, and
 * one running sum turns the marks into counts, so adding a mast costs its rows and not its samples.
 */
export class ReachCounter {
  readonly classes: ClassSurvey[];
  readonly #marks: Int32Array[];
  readonly #runs: Int32Array[];

  constructor(classes: ClassSurvey[]) {
    this.classes = classes;
    this.#marks = classes.map(({ samples }) => new Int32Array(samples.count + 1));
    this.#runs = classes.map(({ samples }) => samples.runBuffer());
  }

  /** A weight of -1 takes the mast away again. */
  add({ xKm, yKm, rangesKm }: Mast, weight = 1): void {
    // A site at the plane's antipode has no coordinates, and reaches nothing.
    if (Number.isNaN(xKm)) return;
    for (let index = 0; index < this.classes.length; index++) {
      const marks = this.#marks[index]!;
      const runs = this.#runs[index]!;
      const length = this.classes[index]!.samples.discRuns(xKm, yKm, rangesKm[index]!, runs);
      for (let at = 0; at < length; at += 3) {
        marks[runs[at]!]! += weight;
        marks[runs[at + 1]!]! -= weight;
      }
    }
  }

  reset(masts: Mast[]): this {
    for (const marks of this.#marks) marks.fill(0);
    for (const mast of masts) this.add(mast);
    return this;
  }

  /** Visits each run of a class's samples with the same count; `end` is exclusive. */
  runs(classIndex: number, visit: (start: number, end: number, count: number) => void): void {
    const marks = this.#marks[classIndex]!;
    const total = marks.length - 1;
    let start = 0;
    let count = 0;
    for (let sample = 0; sample < total; sample++) {
      const mark = marks[sample]!;
      if (mark === 0) continue;
      if (sample > start) visit(start, sample, count);
      start = sample;
      count = (count + mark) | 0;
    }
    if (total > start) visit(start, total, count);
  }

  /** What has fewer than `needed` masts in reach, for each of `levels`. */
  shortfall(
    classIndex: number,
    needed: number,
    levels: [Level, regionCount: number][],
  ): { whole: Tally; byLevel: Tally[] } {
    const { sampleKm2, people, region } = this.classes[classIndex]!;
    const blank = (length: number) => ({
      areaKm2: new Float64Array(length),
      people: new Float64Array(length),
    });
    const whole = blank(1);
    const byLevel = levels.map(([, regionCount]) => blank(regionCount + 1));
    this.runs(classIndex, (start, end, count) => {
      if (count >= needed) return;
      whole.areaKm2[0]! += (end - start) * sampleKm2;
      if (people)
        for (let sample = start; sample < end; sample++) whole.people[0]! += people[sample]!;
      for (let at = 0; at < levels.length; at++) {
        const regionOf = region[levels[at]![0]];
        const tally = byLevel[at]!;
        for (let sample = start; sample < end; sample++) {
          tally.areaKm2[regionOf[sample]!]! += sampleKm2;
          if (people) tally.people[regionOf[sample]!]! += people[sample]!;
        }
      }
    });
    return { whole, byLevel };
  }
}
