import type { Point } from '../bounds.ts';
import { DegreeCells } from '../degree-cells.ts';
import type { Plane } from '../plane.ts';
import type { Shape } from '../shape.ts';
import { NO_HEIGHT, type Ground } from './ground.ts';

/** The highest post of a shape in each square of about `sideKm`, in the plane, among those that are `wanted`. */
export function hilltops(
  { heights: { grid, values } }: Ground,
  plane: Plane,
  shape: Shape,
  sideKm: number,
  wanted?: (xKm: number, yKm: number) => boolean,
): Point[] {
  const posts = new DegreeCells(plane, grid);
  const columnKm =
    (posts.cellKm * grid.stepLonDeg * Math.cos((plane.centre[1] * Math.PI) / 180)) /
    grid.stepLatDeg;
  const columnsPerSquare = Math.max(1, sideKm / columnKm);
  const rowsPerSquare = Math.max(1, sideKm / posts.cellKm);
  const squaresPerRow = Math.ceil(grid.width / columnsPerSquare);
  const placeOf = (post: number) => posts.toKm(post % grid.width, Math.floor(post / grid.width));

  const highest = new Int32Array(squaresPerRow * Math.ceil(grid.height / rowsPerSquare)).fill(-1);
  posts.runs(shape, (start, end) => {
    const row = Math.floor(start / grid.width);
    const firstSquare = Math.floor(row / rowsPerSquare) * squaresPerRow;
    for (let post = start; post < end; post++) {
      const square = firstSquare + Math.floor((post - row * grid.width) / columnsPerSquare);
      const best = highest[square]!;
      if (values[post]! <= (best < 0 ? NO_HEIGHT : values[best]!)) continue;
      if (!wanted || wanted(...placeOf(post))) highest[square] = post;
    }
  });
  return Array.from(
    highest.filter((post) => post >= 0),
    placeOf,
  );
}
