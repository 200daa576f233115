// On a flat earth, a site reaches one disc in each class.
import type { Area } from '../../../geo/area.ts';
import type { Bounds } from '../../../geo/bounds.ts';
import type { Cells } from '../../../geo/cells.ts';
import { Frame } from '../../../geo/raster.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { lossDb, MIN_RANGE_KM } from '../../../radio/propagation.ts';
import { unserved, type Points, type Question } from '../../paths/search.ts';
import { atOnce, type Work } from '../../work/work.ts';
import { blankField } from '../blank-field.ts';
import type { Counts, Footprints, ReachField } from '../footprints.ts';
import { Ranges, type Mast } from '../ranges.ts';
import { reportingSurvey } from '../survey.ts';
import { ReachCounter } from './counter.ts';
import { stampDiscs } from './field.ts';
import { discFinder } from './points.ts';

export class Discs implements Footprints {
  readonly ranges: Ranges;
  readonly finestCellKm = 0;
  readonly #scenario: Scenario;
  readonly #area: Area;
  #counter: ReachCounter | undefined;
  #spare: ReachCounter | undefined;

  /** Takes over the memory of a `retired` one, since touching fresh memory costs more than the counting. */
  constructor(scenario: Scenario, area: Area, retired?: Discs) {
    this.#scenario = scenario;
    this.#area = area;
    this.ranges = new Ranges(scenario, area);
    if (!retired) return;
    this.#spare = retired.#counter ?? retired.#spare;
    retired.#counter = retired.#spare = undefined;
  }

  get boundsKm(): Bounds {
    return this.#area.boundsKm;
  }

  furthestKm(masts: Mast[]): number {
    return masts.reduce((most, { rangesKm }) => Math.max(most, ...rangesKm), 0);
  }

  count(masts: Mast[]): Work<Counts> {
    const survey = reportingSurvey(
      this.#area,
      this.#scenario.classes.map(({ id }) => id),
    );
    if (this.#counter?.classes !== survey) {
      this.#counter =
        this.#spare?.classes === survey ? this.#spare.reset([]) : new ReachCounter(survey);
      this.#spare = undefined;
    }
    return atOnce(this.#counter.setMasts(masts));
  }

  field<On extends Cells>(
    masts: Mast[],
    cells: On,
    { beyondReach = false }: Question,
  ): Work<ReachField<On>> {
    const frame = cells instanceof Frame ? cells : new Frame(this.boundsKm, cells.cellKm, 1);
    const field = blankField<Frame>(this.#scenario, this.#area, frame);
    stampDiscs(field, masts, this.ranges, beyondReach);
    return atOnce(frame === cells ? { ...field, frame: cells } : resampled(field, cells));
  }

  countAt(masts: Mast[], points: Points, depth: number): Work<Uint8Array> {
    const counts = new Uint8Array(points.xKm.length);
    const reachedBy = discFinder(points);
    for (const mast of masts)
      for (const at of reachedBy(mast)) if (counts[at]! < depth) counts[at]!++;
    return atOnce(counts);
  }

  marginsDb(masts: Mast[], xKm: number, yKm: number, classIndex: number): number[] {
    const { maxPathLossDb } = this.ranges.cells[classIndex]!.budget;
    return masts.map((mast) => {
      const distanceKm = Math.max(MIN_RANGE_KM, Math.hypot(mast.xKm - xKm, mast.yKm - yKm));
      return maxPathLossDb - lossDb(this.ranges.propagation(classIndex, mast.heightM), distanceKm);
    });
  }
}

/** Each cell takes the values of the nearest one of `field`. */
function resampled<On extends Cells>(field: ReachField<Frame>, frame: On): ReachField<On> {
  const result = { frame, classIndex: new Int8Array(frame.size).fill(-1), ...unserved(frame.size) };
  for (let at = 0; at < frame.size; at++) {
    const from = field.frame.indexAt(...frame.toKm(at % frame.width, Math.floor(at / frame.width)));
    if (from < 0) continue;
    result.classIndex[at] = field.classIndex[from]!;
    result.sitesInReach[at] = field.sitesInReach[from]!;
    result.server[at] = field.server[from]!;
    result.marginDb[at] = field.marginDb[from]!;
  }
  return result;
}
