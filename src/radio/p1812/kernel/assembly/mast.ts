// The transmitter, and where a straight line from it runs on the ground's posts.
import { add, all, floats, mul, mulAdd, spread } from './lanes';
import { groundM, locate } from './surface';
import { COUNTS } from './tables';

/**
 * Six coefficients for the column, then six for the row, of the place x km east and y km north of
 * the mast: those of 1, x, y, x², xy and y². Along a line, that is a parabola in the distance.
 */
export const CHART = memory.data(4 * 12, 16);
export const COLUMN = 0;
export const ROW = 6;

/** Above its own ground. All heights in the kernel are measured from there. */
export let mastM = all(0);
export let mastGroundM = all(0);

/** To be called once `CHART` is filled. */
export function setMast(heightM: f32): void {
  mastM = all(heightM);
  locate(0, spread(CHART, COLUMN), spread(CHART, ROW));
  mastGroundM = groundM(0);
}

export function linearPart(axis: i32, x: v128, y: v128): v128 {
  return add(mul(x, spread(CHART, axis + 1)), mul(y, spread(CHART, axis + 2)));
}

export function squarePart(axis: i32, x: v128, y: v128): v128 {
  const withX = add(mul(x, spread(CHART, axis + 3)), mul(y, spread(CHART, axis + 4)));
  return mulAdd(x, withX, mul(mul(y, y), spread(CHART, axis + 5)));
}

/** The column or row after `steps` steps, from the two parts of one step. */
export function along(axis: i32, steps: v128, linear: v128, square: v128): v128 {
  return mulAdd(steps, mulAdd(steps, square, linear), spread(CHART, axis));
}

/** Locates a line's points from `first` up to `end`, as the places from 0 on. The parts are those of one step. */
export function locateLine(
  first: i32,
  end: i32,
  columnLinear: v128,
  columnSquare: v128,
  rowLinear: v128,
  rowSquare: v128,
): void {
  for (let point = first; point < end; point += 4) {
    const i = floats(COUNTS, point);
    locate(
      point - first,
      along(COLUMN, i, columnLinear, columnSquare),
      along(ROW, i, rowLinear, rowSquare),
    );
  }
}
