// Between GeoJSON's nested positions and flat rings, both in degrees.
import type { MultiPolygon, Polygon, Position } from 'geojson';
import type { Ring } from './bounds.ts';
import { dissolve } from './overlay/overlay.ts';
import { nest } from './nest.ts';
import { signedArea, splitAtTouches } from './ring.ts';

export type Polygonal = Polygon | MultiPolygon;

/** About 0.1 m. */
export const STEPS_PER_DEGREE = 1e6;

export function roundDegrees(degrees: number): number {
  return Math.round(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
}

/** Takes either winding, and returns outer rings anticlockwise and holes clockwise. */
export function ringsOf(geometry: Polygonal): Ring[] {
  const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  return polygons.flatMap((polygon) =>
    polygon.map((positions, index) => {
      const ring = flatten(positions);
      return signedArea(ring) > 0 === (index === 0) ? ring : flatten(positions.toReversed());
    }),
  );
}

function flatten(positions: Position[]): Ring {
  const ring: number[] = [];
  for (const position of positions) ring.push(position[0]!, position[1]!);
  const closed = ring[0] === ring.at(-2) && ring[1] === ring.at(-1);
  return closed ? ring.slice(0, -2) : ring;
}

/** One geometry's rings at a time, for a pass that need not hold them all. */
export function* eachRing(geometries: Polygonal[]): Generator<Ring> {
  for (const geometry of geometries) yield* ringsOf(geometry);
}

/** Snapping to a coarse grid can make close edges cross. This resolves them at the precision that is written. */
export function untangle(rings: Ring[]): Ring[] {
  return dissolve(rings, STEPS_PER_DEGREE);
}

/** RFC 7946 geometry with rounded coordinates; null if rounding leaves nothing. */
export function geometryOf(rings: Ring[]): Polygonal | null {
  const rounded = rings.flatMap((ring) => splitAtTouches(ring.map(roundDegrees)));
  const coordinates = nest(rounded).map((polygon) => polygon.map(positionsOf));
  if (coordinates.length === 0) return null;
  return coordinates.length === 1
    ? { type: 'Polygon', coordinates: coordinates[0]! }
    : { type: 'MultiPolygon', coordinates };
}

function positionsOf(ring: Ring): Position[] {
  return Array.from({ length: ring.length / 2 + 1 }, (_, point) => {
    const at = (2 * point) % ring.length;
    return [ring[at]!, ring[at + 1]!];
  });
}
