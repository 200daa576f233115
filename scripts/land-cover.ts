// Made-up land cover of any size, for tests and benchmarks.
import type { Position } from 'geojson';
import type { Morphology } from '../src/geo/area.ts';
import { seededRandom } from '../src/geo/random.ts';

const PARCELS_PER_DEGREE = 200;

/** Square parcels or, with several `pointsPerSide`, crooked ones. Neighbours share their vertices. */
export function landCover(vertices: number, pointsPerSide: number): Morphology {
  const parcelsAcross = Math.round(Math.sqrt(vertices / (4 * pointsPerSide + 1)));
  const bend = pointsPerSide > 1 ? 1 : 0;
  function point(i: number, j: number): Position {
    const random = seededRandom(i, j);
    const x = i / pointsPerSide + bend * (0.2 * Math.sin(0.37 * j + 0.11 * i) + 0.05 * random());
    const y = j / pointsPerSide + bend * (0.2 * Math.sin(0.41 * i - 0.13 * j) + 0.05 * random());
    return [8 + x / PARCELS_PER_DEGREE, 49 + y / PARCELS_PER_DEGREE];
  }
  const side = (at: (step: number) => Position) =>
    Array.from({ length: pointsPerSide }, (_, step) => at(step));
  const random = seededRandom(vertices);
  const features = Array.from({ length: parcelsAcross ** 2 }, (_, parcel) => {
    const west = pointsPerSide * Math.floor(parcel / parcelsAcross);
    const south = pointsPerSide * (parcel % parcelsAcross);
    const [east, north] = [west + pointsPerSide, south + pointsPerSide];
    const ring = [
      ...side((step) => point(west + step, south)),
      ...side((step) => point(east, south + step)),
      ...side((step) => point(east - step, north)),
      ...side((step) => point(west, north - step)),
      point(west, south),
    ];
    // Open land hangs together: one polygon with thousands of holes.
    const draw = random();
    return {
      type: 'Feature' as const,
      properties: { morphology: draw < 0.15 ? 'urban' : draw < 0.38 ? 'suburban' : 'open' },
      geometry: { type: 'Polygon' as const, coordinates: [ring] },
    };
  });
  return { type: 'FeatureCollection', features };
}
