import { boundsOf } from '../../geo/bounds.ts';
import { traceMask } from '../../geo/contour.ts';
import { Frame } from '../../geo/raster.ts';
import { Shape } from '../../geo/shape.ts';
import type { PlanePoints } from '../../geo/squares.ts';

const CELLS_PER_RADIUS = 8;
const MAX_CELLS = 1e6;

/** All within `radiusKm` of some points, and a little more. */
export function surroundings({ xKm, yKm }: PlanePoints, radiusKm: number): Shape {
  const places = Array.from(xKm, (x, at) => [x, yKm[at]!]).filter(([x]) => !Number.isNaN(x));
  if (places.length === 0) return new Shape([]);
  const box = boundsOf(places);
  const cellKm = Math.max(
    radiusKm / CELLS_PER_RADIUS,
    Math.max(box[2] - box[0], box[3] - box[1]) / Math.sqrt(MAX_CELLS),
  );
  // In cells, from the middle of a point's cell to that of the last which its disc can touch.
  const reach = radiusKm / cellKm + Math.SQRT2;
  const frame = new Frame(box, cellKm, Math.ceil(reach) + 1);
  const { width } = frame;

  const mask = new Uint8Array(frame.size);
  for (const cell of new Set(places.map(([x, y]) => frame.indexAt(x!, y!)))) {
    for (let rows = -Math.floor(reach); rows <= reach; rows++) {
      const columns = Math.floor(Math.sqrt(reach * reach - rows * rows));
      mask.fill(1, cell + rows * width - columns, cell + rows * width + columns + 1);
    }
  }
  return new Shape(traceMask(frame, mask));
}
