// Reach by its definition, on plain random points, for tests and benchmarks to judge by.
// It shares neither sampling nor range search with the product.
import KDBush from 'kdbush';
import { seededRandom } from '../src/geo/random.ts';
import type { Shape } from '../src/geo/shape.ts';
import {
  pathLoss,
  plan,
  type Area,
  type Scenario,
  type ScenarioClass,
  type Sites,
} from '../src/index.ts';

interface Verdict {
  x: number;
  y: number;
  /** The sites that reach the point. */
  inReach: number[];
}

type Oracle = (x: number, y: number) => Verdict | undefined;

function rangeByLoss(
  { frequencyMhz }: Scenario,
  { environment }: ScenarioClass,
  baseHeightM: number,
  maxLossDb: number,
): number {
  let [low, high] = [0.01, 500];
  for (let step = 0; step < 30; step++) {
    const distanceKm = (low + high) / 2;
    if (pathLoss({ frequencyMhz, environment, baseHeightM, distanceKm }).pathLossDb <= maxLossDb)
      low = distanceKm;
    else high = distanceKm;
  }
  return low;
}

export function reachOracle(scenario: Scenario, area: Area, sites: Sites): Oracle {
  const { classes } = plan(scenario, { area });
  const classAt = (x: number, y: number) =>
    scenario.classes.findIndex(({ id }) => area.shape(id).contains(x, y));
  const points = sites.lon.map((lon, site) => area.plane.project(lon, sites.lat[site]!));
  const heights = points.map(
    (point, site) => sites.heightM[site] ?? scenario.classes.at(classAt(...point))!.mastHeightM,
  );
  const ranges = new Map(
    [...new Set(heights)].map((heightM) => [
      heightM,
      scenario.classes.map((entry, index) =>
        rangeByLoss(scenario, entry, heightM, classes[index]!.maxPathLossDb),
      ),
    ]),
  );
  const longestKm = scenario.classes.map((_, index) =>
    Math.max(0, ...[...ranges.values()].map((km) => km[index]!)),
  );
  const tree = new KDBush(points.length);
  for (const point of points) tree.add(...point);
  tree.finish();
  return (x, y) => {
    const index = classAt(x, y);
    if (index < 0) return undefined;
    const reaches = (site: number) =>
      Math.hypot(points[site]![0] - x, points[site]![1] - y) <= ranges.get(heights[site]!)![index]!;
    return { x, y, inReach: tree.within(x, y, longestKm[index]!).filter(reaches) };
  };
}

/** The verdicts on `count` random points of the shape. */
export function sample(oracle: Oracle, shape: Shape, count: number): Verdict[] {
  const random = seededRandom(4711);
  const [west, south, east, north] = shape.bounds;
  const found: Verdict[] = [];
  while (found.length < count) {
    const [x, y] = [west + random() * (east - west), south + random() * (north - south)];
    const verdict = shape.contains(x, y) && oracle(x, y);
    if (verdict) found.push(verdict);
  }
  return found;
}

export function shareOf(
  verdicts: Verdict[],
  needed = 1,
  weight: (verdict: Verdict) => number = () => 1,
): number {
  const total = (list: Verdict[]) => list.reduce((sum, verdict) => sum + weight(verdict), 0);
  return total(verdicts.filter(({ inReach }) => inReach.length >= needed)) / total(verdicts);
}
