import type { Level } from '../../geo/levels.ts';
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

/** Sums runs of one class's samples, as a whole and by the regions of each level. */
export class Shortfall {
  readonly whole: Tally;
  readonly byLevel: Tally[];
  readonly #survey: ClassSurvey;
  readonly #regionsOf: Uint16Array[];

  constructor(survey: ClassSurvey, levels: [Level, regionCount: number][]) {
    const blank = (length: number) => ({
      areaKm2: new Float64Array(length),
      people: new Float64Array(length),
    });
    this.whole = blank(1);
    this.byLevel = levels.map(([, regionCount]) => blank(regionCount + 1));
    this.#survey = survey;
    this.#regionsOf = levels.map(([level]) => survey.region[level]);
  }

  /** `end` is exclusive. */
  add(start: number, end: number): void {
    tallyRun(this.#survey, start, end, null, this.whole);
    for (let at = 0; at < this.byLevel.length; at++)
      tallyRun(this.#survey, start, end, this.#regionsOf[at]!, this.byLevel[at]!);
  }
}
