// Paints the part of the map that is in view, so that a picture is sharp at every zoom.
import type { Area } from '../../../geo/area.ts';
import { boundsOf, type Bounds } from '../../../geo/bounds.ts';
import type { Frame } from '../../../geo/raster.ts';
import { frameOver } from '../../../network/reach/field.ts';
import { fromMercator, toMercator } from '../../map/mercator.ts';

const MAX_PIXELS = 1.2e6;
// Between points this far apart, the projection is as good as straight.
const EXACT_EVERY_PIXELS = 16;

export interface Viewport {
  bounds: Bounds;
  pixelsPerDegree: number;
}

export interface Picture {
  blob: Blob;
  bounds: Bounds;
}

/** The `pixel` for a cell of the frame, or 0. `left` and `above` are its neighbours' cells, for drawing edges. */
export type Painter = (at: number, left: number, above: number) => number;

/** As the four bytes of a pixel, little-endian. */
export function pixel(colour: string, opacity: number): number {
  const rgb = Number.parseInt(colour.slice(1), 16);
  return (rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16) | (Math.round(255 * opacity) << 24);
}

/** null if none of the area is in view. */
export async function paintView(
  { plane, boundsDegrees }: Area,
  { bounds, pixelsPerDegree }: Viewport,
  painterFor: (frame: Frame) => Painter | Promise<Painter>,
): Promise<Picture | null> {
  const west = Math.max(bounds[0], boundsDegrees[0], -180);
  const south = Math.max(bounds[1], boundsDegrees[1], -85);
  const east = Math.min(bounds[2], boundsDegrees[2], 180);
  const north = Math.min(bounds[3], boundsDegrees[3], 85);
  const [spanX, spanY] = [east - west, toMercator(north) - toMercator(south)];
  if (spanX <= 0 || spanY <= 0) return null;
  const scale = Math.min(pixelsPerDegree, Math.sqrt(MAX_PIXELS / (spanX * spanY)));
  const [width, height] = [Math.ceil(spanX * scale), Math.ceil(spanY * scale)];

  // The edges' midpoints too, since parallels bend on the plane.
  const middle = (west + east) / 2;
  const rim = [west, middle, east].flatMap((lon) => [lon, south, lon, north]);
  const frame = frameOver(boundsOf([plane.projectRing(rim)]), 1.15 * width * height);
  const paint = await painterFor(frame);
  const image = new ImageData(width, height);
  const pixels = new Int32Array(image.data.buffer);
  // The cell last used in each column: of this row to the left, and of the row above from here on.
  const latest = new Int32Array(width).fill(-1);
  for (let row = 0; row < height; row++) {
    const lat = fromMercator(toMercator(north) - ((row + 0.5) * spanY) / height);
    const exact = (column: number) => plane.project(west + ((column + 0.5) * spanX) / width, lat);
    for (let start = 0, from = exact(0); start < width; start += EXACT_EVERY_PIXELS) {
      const to = exact(start + EXACT_EVERY_PIXELS);
      for (let column = start; column < Math.min(width, start + EXACT_EVERY_PIXELS); column++) {
        const share = (column - start) / EXACT_EVERY_PIXELS;
        const at = frame.indexAt(
          from[0] + share * (to[0] - from[0]),
          from[1] + share * (to[1] - from[1]),
        );
        if (at >= 0)
          pixels[row * width + column] = paint(at, latest[column - 1] ?? -1, latest[column]!);
        latest[column] = at;
      }
      from = to;
    }
  }
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return { blob: await canvas.convertToBlob(), bounds: [west, south, east, north] };
}
