// Tells a grid from scattered places, and measures its cells.
import Flatbush from 'flatbush';
import { KM_PER_DEGREE, type Point } from '../../../../geo/bounds.ts';
import { sampleOf } from '../../containers/table/columns.ts';

export interface Spacing {
  /** To the nearest neighbour. */
  sideKm: number;
  /** A cell's area at this latitude; NaN if the points lie in one line. */
  areaKm2(lat: number): number;
}

const MIN_POINTS = 20;
const NEIGHBOURS = 9;

export const medianOf = (values: number[]) =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
const shrinkAt = (lat: number) => Math.cos((lat * Math.PI) / 180);

/** In a grid most points have their nearest neighbour at the same distance; among towns few do. */
export function gridSpacing(lon: number[], lat: number[]): Spacing | undefined {
  if (lon.length < MIN_POINTS) return undefined;
  const shrink = shrinkAt(lat[0]!);
  const index = new Flatbush(lon.length);
  lon.forEach((east, i) => index.add(east * shrink, lat[i]!));
  index.finish();

  const probes = sampleOf([...lon.keys()]).map((i) => {
    const [nearest, ...others] = index
      .neighbors(lon[i]! * shrink, lat[i]!, NEIGHBOURS)
      .slice(1)
      .map((other): Point => [lon[other]! - lon[i]!, lat[other]! - lat[i]!]) as [Point, ...Point[]];
    const distance = Math.hypot(nearest[0] * shrink, nearest[1]);
    // Two steps that are not in line span a whole number of cells, so the least span is one cell.
    const spans = others.map(([east, north]) => Math.abs(nearest[0] * north - nearest[1] * east));
    const squareDegrees = Math.min(...spans.filter((span) => span > distance ** 2 / 4));
    return {
      km: KM_PER_DEGREE * distance,
      squareDegrees,
      lat: lat[i]!,
      isOnAxis: nearest.includes(0),
    };
  });
  const median = medianOf(probes.map(({ km }) => km));
  const alike = probes.filter(({ km }) => Math.abs(km - median) < 0.15 * median);
  if (alike.length <= 0.6 * probes.length) return undefined;

  // A grid in degrees has cells that shrink towards the pole; one in metres does not.
  const inDegrees = alike.every(({ isOnAxis }) => isOnAxis);
  const areas = alike.map(
    (probe) => probe.squareDegrees * KM_PER_DEGREE ** 2 * (inDegrees ? 1 : shrinkAt(probe.lat)),
  );
  const area = medianOf(areas.filter(Number.isFinite));
  return {
    sideKm: Number(median.toFixed(3)),
    areaKm2: (at) => area * (inDegrees ? shrinkAt(at) : 1),
  };
}
