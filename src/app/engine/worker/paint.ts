// Paints the part of the map that is in view, so that a picture is sharp at every zoom.
import type { Area } from '../../../geo/area.ts';
import { boundsOf, KM_PER_DEGREE, type Bounds } from '../../../geo/bounds.ts';
import type { Frame } from '../../../geo/raster.ts';
import { frameOver } from '../../../network/reach/field.ts';
import { fromMercator, toMercator } from '../../map/mercator.ts';
import { UNJUDGED_COLOUR } from '../../map/scales.ts';

const MAX_PIXELS = 1.2e6;
// Enough to draw the rounded outline of a cell.
const PIXELS_PER_CELL = 4;
// Between points this far apart, the projection is as good as straight.
const EXACT_EVERY_PIXELS = 16;
const HATCH_PIXELS = 8;

export interface Viewport {
  bounds: Bounds;
  pixelsPerDegree: number;
}

export interface Picture {
  image: ImageData;
  bounds: Bounds;
  /** Whether any land in it is not judged. */
  hatched?: boolean;
}

/** The `pixel` for a cell of the frame, or 0. `left` and `above` are its neighbours' cells, for drawing edges. */
export type Painter = (at: number, left: number, above: number) => number;
export type PainterFor = (frame: Frame) => Painter | Promise<Painter>;

/** In place of a `pixel`, for land that is not judged. As a colour it would be invisible. */
export const HATCHED = 1;

/** As the four bytes of a pixel, little-endian. */
export function pixel(colour: string, opacity: number): number {
  const rgb = Number.parseInt(colour.slice(1), 16);
  return (rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16) | (Math.round(255 * opacity) << 24);
}

/** Blank pixels over what is in view of `within`, in the map's projection. null if none of it is. */
export function canvasOver(within: Bounds, viewport: Viewport, maxPixelsPerDegree = Infinity) {
  const west = Math.max(viewport.bounds[0], within[0], -180);
  const south = Math.max(viewport.bounds[1], within[1], -85);
  const east = Math.min(viewport.bounds[2], within[2], 180);
  const north = Math.min(viewport.bounds[3], within[3], 85);
  const top = toMercator(north);
  const [spanX, spanY] = [east - west, top - toMercator(south)];
  if (spanX <= 0 || spanY <= 0) return null;
  const affordable = Math.sqrt(MAX_PIXELS / (spanX * spanY));
  const scale = Math.min(viewport.pixelsPerDegree, maxPixelsPerDegree, affordable);
  const [width, height] = [Math.ceil(spanX * scale), Math.ceil(spanY * scale)];
  const image = new ImageData(width, height);
  return {
    image,
    pixels: new Int32Array(image.data.buffer),
    bounds: [west, south, east, north] as Bounds,
    lonOf: (column: number) => west + ((column + 0.5) * spanX) / width,
    latOf: (row: number) => fromMercator(top - ((row + 0.5) * spanY) / height),
  };
}

/** For cells larger than pixels: a point takes the colour with the most weight among the four cells around it. */
function roundedOff(frame: Frame, paint: Painter): (xKm: number, yKm: number) => number {
  const { width, height, size } = frame;
  const colours = new Int32Array(size);
  for (let at = 0; at < size; at++)
    colours[at] = paint(at, at - 1, at + width < size ? at + width : -1);
  const [corners, weights] = [new Int32Array(4), new Float64Array(4)];
  return (xKm, yKm) => {
    const [x, y] = [frame.column(xKm), frame.row(yKm)];
    if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) return 0;
    const at = (y | 0) * width + (x | 0);
    const first = colours[at]!;
    if (
      first === colours[at + 1] &&
      first === colours[at + width] &&
      first === colours[at + width + 1]
    )
      return first;
    for (let corner = 0; corner < 4; corner++) {
      const [east, north] = [corner & 1, corner >> 1];
      corners[corner] = colours[at + east + north * width]!;
      weights[corner] = Math.abs((1 - east - (x % 1)) * (1 - north - (y % 1)));
    }
    let [best, bestWeight] = [first, 0];
    for (let corner = 0; corner < 4; corner++) {
      let weight = 0;
      for (let other = corner; other < 4; other++)
        if (corners[other] === corners[corner]) weight += weights[other]!;
      if (weight > bestWeight) [best, bestWeight] = [corners[corner]!, weight];
    }
    return best;
  };
}

/** null if none of the area is in view. Without limits, there is a cell for each pixel. */
export async function paintView(
  { plane, boundsDegrees }: Area,
  viewport: Viewport,
  painterFor: PainterFor,
  { maxCells = Infinity, finestCellKm = 0 } = {},
): Promise<Picture | null> {
  const middleLat = (viewport.bounds[1] + viewport.bounds[3]) / 2;
  const kmPerDegree = KM_PER_DEGREE * Math.cos((middleLat * Math.PI) / 180);
  const canvas = canvasOver(
    boundsDegrees,
    viewport,
    (PIXELS_PER_CELL * kmPerDegree) / finestCellKm,
  );
  if (!canvas) return null;
  const { image, pixels, bounds, lonOf, latOf } = canvas;
  const [{ width, height }, [west, south, east, north]] = [image, bounds];

  // The edges' midpoints too, since parallels bend on the plane.
  const rim = [west, (west + east) / 2, east].flatMap((lon) => [lon, south, lon, north]);
  const cells = Math.min(maxCells, 1.15 * width * height);
  const frame = frameOver(boundsOf([plane.projectRing(rim)]), cells, finestCellKm);
  const paint = await painterFor(frame);
  const rounded = finestCellKm > 0 ? roundedOff(frame, paint) : undefined;
  const hatch = [pixel(UNJUDGED_COLOUR, 0.75), pixel(UNJUDGED_COLOUR, 0.15)] as const;
  let hatched = false;
  // The cell last used in each column: of this row to the left, and of the row above from here on.
  const latest = new Int32Array(width).fill(-1);
  for (let row = 0; row < height; row++) {
    const lat = latOf(row);
    const exact = (column: number) => plane.project(lonOf(column), lat);
    for (let start = 0, from = exact(0); start < width; start += EXACT_EVERY_PIXELS) {
      const to = exact(start + EXACT_EVERY_PIXELS);
      for (let column = start; column < Math.min(width, start + EXACT_EVERY_PIXELS); column++) {
        const share = (column - start) / EXACT_EVERY_PIXELS;
        const xKm = from[0] + share * (to[0] - from[0]);
        const yKm = from[1] + share * (to[1] - from[1]);
        let value = 0;
        if (rounded) value = rounded(xKm, yKm);
        else {
          const at = frame.indexAt(xKm, yKm);
          if (at >= 0) value = paint(at, column ? latest[column - 1]! : -1, latest[column]!);
          latest[column] = at;
        }
        if (value === HATCHED) {
          hatched = true;
          value = hatch[(row + column) % HATCH_PIXELS < 2 ? 0 : 1];
        }
        pixels[row * width + column] = value;
      }
      from = to;
    }
  }
  return { image, bounds, hatched };
}
