// Each sample over terrain costs paths, so there are fewer than on a flat earth, and only on known ground.
import type { Area } from '../../../geo/area.ts';
import { KnownGround } from '../../../geo/ground/known.ts';
import type { Ground } from '../../../geo/ground/ground.ts';
import type { MeasuredLand } from '../../../geo/land.ts';
import { LEVELS, type Level } from '../../../geo/levels.ts';
import { seededRandom } from '../../../geo/random.ts';
import { affordableSpacingKm, Samples } from '../../../geo/samples.ts';
import { sum } from '../../../plan/plan.ts';
import type { Points } from '../../paths/search.ts';
import { blankPoints } from '../../paths/serve.ts';
import { REPORTING_SEED, surveyClass, type ClassSurvey } from '../survey.ts';

// Germany gets 1.5 million, a state 360,000 and a district 75,000.
const SAMPLES_PER_ROOT_KM2 = 2500;
const MAX_SAMPLES = 3e6;
const MIN_SAMPLES = 50_000;

export interface PointSurvey {
  classes: ClassSurvey[];
  /** The samples of all classes, one class after the other. */
  points: Points;
  /** Where each class starts in `points`. */
  starts: number[];
}

export interface Sampling {
  total: number;
  seed: number;
  levels: readonly Level[];
}

/** `lands` is by class. They share the samples by the root of their area, so that small ones are sampled more densely. */
export function pointSurvey(
  area: Area,
  lands: MeasuredLand[],
  { total, seed, levels }: Sampling,
): PointSurvey {
  const roots = sum(lands.map(({ areaKm2 }) => Math.sqrt(areaKm2)));
  const classes = lands.map((land, index) => {
    const spacingKm = Math.sqrt((Math.sqrt(land.areaKm2) * roots) / total);
    const samples = new Samples(
      land,
      affordableSpacingKm(land, spacingKm),
      seededRandom(seed, index),
    );
    return surveyClass(area, samples, { people: true, levels });
  });
  const counts = classes.map(({ samples }) => samples.count);
  const starts = counts.map((_, index) => sum(counts.slice(0, index)));
  const points = blankPoints(sum(counts));
  classes.forEach(({ samples }, index) => {
    const start = starts[index]!;
    points.classIndex.fill(index, start, start + samples.count);
    samples.forEach((sample, xKm, yKm) => {
      points.xKm[start + sample] = xKm;
      points.yKm[start + sample] = yKm;
    });
  });
  return { classes, points, starts };
}

/** What follows from an area and its ground alone, and so outlives any change to the budget. */
export class GroundSurvey {
  static readonly #kept = new WeakMap<Ground | Area, GroundSurvey>();
  readonly known: KnownGround;
  readonly #area: Area;
  #latest: { key: string; survey: PointSurvey } | undefined;

  private constructor(area: Area, ground: Ground | undefined) {
    this.#area = area;
    this.known = new KnownGround(area, ground);
  }

  static of(area: Area, ground: Ground | undefined): GroundSurvey {
    const key = ground ?? area;
    const kept = this.#kept.get(key);
    if (!kept || kept.#area !== area) this.#kept.set(key, new GroundSurvey(area, ground));
    return this.#kept.get(key)!;
  }

  /** The samples behind every figure that is reported over terrain. */
  samples(classIds: string[]): PointSurvey {
    const key = `${classIds} ${!!this.#area.data.population}`;
    if (this.#latest?.key !== key) {
      const lands = classIds.map((id) => this.known.land(id));
      const wanted = SAMPLES_PER_ROOT_KM2 * Math.sqrt(sum(lands.map(({ areaKm2 }) => areaKm2)));
      const total = Math.min(MAX_SAMPLES, Math.max(MIN_SAMPLES, wanted));
      const sampling = { total, seed: REPORTING_SEED, levels: LEVELS };
      this.#latest = { key, survey: pointSurvey(this.#area, lands, sampling) };
    }
    return this.#latest.survey;
  }
}
