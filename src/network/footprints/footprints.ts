// "What does this site reach?" Discs answer it on a flat earth, and traced paths over the ground.
import type { Bounds } from '../../geo/bounds.ts';
import type { Cells } from '../../geo/cells.ts';
import type { Level } from '../../geo/levels.ts';
import type { Points, Question, Served } from '../paths/search.ts';
import type { Work } from '../work/work.ts';
import type { Mast, Ranges } from './ranges.ts';
import type { ClassSurvey } from './survey.ts';
import type { Shortfall } from './tally.ts';

/** Reach as a picture. The margin is the maximum path loss minus that to the best server. */
export interface ReachField<Frame extends Cells = Cells> extends Served {
  frame: Frame;
  /** -1 off the planned land, and where the ground is missing. */
  classIndex: Int8Array;
}

/** How many masts reach each sample. Read it before counting again. */
export interface Counts {
  readonly classes: ClassSurvey[];
  /** What has fewer than `needed` masts in reach, for each of `levels`. */
  shortfall(classIndex: number, needed: number, levels: [Level, regionCount: number][]): Shortfall;
  /** By mast, what no other reaches. It needs a count to a depth of two. */
  soleReach(): { areaKm2: number; people: number }[];
}

export interface Footprints {
  readonly ranges: Ranges;
  /** Of the land that it can answer for. */
  readonly boundsKm: Bounds;
  /** Cells smaller than this show nothing new. */
  readonly finestCellKm: number;
  /** None of these masts reaches further. */
  furthestKm(masts: Mast[]): number;
  /** Exact up to `depth` masts a sample. After an edit to the list, it costs only that edit. */
  count(masts: Mast[], depth: number): Work<Counts>;
  field<Frame extends Cells>(
    masts: Mast[],
    frame: Frame,
    question: Question,
  ): Work<ReachField<Frame>>;
  /** How many masts reach each point, exact up to `depth`. The points need a class, and ground. */
  countAt(masts: Mast[], points: Points, depth: number): Work<Uint8Array>;
  /** By mast; -Infinity for those that cannot reach that far. undefined where the ground is missing. */
  marginsDb(masts: Mast[], xKm: number, yKm: number, classIndex: number): number[] | undefined;
}
