// Paints reach for the part of the map that is in view, so that it is sharp at every zoom.
import { classColours } from '../../formats/palette.ts';
import { boundsOf, type Bounds } from '../../geo/bounds.ts';
import type { Network } from '../../network/network.ts';
import { frameOver, reachField, type ReachField } from '../../network/reach/field.ts';
import { cellOf, rateWithMarginKbps } from '../../plan/cell.ts';
import { fromMercator, toMercator } from '../map/mercator.ts';
import {
  bandOf,
  GAP_COLOUR,
  RASTER_SCALES,
  SERVER_COLOURS,
  type RasterOverlay,
} from '../map/scales.ts';

const MAX_PIXELS = 1.2e6;
// Between points this far apart, the projection is as good as straight.
const EXACT_EVERY_PIXELS = 16;
const RATE_STEPS_PER_DB = 4;
const RATE_TABLE_DB = 80;

/** As the four bytes of a pixel, little-endian. */
function pixel(colour: string, opacity: number): number {
  const rgb = Number.parseInt(colour.slice(1), 16);
  return (rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16) | (Math.round(255 * opacity) << 24);
}

/** Small gaps must stand out, but a whole country in that colour would drown the map. */
function gapPixel({ classIndex, sitesInReach }: ReachField): number {
  let [land, reached] = [0, 0];
  for (let at = 0; at < classIndex.length; at++) {
    if (classIndex[at]! < 0) continue;
    land++;
    if (sitesInReach[at]) reached++;
  }
  return pixel(GAP_COLOUR, reached > 0.7 * land ? 0.85 : 0.22);
}

function painter(
  { scenario }: Network,
  field: ReachField,
  overlay: RasterOverlay,
): (at: number, left: number, above: number) => number {
  const { classIndex, marginDb, server, sitesInReach } = field;
  const gap = gapPixel(field);
  if (overlay === 'server') {
    const colours = SERVER_COLOURS.map((colour) => pixel(colour, 0.75));
    return (at) =>
      sitesInReach[at]
        ? colours[(Math.imul(server[at]!, 0x9e3779b1) >>> 8) % colours.length]!
        : gap;
  }
  if (overlay === 'areas') {
    const [fills, edges] = [0.45, 0.9].map((opacity) =>
      classColours(scenario.classes).map((colour) => pixel(colour, opacity)),
    );
    const differs = (at: number, other: number) =>
      server[other]! >= 0 && server[other] !== server[at];
    return (at, left, above) =>
      sitesInReach[at]
        ? (differs(at, left) || differs(at, above) ? edges : fills)![classIndex[at]!]!
        : gap;
  }
  const scale = RASTER_SCALES[overlay];
  const colours = scale.colours.map((colour) => pixel(colour, 0.85));
  if (overlay !== 'rate')
    return (at) => colours[bandOf(scale, (overlay === 'margin' ? marginDb : sitesInReach)[at]!)]!;

  const steps = 2 * RATE_TABLE_DB * RATE_STEPS_PER_DB;
  const byMargin = scenario.classes.map((entry) => {
    const cell = cellOf(scenario, entry);
    return Array.from(
      { length: steps + 1 },
      (_, step) =>
        colours[bandOf(scale, rateWithMarginKbps(cell, step / RATE_STEPS_PER_DB - RATE_TABLE_DB))]!,
    );
  });
  return (at) =>
    byMargin[classIndex[at]!]![
      Math.max(0, Math.min(steps, Math.round((marginDb[at]! + RATE_TABLE_DB) * RATE_STEPS_PER_DB)))
    ]!;
}

/** null if none of the area is in view. */
export async function reachImage(
  network: Network,
  overlay: RasterOverlay,
  view: Bounds,
  pixelsPerDegree: number,
): Promise<{ blob: Blob; bounds: Bounds } | null> {
  const { plane, boundsDegrees } = network.area;
  const bounds = view.map((value, side) =>
    (side < 2 ? Math.max : Math.min)(value, boundsDegrees[side]!, side < 2 ? -180 : 180),
  ) as Bounds;
  const [west, south, east, north] = [
    bounds[0],
    Math.max(-85, bounds[1]),
    bounds[2],
    Math.min(85, bounds[3]),
  ];
  const [spanX, spanY] = [east - west, toMercator(north) - toMercator(south)];
  if (spanX <= 0 || spanY <= 0) return null;
  const scale = Math.min(pixelsPerDegree, Math.sqrt(MAX_PIXELS / (spanX * spanY)));
  const [width, height] = [Math.ceil(spanX * scale), Math.ceil(spanY * scale)];

  const frame = frameOver(
    boundsOf([plane.projectRing([west, south, east, south, east, north, west, north])]),
    1.15 * width * height,
  );
  const field = reachField(network, frame, {
    beyondReach: overlay === 'margin' || overlay === 'rate',
  });
  const paint = painter(network, field, overlay);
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
        if (at >= 0 && field.classIndex[at]! >= 0)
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
