// turf.hexGrid makes hexagons of one size in degrees, so on the ground they shrink towards the pole.
import type { Position } from 'geojson';
import { boundsOf, KM_PER_DEGREE, type Bounds, type Ring } from '../bounds.ts';
import type { Plane } from '../plane.ts';
import type { Shape } from '../shape.ts';
import type { Tiling } from './tiling.ts';
import type { Turf } from './turf.ts';

// hexGrid keeps its cells inside the box, and so leaves a rim of up to this many radii bare.
const RIM_RADII = 3;
const CELL_AREA_PER_RADIUS_SQUARED = 1.5 * Math.sqrt(3);

/** The box in degrees that hexGrid has to fill, and about how many cells that takes. */
export function turfBox(plane: Plane, shape: Shape, radiusKm: number) {
  const [west, south, east, north] = boundsOf(shape.rings.map((ring) => plane.unprojectRing(ring)));
  const lonPerLat = 1 / Math.cos(((south + north) * Math.PI) / 360);
  const rimLat = (RIM_RADII * radiusKm) / KM_PER_DEGREE;
  const rimLon = rimLat * lonPerLat;
  const box: Bounds = [west - rimLon, south - rimLat, east + rimLon, north + rimLat];
  const boxKm2 = ((box[2] - box[0]) / lonPerLat) * (box[3] - box[1]) * KM_PER_DEGREE ** 2;
  return {
    box,
    cells: Math.ceil(boxKm2 / (CELL_AREA_PER_RADIUS_SQUARED * radiusKm ** 2)),
    isOnGlobe: box[1] > -90 && box[3] < 90 && box[2] - box[0] < 180,
  };
}

export function tileWithTurf(
  { hexGrid }: Turf,
  plane: Plane,
  shape: Shape,
  box: Bounds,
  radiusKm: number,
): Tiling {
  const cells = hexGrid(box, radiusKm, { units: 'kilometers' }).features;
  // Six corners per cell, in degrees. GeoJSON would take eight times the memory.
  const corners = new Float64Array(12 * cells.length);
  const sites: number[] = [];
  const others: number[] = [];
  const centres: number[] = [];
  cells.forEach(({ geometry }, cell) => {
    const ring = geometry.coordinates[0]!;
    corners.set(ring.slice(0, 6).flat(), 12 * cell);
    const centre = plane.project(...midpoint(ring[0]!, ring[3]!));
    const inside = shape.contains(...centre);
    (inside ? sites : others).push(cell);
    if (inside) centres.push(...centre);
  });
  return tilingOf(plane, corners, { sites, others, centres, radiusKm });
}

const midpoint = (a: Position, b: Position) => [(a[0]! + b[0]!) / 2, (a[1]! + b[1]!) / 2] as const;

// A function of its own, so that the tiling does not keep Turf's features alive.
function tilingOf(
  plane: Plane,
  corners: Float64Array,
  cells: { sites: number[]; others: number[]; centres: number[]; radiusKm: number },
): Tiling {
  function outlineOf(cell: number): Ring {
    const ring: number[] = [];
    for (let at = 12 * cell; at < 12 * (cell + 1); at += 2)
      ring.push(...plane.project(corners[at]!, corners[at + 1]!));
    return ring;
  }
  return {
    centres: new Float64Array(cells.centres),
    cellAreaKm2: CELL_AREA_PER_RADIUS_SQUARED * cells.radiusKm ** 2,
    outline: (site) => outlineOf(cells.sites[site]!),
    *fringe() {
      for (const cell of cells.others) yield outlineOf(cell);
    },
  };
}
