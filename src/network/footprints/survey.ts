import type { Area } from '../../geo/area.ts';
import { densityAt } from '../../geo/population.ts';
import { seededRandom } from '../../geo/random.ts';
import { LEVELS, type Level } from '../../geo/levels.ts';
import { affordableSpacingKm, Samples } from '../../geo/samples.ts';

// Shared equally between the classes. With fewer, the people in reach of a district can be 0.5 points off.
const TOTAL_SAMPLES = 7e6;
const MIN_SPACING_KM = 0.05;
/** Reported reach always comes from this seed, and the optimiser never uses it. */
export const REPORTING_SEED = 0;

/** One class's samples, with what each stands for. */
export interface ClassSurvey {
  samples: Samples;
  sampleKm2: number;
  /** null if the area has no population. */
  people: Float32Array | null;
  /** Position in the level's regions plus one, so that 0 is none. */
  region: Record<Level, Uint16Array>;
}

export function surveyClass(
  area: Area,
  samples: Samples,
  wanted: { people: boolean; levels: readonly Level[] },
): ClassSurvey {
  const sampleKm2 = samples.spacingKm ** 2;
  const population = wanted.people ? area.population : undefined;
  const people = population ? new Float32Array(samples.count) : null;
  if (population)
    samples.forEach((sample, x, y) => (people![sample] = sampleKm2 * densityAt(population, x, y)));

  function regionsAt(level: Level): Uint16Array {
    if (!wanted.levels.includes(level)) return new Uint16Array(0);
    const region = new Uint16Array(samples.count);
    const { list } = area.regions(level);
    // Backwards, so that the first of two overlapping regions wins, as it does for sites.
    for (let index = list.length; index > 0; index--)
      samples.runsIn(list[index - 1]!.shape, (start, end) => region.fill(index, start, end));
    return region;
  }
  return {
    samples,
    sampleKm2,
    people,
    region: { state: regionsAt('state'), district: regionsAt('district') },
  };
}

/** Dense samples of the given classes. They depend on the area alone, not on the budget. */
function survey(
  area: Area,
  classIds: string[],
  seed: number,
  wanted = { people: true, levels: LEVELS as readonly Level[] },
): ClassSurvey[] {
  return classIds.map((id, index) => {
    const shape = area.shape(id);
    const spacingKm = Math.max(
      MIN_SPACING_KM,
      Math.sqrt((shape.areaKm2 * classIds.length) / TOTAL_SAMPLES),
    );
    return surveyClass(
      area,
      new Samples(shape, affordableSpacingKm(shape, spacingKm), seededRandom(seed, index)),
      wanted,
    );
  });
}

const latest = new WeakMap<Area, { key: string; classes: ClassSurvey[] }>();

/** The samples behind every reported figure, kept for as long as the area and its classes are. */
export function reportingSurvey(area: Area, classIds: string[]): ClassSurvey[] {
  const key = `${classIds} ${!!area.data.population}`;
  if (latest.get(area)?.key !== key)
    latest.set(area, { key, classes: survey(area, classIds, REPORTING_SEED) });
  return latest.get(area)!.classes;
}
