import { contours } from 'd3-contour';
import type { Ring } from './bounds.ts';
import { ringsOf } from './geojson.ts';

/** The rings around values from `threshold` up, in columns and rows: whole numbers are cell centres. */
export function traceContour(
  values: ArrayLike<number>,
  size: [width: number, height: number],
  threshold: number,
): Ring[] {
  const contour = contours()
    .size(size)
    .contour(values as number[], threshold);
  return ringsOf(contour).map((ring) => ring.map((value) => value - 0.5));
}
