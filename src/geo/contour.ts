import { contours } from 'd3-contour';
import type { Ring } from './bounds.ts';
import { ringsOf } from './geojson.ts';
import type { Frame } from './raster.ts';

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

/** The rings round a frame's marked cells, in the plane. */
export function traceMask(frame: Frame, mask: Uint8Array): Ring[] {
  return traceContour(mask, [frame.width, frame.height], 0.5).map((ring) =>
    ring.map((cell, at) => (at % 2 ? frame.yKm(cell) : frame.xKm(cell))),
  );
}
