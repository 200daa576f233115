import { cellArea, cellToBoundary, cellToLatLng, gridDisk, latLngToCell } from 'h3-js';
import type { Point, Ring } from '../bounds.ts';
import { HexLattice } from './hex-lattice.ts';
import type { Plane } from '../plane.ts';
import type { Shape } from '../shape.ts';
import type { Tiling } from './tiling.ts';

const FINEST_RESOLUTION = 15;
const PROBES_PER_AXIS = 5;

function cellAt(plane: Plane, x: number, y: number, resolution: number): string {
  const [lon, lat] = plane.unproject(x, y);
  return latLngToCell(lat, lon, resolution);
}

function centreOf(plane: Plane, cell: string): Point {
  const [lat, lon] = cellToLatLng(cell);
  return plane.project(lon, lat);
}

function outlineOf(plane: Plane, cell: string): Ring {
  return cellToBoundary(cell).flatMap(([lat, lon]) => plane.project(lon, lat));
}

export interface H3Size {
  resolution: number;
  cellAreaKm2: number;
}

/** The coarsest resolution whose corners stay within `radiusKm`. Cell sizes vary, so the shape is probed. */
export function h3SizeWithin(plane: Plane, shape: Shape, radiusKm: number): H3Size {
  const [west, south, east, north] = shape.bounds;
  const probes = Array.from({ length: PROBES_PER_AXIS ** 2 }, (_, i): Point => [
    west + ((east - west) * (i % PROBES_PER_AXIS)) / (PROBES_PER_AXIS - 1),
    south + ((north - south) * Math.floor(i / PROBES_PER_AXIS)) / (PROBES_PER_AXIS - 1),
  ]);
  const fits = (cell: string) => {
    const [x, y] = centreOf(plane, cell);
    const outline = outlineOf(plane, cell);
    return outline.every(
      (value, i) => i % 2 === 1 || Math.hypot(value - x, outline[i + 1]! - y) <= radiusKm,
    );
  };
  for (let resolution = 0; ; resolution++) {
    const cells = probes.map(([x, y]) => cellAt(plane, x, y, resolution));
    if (resolution < FINEST_RESOLUTION && !cells.every(fits)) continue;
    return {
      resolution,
      cellAreaKm2: cells.reduce((total, cell) => total + cellArea(cell, 'km2'), 0) / cells.length,
    };
  }
}

export function tileWithH3(
  plane: Plane,
  shape: Shape,
  { resolution, cellAreaKm2 }: H3Size,
): Tiling {
  // Probes three times as dense as the cells hit every cell that lies wholly inside.
  const probes = new HexLattice(cellAreaKm2 / 3, [0, 0]).tile(shape).centres;
  const candidates = new Set<string>();
  for (let i = 0; i < probes.length; i += 2)
    candidates.add(cellAt(plane, probes[i]!, probes[i + 1]!, resolution));
  for (const cell of cellsAlongBorder(plane, shape, resolution, Math.sqrt(cellAreaKm2) / 3)) {
    for (const neighbour of gridDisk(cell, 1)) candidates.add(neighbour);
  }

  const sites: string[] = [];
  const fringe: string[] = [];
  const centres: number[] = [];
  for (const cell of [...candidates].toSorted()) {
    const centre = centreOf(plane, cell);
    const inside = shape.contains(...centre);
    (inside ? sites : fringe).push(cell);
    if (inside) centres.push(...centre);
  }
  return {
    centres: new Float64Array(centres),
    cellAreaKm2,
    outline: (site) => outlineOf(plane, sites[site]!),
    *fringe() {
      for (const cell of fringe) yield outlineOf(plane, cell);
    },
  };
}

function cellsAlongBorder(
  plane: Plane,
  { edges }: Shape,
  resolution: number,
  stepKm: number,
): Set<string> {
  const cells = new Set<string>();
  for (let at = 0; at < edges.length; at += 4) {
    const dx = edges[at + 2]! - edges[at]!;
    const dy = edges[at + 3]! - edges[at + 1]!;
    const steps = Math.ceil(Math.hypot(dx, dy) / stepKm);
    for (let step = 0; step < steps; step++) {
      cells.add(
        cellAt(
          plane,
          edges[at]! + (dx * step) / steps,
          edges[at + 1]! + (dy * step) / steps,
          resolution,
        ),
      );
    }
  }
  return cells;
}
