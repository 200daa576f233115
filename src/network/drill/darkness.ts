// What was in reach before the outage, and is not at its end.
import { boundsOf, type Bounds } from '../../geo/bounds.ts';
import { sharedLand } from '../../geo/land.ts';
import { densityAt } from '../../geo/population.ts';
import { seededRandom } from '../../geo/random.ts';
import { affordableSpacingKm, Samples } from '../../geo/samples.ts';
import { sum } from '../../plan/plan.ts';
import { footprintsOf, mastsIn } from '../footprints/of-network.ts';
import type { Mast } from '../footprints/ranges.ts';
import { GroundSurvey } from '../footprints/traced/survey.ts';
import type { Network } from '../network.ts';
import type { Points } from '../paths/search.ts';
import { blankPoints, pickPoints } from '../paths/serve.ts';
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

/** No mast reaches further. */
export function furthestKm({ scenario, ground, antennas }: Network, masts: Mast[]): number {
  if (ground) return scenario.maxRangeKm;
  const discKm = masts.reduce((most, { rangesKm }) => Math.max(most, ...rangesKm), 0);
  // An antenna may have more gain than the budget's.
  return antennas ? Math.max(discKm, scenario.maxRangeKm) : discKm;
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

/** By class. Small classes are sampled more densely, since that is where the people live. */
function samplesAround(network: Network, masts: Mast[], seed: number): Samples[] {
  const { scenario, area, ground } = network;
  const radiusKm = furthestKm(network, masts);
  const places = { xKm: masts.map(({ xKm }) => xKm), yKm: masts.map(({ yKm }) => yKm) };
  const near = surroundings(places, radiusKm);
  const known = ground && GroundSurvey.of(area, ground).known;
  const lands = scenario.classes.map(({ id }) =>
    sharedLand(known?.land(id) ?? area.shape(id), near),
  );
  const roots = sum(lands.map(({ areaKm2 }) => Math.sqrt(areaKm2)));
  const mastsInRange = (masts.length * Math.PI * radiusKm ** 2) / near.areaKm2 || 1;
  const wanted = SAMPLES_PER_ROOT_KM2 * Math.sqrt(sum(lands.map(({ areaKm2 }) => areaKm2)));
  const total = Math.max(MIN_SAMPLES, Math.min(wanted, MAX_PAIRS / mastsInRange));
  return lands.map((land, index) => {
    const spacingKm = Math.sqrt((Math.sqrt(land.areaKm2) * roots) / total);
    return new Samples(land, affordableSpacingKm(land, spacingKm), seededRandom(seed, index));
  });
}

/** Only the land round the failed sites is sampled, so a small outage in a large area is as exact as any. */
export function* darknessWork(
  network: Network,
  failed: FailedSite[],
  seed: number,
): Work<Darkness> {
  const { population } = network.area;
  const classes = samplesAround(network, splitMasts(network, failed).failing, seed);
  const all = blankPoints(sum(classes.map(({ count }) => count)));
  let next = 0;
  classes.forEach((samples, classIndex) =>
    samples.forEach((_, xKm, yKm) => {
      all.xKm[next] = xKm;
      all.yKm[next] = yKm;
      all.classIndex[next++] = classIndex;
    }),
  );
  const points = pickPoints(all, yield* lostAmong(network, failed, all));
  const areaKm2 = Float32Array.from(points.classIndex, (index) => classes[index]!.spacingKm ** 2);
  const people = areaKm2.map((km2, at) =>
    population ? km2 * densityAt(population, points.xKm[at]!, points.yKm[at]!) : 0,
  );
  return { points, areaKm2, people };
}
