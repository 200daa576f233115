// The points at which a network's signal is judged: on known land, as far as its sites reach.
import { boundsOf, type Bounds } from '../../geo/bounds.ts';
import { sharedLand, type Land } from '../../geo/land.ts';
import { sum } from '../../plan/plan.ts';
import { tracedOf } from '../footprints/of-network.ts';
import { REPORTING_SEED } from '../footprints/survey.ts';
import { pointSurvey } from '../footprints/traced/survey.ts';
import type { Points } from '../paths/search.ts';
import type { Air } from './air.ts';
import type { Heard } from './hear.ts';

// Germany gets 300,000 and a state 70,000, unless there are so many cells that each would have too few.
const SAMPLES_PER_ROOT_KM2 = 500;
const USUAL: SampleCount = { perCell: 20, atLeast: 40_000 };
const MAX_SAMPLES = 1e6;

export interface SampleCount {
  perCell: number;
  atLeast: number;
}

export interface SignalSamples {
  points: Points;
  /** By class. */
  sampleKm2: number[];
  /** By point; null if the area has no population. */
  people: Float32Array | null;
}

function boxLand(bounds: Bounds): Land {
  const [west, south, east, north] = bounds;
  return { bounds, spansAt: (yKm) => (yKm >= south && yKm <= north ? [west, east] : []) };
}

export function signalSamples(
  { network, radiators, cells, reachKm }: Air,
  seed = REPORTING_SEED,
  { perCell, atLeast } = USUAL,
): SignalSamples {
  const { scenario, area, ground } = network;
  const [west, south, east, north] = boundsOf([radiators.flatMap(({ xKm, yKm }) => [xKm, yKm])]);
  // Rounded up, so that a turned antenna does not move the samples.
  const rimKm = scenario.maxRangeKm * Math.ceil(reachKm / scenario.maxRangeKm);
  const box = boxLand([west - rimKm, south - rimKm, east + rimKm, north + rimKm]);
  const { known } = tracedOf(network, ground);
  const lands = scenario.classes.map(({ id }) => sharedLand(known.land(id), box));
  const byLand = SAMPLES_PER_ROOT_KM2 * Math.sqrt(sum(lands.map(({ areaKm2 }) => areaKm2)));
  const total = Math.min(MAX_SAMPLES, Math.max(atLeast, byLand, perCell * cells.length));
  const { classes, points, starts } = pointSurvey(area, lands, { total, seed, levels: [] });
  const people = area.population ? new Float32Array(points.xKm.length) : null;
  classes.forEach((survey, index) => people?.set(survey.people!, starts[index]));
  return { points, sampleKm2: classes.map(({ sampleKm2 }) => sampleKm2), people };
}

/** Some of the samples, with what each stands for. */
export interface Chosen {
  members: Int32Array;
  areaKm2: Float32Array;
  people: Float32Array | null;
}

export function samplesWhere(
  { points, sampleKm2, people }: SignalSamples,
  wanted: (point: number) => boolean,
): Chosen {
  const members = new Int32Array(points.xKm.length).map((_, point) => point).filter(wanted);
  return {
    members,
    areaKm2: valuesAt(members, (point) => sampleKm2[points.classIndex[point]!]!),
    people: people && valuesAt(members, (point) => people[point]!),
  };
}

export function valuesAt(members: Int32Array, valueAt: (point: number) => number): Float32Array {
  const values = new Float32Array(members.length);
  for (let at = 0; at < members.length; at++) values[at] = valueAt(members[at]!);
  return values;
}

export function inReach(samples: SignalSamples, { marginDb }: Heard): Chosen {
  return samplesWhere(samples, (point) => marginDb[point]! >= 0);
}

export const totalOf = (values: Float32Array) => values.reduce((total, value) => total + value, 0);
