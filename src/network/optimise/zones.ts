// Where a site may stand.
import type { Point } from '../../geo/bounds.ts';
import { eachRing, type Polygonal } from '../../geo/geojson.ts';
import { dissolve, subtract } from '../../geo/overlay/overlay.ts';
import type { Plane } from '../../geo/plane.ts';
import { Shape } from '../../geo/shape.ts';

/** Polygons in degrees: a GeoJSON FeatureCollection, or what `readPolygons` gives. */
export interface Zone {
  features: { geometry: Polygonal }[];
}

// A new site keeps this far from an edge, so that it is on the right side in any projection.
const CLEARANCE_KM = 0.005;
const AROUND: Point[] = [
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
];

export class Zones {
  /** Where sites may stand or, if all other land is allowed, where they may not. */
  readonly #shape: Shape;
  readonly #isAllowed: boolean;

  constructor(plane: Plane, allowed: Zone | undefined, forbidden: Zone | undefined) {
    const ringsIn = ({ features }: Zone = { features: [] }) =>
      dissolve(
        Array.from(eachRing(features.map(({ geometry }) => geometry)), (ring) =>
          plane.projectRing(ring),
        ).filter((ring) => ring.every(Number.isFinite)),
      );
    this.#isAllowed = !!allowed;
    this.#shape = new Shape(
      allowed ? subtract(ringsIn(allowed), ringsIn(forbidden)) : ringsIn(forbidden),
    );
  }

  admit(xKm: number, yKm: number): boolean {
    return this.#shape.contains(xKm, yKm) === this.#isAllowed;
  }

  admitNew(xKm: number, yKm: number): boolean {
    return (
      this.admit(xKm, yKm) &&
      AROUND.every(([x, y]) => this.admit(xKm + x * CLEARANCE_KM, yKm + y * CLEARANCE_KM))
    );
  }

  /** Places just on the allowed side of the edges, about `stepKm` apart. The smallest plot has one too. */
  edgeSpots(stepKm: number): Point[] {
    const spots: Point[] = [];
    for (const ring of this.#shape.rings) {
      let aheadKm = 0;
      for (let at = 0; at < ring.length; at += 2) {
        const [x, y, next] = [ring[at]!, ring[at + 1]!, (at + 2) % ring.length];
        const lengthKm = Math.hypot(ring[next]! - x, ring[next + 1]! - y);
        const [east, north] = [(ring[next]! - x) / lengthKm, (ring[next + 1]! - y) / lengthKm];
        // Not on a corner, where the next edge is too near.
        aheadKm = Math.max(aheadKm, Math.min(lengthKm / 2, 4 * CLEARANCE_KM));
        while (aheadKm < lengthKm) {
          const spot = [2 * CLEARANCE_KM, -2 * CLEARANCE_KM]
            .map((side): Point => [
              x + aheadKm * east - side * north,
              y + aheadKm * north + side * east,
            ])
            .find((place) => this.admitNew(...place));
          if (spot) spots.push(spot);
          aheadKm += spot ? stepKm : stepKm / 16;
        }
        aheadKm -= lengthKm;
      }
    }
    return spots;
  }
}
