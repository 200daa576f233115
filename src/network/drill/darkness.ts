// What was in reach before the outage, and is not at its end.
import { boundsOf, type Bounds } from '../../geo/bounds.ts';
import { sharedLand } from '../../geo/land.ts';
import { sum } from '../../plan/plan.ts';
import { footprintsOf, mastsIn } from '../footprints/of-network.ts';
import type { Mast } from '../footprints/ranges.ts';
import { GroundSurvey, pointSurvey, type PointSurvey } from '../footprints/traced/survey.ts';
import type { Network } from '../network.ts';
import type { Points } from '../paths/search.ts';
import { pickPoints } from '../paths/serve.ts';
import type { Work } from '../work/work.ts';
import type { FailedSite } from './outage.ts';
import { surroundings } from './surroundings.ts';

// One site's surroundings get about 100,000 samples, and Germany 1.2 million.
const SAMPLES_PER_ROOT_KM2 = 2000;
const MIN_SAMPLES = 50_000;
/** Of failed sites and samples in range of each other. A dense list gets fewer samples. */
const MAX_PAIRS = 4e7;

/** Samples, with what each stands for. */
export interface Darkness {
  points: Points;
  areaKm2: Float32Array;
  /** All 0 if the area has no population. */
  people: Float32Array;
}

export interface Amount {
  areaKm2: number;
  /** null if the area has no population. */
  people: number | null;
}

export function amountOf({ area }: Network, dark: Darkness, samples: Iterable<number>): Amount {
  let [areaKm2, people] = [0, 0];
  for (const sample of samples) {
    areaKm2 += dark.areaKm2[sample]!;
    people += dark.people[sample]!;
  }
  return { areaKm2, people: area.population ? people : null };
}

export function boundsDegreesOf({ area }: Network, { points }: Darkness): Bounds | null {
  if (points.xKm.length === 0) return null;
  const places = [...points.xKm].flatMap((x, at) => [x, points.yKm[at]!]);
  return area.plane.unprojectBounds(boundsOf([places]));
}

export function splitMasts(network: Network, failed: FailedSite[]) {
  const masts = mastsIn(network);
  const down = new Set(failed.map(({ site }) => site));
  return {
    failing: failed.map(({ site }) => masts[site]!),
    holding: masts.filter((_, site) => !down.has(site)),
  };
}

/** Positions of the points that a failed site reaches, and no other. */
export function* lostAmong(
  network: Network,
  failed: FailedSite[],
  points: Points,
): Work<Int32Array> {
  const footprints = footprintsOf(network);
  const { failing, holding } = splitMasts(network, failed);
  const had = yield* footprints.countAt(failing, points, 1);
  const exposed = Int32Array.from(had.keys()).filter((at) => had[at]! > 0);
  const left = yield* footprints.countAt(holding, pickPoints(points, exposed), 1);
  return exposed.filter((_, at) => left[at] === 0);
}

function surveyAround(network: Network, masts: Mast[], seed: number): PointSurvey {
  const { scenario, area, ground } = network;
  const radiusKm = footprintsOf(network).furthestKm(masts);
  const places = { xKm: masts.map(({ xKm }) => xKm), yKm: masts.map(({ yKm }) => yKm) };
  const near = surroundings(places, radiusKm);
  const { known } = GroundSurvey.of(area, ground);
  const lands = scenario.classes.map(({ id }) => sharedLand(known.land(id), near));
  const mastsInRange = (masts.length * Math.PI * radiusKm ** 2) / near.areaKm2 || 1;
  const wanted = SAMPLES_PER_ROOT_KM2 * Math.sqrt(sum(lands.map(({ areaKm2 }) => areaKm2)));
  const total = Math.max(MIN_SAMPLES, Math.min(wanted, MAX_PAIRS / mastsInRange));
  return pointSurvey(area, lands, { total, seed, levels: [] });
}

/** Only the land round the failed sites is sampled, so a small outage in a large area is as exact as any. */
export function* darknessWork(
  network: Network,
  failed: FailedSite[],
  seed: number,
): Work<Darkness> {
  const { failing } = splitMasts(network, failed);
  const { classes, points: all, starts } = surveyAround(network, failing, seed);
  const lost = yield* lostAmong(network, failed, all);
  const points = pickPoints(all, lost);
  const areaKm2 = Float32Array.from(points.classIndex, (index) => classes[index]!.sampleKm2);
  const people = Float32Array.from(
    points.classIndex,
    (index, at) => classes[index]!.people?.[lost[at]! - starts[index]!] ?? 0,
  );
  return { points, areaKm2, people };
}
