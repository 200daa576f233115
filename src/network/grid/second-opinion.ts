// Measures the cells as they are exported, in degrees, with Turf. It shares no code with the plane they were laid in.
import type { Polygonal } from '../../geo/geojson.ts';
import { turfAtHand } from '../../geo/lattices/turf.ts';
import { sum } from '../../plan/plan.ts';
import { exportedGeometry, mosaic, wholeCells, type Piece } from './cells.ts';
import type { Grid } from './grid.ts';
import { cellAreasKm2 } from './turf-grid.ts';

// Turf's earth is a sphere: its areas are from 0.45 % larger than the ellipsoid's to 0.9 % smaller.
const TOLERANCE_SHARE = 0.01;

export interface Measured {
  expectedKm2: number;
  turfKm2: number;
}

export interface SecondOpinion {
  id: string;
  name: string | null;
  /** The mean whole cell. null if the class has no site. */
  cell: Measured | null;
  /** The class's pieces of the mosaic, against its land. */
  mosaic: Measured;
  ok: boolean;
}

const agrees = ({ expectedKm2, turfKm2 }: Measured) =>
  Math.abs(turfKm2 - expectedKm2) <= TOLERANCE_SHARE * expectedKm2;

/** null where Turf is not loaded. */
export function secondOpinion(grid: Grid): SecondOpinion[] | null {
  const turf = turfAtHand();
  if (!turf) return null;
  const areaKm2 = (geometry: Polygonal | null) => (geometry ? turf.area(geometry) / 1e6 : 0);
  function perClassKm2(pieces: Iterable<Piece>): number[] {
    const totals = grid.classes.map(() => 0);
    for (const piece of pieces) totals[piece.classIndex]! += areaKm2(exportedGeometry(grid, piece));
    return totals;
  }
  const [cellsKm2, mosaicKm2] = [perClassKm2(wholeCells(grid)), perClassKm2(mosaic(grid))];

  return grid.classes.map(({ id, laidSites, mappedAreaKm2, offsets }, index) => {
    const { name, cellAreaKm2 } = grid.plan.classes[index]!;
    // Only the equal-area lattice has cells of the planned size.
    const expectedKm2 = offsets ? cellAreaKm2 : sum(cellAreasKm2(grid.tilings[index]!)) / laidSites;
    const cell = laidSites ? { expectedKm2, turfKm2: cellsKm2[index]! / laidSites } : null;
    const land = { expectedKm2: mappedAreaKm2, turfKm2: mosaicKm2[index]! };
    return { id, name, cell, mosaic: land, ok: (!cell || agrees(cell)) && agrees(land) };
  });
}
