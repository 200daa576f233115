// Over the ground or through a pattern, a site reaches the points whose own path stays within the budget.
import type { Area } from '../../../geo/area.ts';
import { boundsOf, type Bounds } from '../../../geo/bounds.ts';
import type { Cells } from '../../../geo/cells.ts';
import type { Ground } from '../../../geo/ground/ground.ts';
import type { KnownGround } from '../../../geo/ground/known.ts';
import { hasGround } from '../../../geo/ground/lookup.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import { MAX_RANGE_KM, rangeKm as modelRangeKm } from '../../../radio/propagation.ts';
import { msg } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import { peakBonusDb, type Tier } from '../../paths/beams.ts';
import { openPaths, type PathMast, type PathSetup } from '../../paths/paths.ts';
import type { Points, Question } from '../../paths/search.ts';
import { servePoints } from '../../paths/serve.ts';
import { pathMast, pathSetup } from '../../paths/setup.ts';
import type { Work } from '../../work/work.ts';
import { blankField } from '../blank-field.ts';
import type { Footprints, ReachField } from '../footprints.ts';
import { mastKey, Ranges, type Mast } from '../ranges.ts';
import { TracedCounts, type PathMasts } from './counts.ts';
import { Painter } from './painter.ts';
import { GroundSurvey, type PointSurvey } from './survey.ts';

// Enough for two lists, each at two depths.
const KEPT_COUNTS = 4;
const MAX_KEPT_MASTS = 500_000;

export class Traced implements Footprints {
  readonly ranges: Ranges;
  readonly finestCellKm: number;
  readonly setup: PathSetup;
  readonly known: KnownGround;
  readonly #scenario: Scenario;
  readonly #area: Area;
  readonly #ground: Ground | undefined;
  readonly #painter = new Painter();
  readonly #furthestKm = new Map<string, number>();
  readonly #masts = new Map<string, PathMast | undefined>();
  #counts: TracedCounts[] = [];

  constructor(scenario: Scenario, area: Area, ground: Ground | undefined) {
    this.#scenario = scenario;
    this.#area = area;
    this.#ground = ground;
    this.ranges = new Ranges(scenario, area);
    this.known = GroundSurvey.of(area, ground).known;
    if (ground && scenario.classes.every(({ id }) => this.known.land(id).areaKm2 === 0))
      throw new InputError(
        'bad-file',
        msg('The terrain has no heights on the land of {area}.', { area: area.data.name }),
        { field: 'terrain' },
      );
    this.setup = pathSetup(scenario, area, ground);
    this.finestCellKm = ground ? Math.min(0.1, this.setup.radio.stepKm) : 0;
  }

  get boundsKm(): Bounds {
    const lands = this.#scenario.classes.map(({ id }) => this.known.land(id));
    return boundsOf(lands.filter(({ areaKm2 }) => areaKm2 > 0).map(({ bounds }) => bounds));
  }

  get survey(): PointSurvey {
    const classIds = this.#scenario.classes.map(({ id }) => id);
    return GroundSurvey.of(this.#area, this.#ground).samples(classIds);
  }

  /** The same mast always gives the same object, which is what the caches go by. */
  pathMasts(masts: Mast[]): PathMasts {
    if (this.#masts.size > MAX_KEPT_MASTS) this.#masts.clear();
    return masts.map((mast) => {
      const key = mastKey(mast);
      if (!this.#masts.has(key))
        this.#masts.set(key, pathMast(this.#area, this.#ground, this.setup.rangeKm, mast));
      return this.#masts.get(key);
    });
  }

  /** `maxRangeKm` ends paths over terrain only. On a flat earth they run as far as any of these masts reaches. */
  setupFor(masts: PathMasts): PathSetup {
    if (this.#ground) return this.setup;
    let { rangeKm } = this.setup;
    for (const tier of masts.flatMap((mast) => mast?.tiers ?? []))
      rangeKm = Math.max(rangeKm, this.#flatReachKm(tier));
    return { ...this.setup, rangeKm };
  }

  furthestKm(masts: Mast[]): number {
    return this.#ground ? this.setup.rangeKm : this.setupFor(this.pathMasts(masts)).rangeKm;
  }

  #flatReachKm(tier: Tier): number {
    const lossesDb = this.setup.classes.map((own) => own.allowedDb + peakBonusDb(tier, own));
    const key = `${tier.heightM} ${lossesDb}`;
    if (!this.#furthestKm.has(key)) {
      const rangesKm = lossesDb.map((lossDb, index) =>
        modelRangeKm(this.ranges.propagation(index, tier.heightM), lossDb),
      );
      this.#furthestKm.set(key, Math.min(MAX_RANGE_KM, Math.max(...rangesKm)));
    }
    return this.#furthestKm.get(key)!;
  }

  *count(list: Mast[], depth: number): Work<TracedCounts> {
    const masts = this.pathMasts(list);
    const { survey } = this;
    const [nearest] = this.#counts
      .filter((counts) => counts.survey === survey && counts.depth >= depth)
      .map((counts) => ({ counts, distance: counts.distanceTo(masts) }))
      .filter(({ distance }) => distance < Infinity)
      .toSorted((a, b) => a.distance - b.distance);
    if (nearest?.distance === 0) return nearest.counts;
    const counts = yield* nearest
      ? nearest.counts.edited(this.setupFor([...nearest.counts.masts, ...masts]), masts)
      : TracedCounts.afresh(this.setupFor(masts), survey, masts, depth);
    this.#counts = [counts, ...this.#counts].slice(0, KEPT_COUNTS);
    return counts;
  }

  *field<On extends Cells>(masts: Mast[], frame: On, question: Question): Work<ReachField<On>> {
    const field = blankField(this.#scenario, this.#area, frame);
    this.known.clearUnknown(frame, field.classIndex);
    const traced = this.pathMasts(masts);
    yield* this.#painter.paint(this.setupFor(traced), field, traced, question);
    return field;
  }

  *countAt(masts: Mast[], points: Points, depth: number): Work<Uint8Array> {
    const traced = this.pathMasts(masts);
    const served = yield* servePoints(this.setupFor(traced), traced, points, { enough: depth });
    return served.sitesInReach;
  }

  marginsDb(masts: Mast[], xKm: number, yKm: number, classIndex: number): number[] | undefined {
    const ground = this.#ground;
    if (ground && !hasGround(ground, ...this.#area.plane.unproject(xKm, yKm))) return undefined;
    const paths = openPaths(this.setup);
    const { allowedDb, deviceHeightM } = this.setup.classes[classIndex]!;
    const { batch } = paths;
    return masts.map((own) => {
      const inRange = !ground || Math.hypot(xKm - own.xKm, yKm - own.yKm) <= this.setup.rangeKm;
      const [mast] = inRange ? this.pathMasts([own]) : [];
      if (!mast) return -Infinity;
      batch.eastKm[0] = xKm - mast.xKm;
      batch.northKm[0] = yKm - mast.yKm;
      batch.classIndex[0] = classIndex;
      batch.deviceHeightM[0] = deviceHeightM;
      batch.limitDb[0] = Infinity;
      paths.trace(mast, 1);
      return allowedDb - batch.lossDb[0]!;
    });
  }
}
