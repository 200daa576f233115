// What the flat fit and the fit over terrain share.
import type { Changes } from '../../../plan/edit.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { groupBy, meanOf } from '../lists.ts';
import type { Sample } from '../survey/samples.ts';
import { patchCount, valuesOf, type Predict } from './errors.ts';
import type { Term } from './regress.ts';

/** With fewer patches than this, a prior narrows in proportion: a few places may share one odd cause. */
export const ENOUGH_PATCHES = 20;
export const SLOPE_SD_DB = 10;

export interface Tuning {
  changes: Changes;
  /** As the scenario with those changes predicts. */
  predict: Predict;
  /** The data ask for a slope or a weight beyond what is possible. */
  atBound: boolean;
}

export type Tuner = (scenario: Scenario, samples: Sample[]) => Tuning;

export const narrowed = (sd: number, patches: number) => sd * Math.min(1, patches / ENOUGH_PATCHES);

/** Around its mean, so that its prior and the offsets' do not pull at each other. */
export function centred(samples: Sample[], value: (sample: Sample) => number) {
  const mean = meanOf(samples, value);
  return { mean, values: valuesOf(samples, (sample) => value(sample) - mean) };
}

/** An offset for each class that was measured. */
export function classTerms(samples: Sample[], sdDb: number): (Term & { classIndex: number })[] {
  return [...groupBy(samples, ({ classIndex }) => classIndex)].map(([classIndex, own]) => ({
    classIndex,
    values: valuesOf(samples, (sample) => Number(sample.classIndex === classIndex)),
    priorSd: narrowed(sdDb, patchCount(own)),
  }));
}
