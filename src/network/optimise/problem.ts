import KDBush from 'kdbush';
import type { Area } from '../../geo/area.ts';
import type { Point } from '../../geo/bounds.ts';
import { hasGround } from '../../geo/ground/lookup.ts';
import type { MeasuredLand } from '../../geo/land.ts';
import type { Shape } from '../../geo/shape.ts';
import type { Scenario } from '../../plan/scenario.ts';
import type { Setting } from '../footprints/of-network.ts';
import { mastsOf, Ranges, type Mast } from '../footprints/ranges.ts';
import { GroundSurvey } from '../footprints/traced/survey.ts';
import { placeSites, type Sites } from '../sites.ts';
import type { Goal, SiteSources } from './goal.ts';
import { Zones } from './zones.ts';

export const NEW_SITE = -1;

// The plane stretches distances a little, and the least distance is to hold on the ground.
const SPACING_SLACK = 1.003;
// Two masts on one spot are one site, whatever their heights.
const SAME_SPOT_KM = 0.001;
// Beyond this many flat ranges a site so seldom reaches that the search does not look.
const LONGEST_PATH = 8;
/** In the shortest range. */
const EDGE_STEP = 0.25;

/** A site that the search may move or remove. */
export interface Placement extends Mast {
  /** Position in the list of candidates, or NEW_SITE. */
  candidate: number;
}

/** What targets apply to: the classes, one group for whatever is in no other, the regions, the routes. */
export interface Groups {
  none: number;
  firstRoute: number;
  count: number;
}

/** Everything that stays the same during a search. Each worker builds its own from the same inputs. */
export class Problem {
  readonly setting: Setting;
  readonly scenario: Scenario;
  readonly area: Area;
  readonly goal: Goal;
  readonly sources: SiteSources;
  readonly groups: Groups;
  readonly shapes: Shape[];
  /** The same, as far as their ground is known. */
  readonly lands: MeasuredLand[];
  /** By class, the flat range from its usual height. */
  readonly typicalKm: number[];
  /** By class, for the tallest mast that can move. */
  readonly longestKm: number[];
  /** By class, the longest path that the search traces. */
  readonly tracedKm: number[];
  readonly kept: Mast[];
  /** The sites that the search may place; Infinity if it has a target instead. */
  readonly budget: number;
  readonly candidates: Placement[];
  readonly allowsNew: boolean;
  readonly zones: Zones | undefined;
  /** Where new sites may stand along the zones' edges. */
  readonly edgeSpots: Point[];
  /** Whether some land may be beyond every site that is allowed. */
  readonly isConfined: boolean;
  readonly spacingKm: number;
  readonly #ranges: Ranges;
  readonly #newSiteCost: number;
  /** By class: its own height or, of a choice, the one that reaches most flat land for its cost. */
  readonly #usualHeightsM: number[];
  readonly #candidateIndex: KDBush;
  readonly #edgeIndex: KDBush;

  constructor(setting: Setting, goal: Goal, sources: SiteSources) {
    const { scenario, area, ground } = setting;
    const { candidates, keep, allowNew, allowed, forbidden, routes = [] } = sources;
    this.setting = setting;
    this.scenario = scenario;
    this.area = area;
    this.goal = goal;
    this.sources = sources;
    this.shapes = scenario.classes.map(({ id }) => area.shape(id));
    this.lands = scenario.classes.map(({ id }) => GroundSurvey.of(area, ground).known.land(id));
    const none = scenario.classes.length;
    const regions = goal.everyRegion === 'none' ? [] : area.regions(goal.everyRegion).list;
    const firstRoute = none + 1 + regions.length;
    this.groups = { none, firstRoute, count: firstRoute + routes.length };

    this.#ranges = new Ranges(scenario, area);
    this.#newSiteCost = candidates ? goal.newSiteCost : 1;
    this.#usualHeightsM = scenario.classes.map((_, index) => this.#usualHeightM(index));
    this.typicalKm = this.#usualHeightsM.map((heightM, index) =>
      Math.min(this.#ranges.km(heightM)[index]!, ground ? scenario.maxRangeKm : Infinity),
    );
    this.tracedKm = this.typicalKm.map((rangeKm) => LONGEST_PATH * rangeKm);
    this.allowsNew = !candidates || !!allowNew;
    this.zones = (allowed ?? forbidden) && new Zones(area.plane, allowed, forbidden);
    this.isConfined = !this.allowsNew || !!this.zones;
    this.spacingKm = Math.max(
      SPACING_SLACK * goal.minSpacingKm,
      ground || goal.mastHeights ? SAME_SPOT_KM : 0,
    );

    this.kept = this.#mastsIn(keep);
    this.budget = (goal.sites ?? Infinity) - this.kept.length;
    this.candidates = this.#usableCandidates(candidates);
    this.#candidateIndex = indexOf(this.candidates.map(({ xKm, yKm }) => [xKm, yKm]));
    this.edgeSpots = (
      (this.allowsNew && this.zones?.edgeSpots(EDGE_STEP * Math.min(...this.typicalKm))) ||
      []
    ).filter((spot) => this.newSiteAt(...spot));
    this.#edgeIndex = indexOf(this.edgeSpots);

    const heightsM = new Set([
      ...this.#usualHeightsM,
      ...(goal.mastHeights ?? []).map(({ heightM }) => heightM),
      ...this.candidates.map(({ heightM }) => heightM),
    ]);
    this.longestKm = this.shapes.map((_, index) =>
      Math.max(...Array.from(heightsM, (heightM) => this.#ranges.km(heightM)[index]!)),
    );
  }

  #usualHeightM(classIndex: number): number {
    const yieldOf = ({ heightM, cost }: { heightM: number; cost: number }) =>
      this.#ranges.km(heightM)[classIndex]! ** 2 / cost;
    const [best] = (this.goal.mastHeights ?? []).toSorted((a, b) => yieldOf(b) - yieldOf(a));
    return best?.heightM ?? this.#ranges.defaultHeightM(classIndex);
  }

  #mastsIn(sites: Sites | undefined): Mast[] {
    return sites ? mastsOf(placeSites(sites, this.area, this.scenario), this.#ranges) : [];
  }

  #usableCandidates(candidates: Sites | undefined): Placement[] {
    const taken = new Set(this.kept.map(({ xKm, yKm }) => `${xKm} ${yKm}`));
    return this.#mastsIn(candidates)
      .map(({ xKm, yKm, heightM, rangesKm }, candidate) => ({
        xKm,
        yKm,
        heightM,
        rangesKm,
        candidate,
      }))
      .filter(({ xKm, yKm }) => !Number.isNaN(xKm) && !(taken.size && taken.has(`${xKm} ${yKm}`)))
      .filter(({ xKm, yKm }) => this.#hasGround(xKm, yKm) && this.zones?.admit(xKm, yKm) !== false);
  }

  #hasGround(xKm: number, yKm: number): boolean {
    const { ground } = this.setting;
    return !ground || hasGround(ground, ...this.area.plane.unproject(xKm, yKm));
  }

  classAt(xKm: number, yKm: number): number {
    for (let index = 0; index < this.shapes.length; index++)
      if (this.shapes[index]!.contains(xKm, yKm)) return index;
    return -1;
  }

  /** At its class's usual height. undefined off the planned land, and where none may stand. */
  newSiteAt(xKm: number, yKm: number): Placement | undefined {
    const classIndex = this.classAt(xKm, yKm);
    if (classIndex < 0 || this.zones?.admitNew(xKm, yKm) === false || !this.#hasGround(xKm, yKm))
      return undefined;
    const heightM = this.#usualHeightsM[classIndex]!;
    return { xKm, yKm, heightM, rangesKm: this.#ranges.km(heightM), candidate: NEW_SITE };
  }

  /** There or, failing that, on the nearest edge of a zone. */
  newSiteNear(xKm: number, yKm: number, radiusKm: number): Placement | undefined {
    const site = this.newSiteAt(xKm, yKm);
    if (site || this.edgeSpots.length === 0) return site;
    const distanceKm = ([x, y]: Point) => Math.hypot(x - xKm, y - yKm);
    const [nearest] = this.#edgeIndex
      .within(xKm, yKm, radiusKm)
      .map((at) => this.edgeSpots[at]!)
      .toSorted((a, b) => distanceKm(a) - distanceKm(b));
    return nearest && this.newSiteAt(...nearest);
  }

  atHeight({ xKm, yKm }: Placement, heightM: number): Placement {
    return { xKm, yKm, heightM, rangesKm: this.#ranges.km(heightM), candidate: NEW_SITE };
  }

  /** A new site at each height that it may have. */
  atEachHeight(site: Placement): Placement[] {
    if (site.candidate !== NEW_SITE) return [site];
    return this.goal.mastHeights?.map(({ heightM }) => this.atHeight(site, heightM)) ?? [site];
  }

  candidatesNear(xKm: number, yKm: number, radiusKm: number): Placement[] {
    return this.#candidateIndex.within(xKm, yKm, radiusKm).map((at) => this.candidates[at]!);
  }

  /** Of a new site. */
  heightCostOf({ heightM }: Placement): number {
    return this.goal.mastHeights?.find((own) => own.heightM === heightM)!.cost ?? 1;
  }

  costOf(site: Placement): number {
    return site.candidate === NEW_SITE ? this.#newSiteCost * this.heightCostOf(site) : 1;
  }

  /** The share that was asked of a group. With a fixed number of sites, that is all of it. */
  targetOf(group: number): number {
    const { sites, target, routeTarget } = this.goal;
    if (sites !== null) return 1;
    return group >= this.groups.firstRoute ? (routeTarget ?? target) : target;
  }
}

function indexOf(places: Point[]): KDBush {
  const index = new KDBush(places.length, 16);
  for (const [xKm, yKm] of places) index.add(xKm, yKm);
  return index.finish();
}
