// What frames in the plane and grids in degrees have in common.
import type { DegreeCells } from './degree-cells.ts';
import type { Frame } from './raster.ts';

export type Cells = Frame | DegreeCells;

// Over this distance, a row of cells strays from a straight line by less than a metre.
const STRAIGHT_KM = 4;

/** Visits the centre of every cell, row by row, with few projections. */
export function forEachCentre(
  cells: Cells,
  visit: (at: number, xKm: number, yKm: number) => void,
): void {
  const stretch = Math.ceil(STRAIGHT_KM / cells.cellKm);
  for (let row = 0; row < cells.height; row++) {
    let [fromX, fromY] = cells.toKm(0, row);
    for (let start = 0; start < cells.width; start += stretch) {
      const [toX, toY] = cells.toKm(start + stretch, row);
      const [stepX, stepY] = [(toX - fromX) / stretch, (toY - fromY) / stretch];
      const count = Math.min(stretch, cells.width - start);
      for (let i = 0; i < count; i++)
        visit(row * cells.width + start + i, fromX + i * stepX, fromY + i * stepY);
      [fromX, fromY] = [toX, toY];
    }
  }
}
