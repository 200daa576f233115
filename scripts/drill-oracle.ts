// A drill judged path by path on random points. It shares neither samples nor search with the product.
import type { Point } from '../src/geo/bounds.ts';
import { heightAtM } from '../src/geo/ground/lookup.ts';
import { densityAt } from '../src/geo/population.ts';
import { seededRandom } from '../src/geo/random.ts';
import { link, networkOf, onGround, type Drill, type Network } from '../src/index.ts';
import { mastsIn } from '../src/network/footprints/of-network.ts';
import { reachTable } from '../src/network/footprints/reach-table.ts';
import { classIndexAt } from '../src/network/sites.ts';
import { finish } from '../src/network/work/work.ts';

/** The highest of an even spread of points in each square, on the planned land. */
export function hilltopsIn(
  { area, ground }: Network,
  [west, south, east, north]: number[],
  sideKm: number,
) {
  const steps = Array.from({ length: 10 }, (_, step) => (step * sideKm) / 10);
  const tops: Point[] = [];
  for (let y = south!; y < north!; y += sideKm) {
    for (let x = west!; x < east!; x += sideKm) {
      const [top] = steps
        .flatMap((up) => steps.map((right): Point => [x + right, y + up]))
        .filter((place) => area.classAt(...place))
        .map((place) => area.plane.unproject(...place))
        .map((place) => ({ place, heightM: heightAtM(ground!.heights, ...place) }))
        .toSorted((a, b) => b.heightM - a.heightM);
      if (top) tops.push(top.place);
    }
  }
  return tops;
}

/** Random points on the land in a box, spread as the people are or evenly. */
export function randomPoints(
  { area }: Network,
  [west, south, east, north]: number[],
  by: 'area' | 'population',
  count: number,
  seed: number,
) {
  const random = seededRandom(seed);
  const points: Point[] = [];
  const weightAt = (place: Point) => (by === 'area' ? 1 : densityAt(area.population!, ...place));
  const draw = (): Point => [
    west! + random() * (east! - west!),
    south! + random() * (north! - south!),
  ];
  const most = Math.max(...Array.from({ length: 20_000 }, () => weightAt(draw())));
  while (points.length < count) {
    const place = draw();
    if (random() * most < weightAt(place) && area.classAt(...place)) points.push(place);
  }
  return points;
}

function reaches(
  { scenario, area, ground }: Network,
  from: Point,
  mastHeightM: number,
  place: Point,
) {
  const [x, y] = area.plane.project(...from);
  if (Math.hypot(x - place[0], y - place[1]) > scenario.maxRangeKm) return false;
  const to = area.plane.unproject(...place);
  return link(scenario, area, ground!, { from, to, mastHeightM }).marginDb >= 0;
}

function tableOf(network: Network, places: Point[]): Int32Array[] {
  const { scenario, area } = network;
  const points = {
    xKm: Float32Array.from(places, ([x]) => x),
    yKm: Float32Array.from(places, ([, y]) => y),
    classIndex: Int8Array.from(places, (place) => classIndexAt(scenario, area, ...place)),
  };
  return finish(reachTable(network, mastsIn(network), points)).reached;
}

/** Those of the points that the failed sites take with them. */
export function darkAmong(network: Network, { failed }: Pick<Drill, 'failed'>, points: Point[]) {
  const table = tableOf(network, points);
  const down = new Set(failed.map(({ site }) => site));
  const [had, kept] = [true, false].map(
    (isDown) => new Set(table.flatMap((own, site) => (down.has(site) === isDown ? [...own] : []))),
  );
  return points.filter((_, at) => had!.has(at) && !kept!.has(at));
}

/** By the plain path code. */
export function shareWon(network: Network, masts: Point[], heightM: number, dark: Point[]): number {
  const won = dark.filter((place) => masts.some((mast) => reaches(network, mast, heightM, place)));
  return won.length / dark.length;
}

export function greedyOn(
  network: Network,
  tops: Point[],
  heightM: number,
  dark: Point[],
  count: number,
) {
  const { scenario, area, ground } = network;
  const candidates = onGround(
    networkOf(scenario, area, {
      lon: tops.map(([lon]) => lon),
      lat: tops.map(([, lat]) => lat),
      heightM: tops.map(() => heightM),
      name: tops.map(() => ''),
    }),
    ground,
  );
  const reached = tableOf(candidates, dark);
  const won = new Uint8Array(dark.length);
  return Array.from({ length: count }, () => {
    const gains = reached.map((own) => own.reduce((gain, at) => gain + 1 - won[at]!, 0));
    const best = gains.indexOf(Math.max(...gains));
    for (const at of reached[best]!) won[at] = 1;
    return tops[best]!;
  });
}
