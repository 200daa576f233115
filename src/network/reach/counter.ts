import type { Level } from '../../geo/levels.ts';
import type { Mast } from './ranges.ts';
import type { ClassSurvey } from './survey.ts';

/** Land and people, by region plus one as in the survey. */
export interface Tally {
  areaKm2: Float64Array;
  people: Float64Array;
}

/** Adds a run of samples to its regions or, without regions, to the tally's one entry. */
function tallyRun(
  { sampleKm2, people }: ClassSurvey,
  start: number,
  end: number,
  regionOf: Uint16Array | null,
  tally: Tally,
): void {
  for (let from = start, to = start; from < end; from = to) {
    const region = regionOf ? regionOf[from]! : 0;
    let persons = 0;
    for (; to < end && (!regionOf || regionOf[to] === region); to++)
      persons += people ? people[to]! : 0;
    tally.areaKm2[region]! += (to - from) * sampleKm2;
    tally.people[region]! += persons;
  }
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

  /** The number of masts in reach of each of a class's samples. */
  counts(classIndex: number): Int32Array {
    const counts = this.#marks[classIndex]!.slice(0, -1);
    for (let sample = 1; sample < counts.length; sample++) counts[sample]! += counts[sample - 1]!;
    return counts;
  }

  /** What has fewer than `needed` masts in reach, for each of `levels`. */
  shortfall(
    classIndex: number,
    needed: number,
    levels: [Level, regionCount: number][],
  ): { whole: Tally; byLevel: Tally[] } {
    const survey = this.classes[classIndex]!;
    const blank = (length: number) => ({
      areaKm2: new Float64Array(length),
      people: new Float64Array(length),
    });
    const whole = blank(1);
    const byLevel = levels.map(([, regionCount]) => blank(regionCount + 1));

    const marks = this.#marks[classIndex]!;
    const total = marks.length - 1;
    for (let sample = 0, count = 0; sample < total; sample++) {
      count = (count + marks[sample]!) | 0;
      if (count >= needed) continue;
      const start = sample;
      while (count < needed && ++sample < total) count = (count + marks[sample]!) | 0;
      tallyRun(survey, start, sample, null, whole);
      for (let at = 0; at < levels.length; at++)
        tallyRun(survey, start, sample, survey.region[levels[at]![0]], byLevel[at]!);
    }
    return { whole, byLevel };
  }
}
