import type { Level } from '../../../geo/levels.ts';
import type { PathMast, PathSetup } from '../../paths/paths.ts';
import { pointsNear } from '../../paths/serve-again.ts';
import { pickPoints, servePoints } from '../../paths/serve.ts';
import { unchangedEnds } from '../../unchanged-ends.ts';
import type { Work } from '../../work/work.ts';
import type { Counts } from '../footprints.ts';
import type { ClassSurvey } from '../survey.ts';
import { Shortfall } from '../tally.ts';
import type { PointSurvey } from './survey.ts';

/** undefined for a site without ground. The same site is the same object. */
export type PathMasts = (PathMast | undefined)[];

// With more than this share of the masts gone, counting afresh is cheaper.
const MAX_REMOVED_SHARE = 0.1;

/** The masts in reach of each sample, up to a depth. It never changes, so an abandoned count spoils nothing. */
export class TracedCounts implements Counts {
  readonly classes: ClassSurvey[];
  readonly survey: PointSurvey;
  readonly masts: PathMasts;
  readonly depth: number;
  readonly sitesInReach: Uint8Array;
  /** Where only one mast reaches a sample and the depth is more than one, this is that mast. */
  readonly #server: Int32Array;

  private constructor(
    survey: PointSurvey,
    masts: PathMasts,
    depth: number,
    sitesInReach: Uint8Array,
    server: Int32Array,
  ) {
    this.classes = survey.classes;
    this.survey = survey;
    this.masts = masts;
    this.depth = depth;
    this.sitesInReach = sitesInReach;
    this.#server = server;
  }

  static *afresh(
    setup: PathSetup,
    survey: PointSurvey,
    masts: PathMasts,
    depth: number,
  ): Work<TracedCounts> {
    const { sitesInReach, server } = yield* servePoints(setup, masts, survey.points, {
      enough: depth,
    });
    return new TracedCounts(survey, masts, depth, sitesInReach, server);
  }

  /** How many masts differ; Infinity if `edited` would not pay. */
  distanceTo(masts: PathMasts): number {
    const [head, tail] = this.#unchangedEnds(masts);
    const removed = this.masts.length - head - tail;
    return removed > Math.max(1, MAX_REMOVED_SHARE * masts.length)
      ? Infinity
      : removed + masts.length - head - tail;
  }

  #unchangedEnds(masts: PathMasts): [head: number, tail: number] {
    return unchangedEnds(this.masts.length, masts.length, (a, b) => this.masts[a] === masts[b]);
  }

  /** The counts of another list, tracing only from the masts that differ and to the samples that lost one. */
  *edited(setup: PathSetup, masts: PathMasts): Work<TracedCounts> {
    const { survey, depth } = this;
    const [head, tail] = this.#unchangedEnds(masts);
    const removed = this.masts.slice(head, this.masts.length - tail);
    const added = masts.slice(head, masts.length - tail);
    const sitesInReach = this.sitesInReach.slice();
    const shift = added.length - removed.length;
    const server = shift
      ? this.#server.map((mast) => (mast >= head ? mast + shift : mast))
      : this.#server.slice();
    const serve = (from: PathMasts, samples: Int32Array, enough: number) =>
      servePoints(setup, from, pickPoints(survey.points, samples), { enough });

    const short = pointsNear(
      survey.points,
      added,
      setup.rangeKm,
      (at) => sitesInReach[at]! < depth,
    );
    const gained = yield* serve(added, short, depth);
    short.forEach((sample, at) => {
      if (sitesInReach[sample] === 0) server[sample] = head + gained.server[at]!;
      sitesInReach[sample] = Math.min(depth, sitesInReach[sample]! + gained.sitesInReach[at]!);
    });

    const exposed = pointsNear(
      survey.points,
      removed,
      setup.rangeKm,
      (at) => this.sitesInReach[at]! > 0,
    );
    const had = yield* serve(removed, exposed, 1);
    const lost = exposed.filter((_, at) => had.sitesInReach[at]! > 0);
    const left = yield* serve(masts, lost, depth);
    lost.forEach((sample, at) => {
      sitesInReach[sample] = left.sitesInReach[at]!;
      server[sample] = left.server[at]!;
    });
    return new TracedCounts(survey, masts, depth, sitesInReach, server);
  }

  shortfall(classIndex: number, needed: number, levels: [Level, number][]): Shortfall {
    const survey = this.classes[classIndex]!;
    const counts = this.sitesInReach.subarray(this.survey.starts[classIndex]);
    const shortfall = new Shortfall(survey, levels);
    const total = survey.samples.count;
    for (let sample = 0; sample < total; sample++) {
      if (counts[sample]! >= needed) continue;
      const start = sample;
      while (sample < total && counts[sample]! < needed) sample++;
      shortfall.add(start, sample);
    }
    return shortfall;
  }

  soleReach(): { areaKm2: number; people: number }[] {
    const losses = this.masts.map(() => ({ areaKm2: 0, people: 0 }));
    this.classes.forEach(({ samples, sampleKm2, people }, index) => {
      const start = this.survey.starts[index]!;
      for (let sample = 0; sample < samples.count; sample++) {
        if (this.sitesInReach[start + sample] !== 1) continue;
        const loss = losses[this.#server[start + sample]!]!;
        loss.areaKm2 += sampleKm2;
        loss.people += people?.[sample] ?? 0;
      }
    });
    return losses;
  }
}
