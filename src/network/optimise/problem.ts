import KDBush from 'kdbush';
import type { Area } from '../../geo/area.ts';
import type { Shape } from '../../geo/shape.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { mastsOf, Ranges, type Mast } from '../footprints/ranges.ts';
import { placeSites, type Sites } from '../sites.ts';
import type { Goal, SiteSources } from './goal.ts';

export const NEW_SITE = -1;

/** A site that the search may move or remove. */
export interface Placement extends Mast {
  /** Position in the list of candidates, or NEW_SITE. */
  candidate: number;
}

/** Everything that stays the same during a search. Each worker builds its own from the same inputs. */
export class Problem {
  readonly scenario: Scenario;
  readonly area: Area;
  readonly goal: Goal;
  readonly shapes: Shape[];
  /** By class, at its own mast height. */
  readonly typicalKm: number[];
  /** By class, for the tallest mast that can move. */
  readonly longestKm: number[];
  readonly kept: Mast[];
  readonly candidates: Placement[];
  readonly allowsNew: boolean;
  readonly #newSiteCost: number;
  readonly #rangesInClass: number[][];
  readonly #index: KDBush;

  constructor(
    scenario: Scenario,
    area: Area,
    goal: Goal,
    { candidates, keep, allowNew }: SiteSources,
  ) {
    const ranges = new Ranges(scenario, area);
    const mastsIn = (sites?: Sites) =>
      sites ? mastsOf(placeSites(sites, area, scenario), ranges) : [];
    this.scenario = scenario;
    this.area = area;
    this.goal = goal;
    this.shapes = scenario.classes.map(({ id }) => area.shape(id));
    this.#rangesInClass = scenario.classes.map(({ mastHeightM }) => ranges.km(mastHeightM));
    this.typicalKm = this.#rangesInClass.map((rangesKm, index) => rangesKm[index]!);
    this.allowsNew = !candidates || !!allowNew;
    this.#newSiteCost = candidates ? goal.newSiteCost : 1;

    this.kept = mastsIn(keep);
    const taken = new Set(this.kept.map(({ xKm, yKm }) => `${xKm} ${yKm}`));
    this.candidates = mastsIn(candidates)
      .map(({ xKm, yKm, heightM, rangesKm }, candidate) => ({
        xKm,
        yKm,
        heightM,
        rangesKm,
        candidate,
      }))
      .filter(({ xKm, yKm }) => !Number.isNaN(xKm) && !(taken.size && taken.has(`${xKm} ${yKm}`)));
    this.#index = new KDBush(this.candidates.length, 16);
    for (const { xKm, yKm } of this.candidates) this.#index.add(xKm, yKm);
    this.#index.finish();

    const all = [
      ...this.#rangesInClass,
      ...new Set(this.candidates.map(({ rangesKm }) => rangesKm)),
    ];
    this.longestKm = this.shapes.map((_, index) =>
      Math.max(...all.map((rangesKm) => rangesKm[index]!)),
    );
  }

  classAt(xKm: number, yKm: number): number {
    for (let index = 0; index < this.shapes.length; index++)
      if (this.shapes[index]!.contains(xKm, yKm)) return index;
    return -1;
  }

  /** undefined off the planned land. */
  newSiteAt(xKm: number, yKm: number): Placement | undefined {
    const classIndex = this.classAt(xKm, yKm);
    if (classIndex < 0) return undefined;
    const heightM = this.scenario.classes[classIndex]!.mastHeightM;
    return { xKm, yKm, heightM, rangesKm: this.#rangesInClass[classIndex]!, candidate: NEW_SITE };
  }

  candidatesNear(xKm: number, yKm: number, radiusKm: number): Placement[] {
    return this.#index.within(xKm, yKm, radiusKm).map((at) => this.candidates[at]!);
  }

  costOf({ candidate }: Placement): number {
    return candidate === NEW_SITE ? this.#newSiteCost : 1;
  }
}
