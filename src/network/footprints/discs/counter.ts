import type { Level } from '../../../geo/levels.ts';
import { unchangedEnds } from '../../unchanged-ends.ts';
import type { Counts } from '../footprints.ts';
import { Shortfall } from '../tally.ts';
import { sameMast, type Mast } from '../ranges.ts';
import type { ClassSurvey } from '../survey.ts';

/**
 * Counts the masts in reach of every sample. A mast only marks where its runs start and end, and
 * one running sum turns the marks into counts, so adding a mast costs its rows and not its samples.
 */
export class ReachCounter implements Counts {
  readonly classes: ClassSurvey[];
  readonly #marks: Int32Array[];
  readonly #runs: Int32Array[];
  #masts: Mast[] = [];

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
    this.#masts = masts;
    return this;
  }

  /** Only the stretch of the list between its unchanged start and end is counted again. */
  setMasts(next: Mast[]): this {
    const old = this.#masts;
    const [head, tail] = unchangedEnds(old.length, next.length, (a, b) =>
      sameMast(old[a]!, next[b]!),
    );
    if (old.length > 0 && head + tail < old.length / 2) return this.reset(next);
    for (const mast of old.slice(head, old.length - tail)) this.add(mast, -1);
    for (const mast of next.slice(head, next.length - tail)) this.add(mast);
    this.#masts = next;
    return this;
  }

  /** The number of masts in reach of each of a class's samples. */
  counts(classIndex: number): Int32Array {
    const counts = this.#marks[classIndex]!.slice(0, -1);
    for (let sample = 1; sample < counts.length; sample++) counts[sample]! += counts[sample - 1]!;
    return counts;
  }

  shortfall(classIndex: number, needed: number, levels: [Level, number][]): Shortfall {
    const shortfall = new Shortfall(this.classes[classIndex]!, levels);
    const marks = this.#marks[classIndex]!;
    const total = marks.length - 1;
    for (let sample = 0, count = 0; sample < total; sample++) {
      count = (count + marks[sample]!) | 0;
      if (count >= needed) continue;
      const start = sample;
      while (count < needed && ++sample < total) count = (count + marks[sample]!) | 0;
      shortfall.add(start, sample);
    }
    return shortfall;
  }

  soleReach(): { areaKm2: number; people: number }[] {
    const losses = this.#masts.map(() => ({ areaKm2: 0, people: 0 }));
    this.classes.forEach(({ samples, sampleKm2, people }, index) => {
      // Running totals over the samples with exactly one site give any run's loss in one subtraction.
      const soleBefore = new Int32Array(samples.count + 1);
      const peopleBefore = new Float64Array(samples.count + 1);
      this.counts(index).forEach((count, sample) => {
        soleBefore[sample + 1] = soleBefore[sample]! + (count === 1 ? 1 : 0);
        peopleBefore[sample + 1] =
          peopleBefore[sample]! + (count === 1 && people ? people[sample]! : 0);
      });
      const runs = samples.runBuffer();
      this.#masts.forEach(({ xKm, yKm, rangesKm }, site) => {
        const length = samples.discRuns(xKm, yKm, rangesKm[index]!, runs);
        for (let at = 0; at < length; at += 3) {
          losses[site]!.areaKm2 +=
            sampleKm2 * (soleBefore[runs[at + 1]!]! - soleBefore[runs[at]!]!);
          losses[site]!.people += peopleBefore[runs[at + 1]!]! - peopleBefore[runs[at]!]!;
        }
      });
    });
    return losses;
  }
}
