// Puts a raster on the globe: from pixels to degrees and back.
import {
  boundsOf,
  KM_PER_DEGREE,
  sharedBounds,
  type Bounds,
  type Point,
} from '../../../geo/bounds.ts';
import { msg, type Message } from '../../../text/message.ts';
import {
  coordinatesOf,
  overviewOf,
  type Raster,
  type Window,
} from '../containers/raster/raster.ts';
import { ambiguous, badFile } from '../limits.ts';

interface System {
  /** Its coordinates are WGS 84 degrees, or as good as. */
  isWgs84: boolean;
  notes: Message[];
  toDegrees(x: number, y: number): Point;
}

export interface PlacedRaster {
  raster: Raster;
  system: System;
  /** Of the pixels' outer edges, in degrees. */
  extent: Bounds;
  /** The side of a square as large as a pixel. */
  resolutionM: number;
  /** Whole columns and rows are the centres of pixels. */
  toDegrees(column: number, row: number): Point;
  /** NaN where the raster's system has no such point. `near` is a first guess. */
  toPixel(lon: number, lat: number, near?: Point): Point;
}

export interface PlaceOptions {
  /** For files that name no system. */
  crs?: string | undefined;
  /** The flag that gives it. */
  flag: string;
}

export const M_PER_DEGREE = 1000 * KM_PER_DEGREE;
export const GLOBE: Bounds = [-180, -90, 180, 90];
const WGS84: System = { isWgs84: true, notes: [], toDegrees: (x, y) => [x, y] };
const SAME_DEGREES = 2e-5;
/** With room for rounding at a world map's edge. */
const HALF_TURN_DEG = 180.01;
const EXTENT_STEPS = 8;
const MAX_NEWTON_STEPS = 40;

/** A raster that runs past 180° is placed twice, once on each side. */
export async function placeRaster(raster: Raster, options: PlaceOptions): Promise<PlacedRaster[]> {
  const system = unbroken(await systemOf(raster, options), raster);
  const placed = place(raster, system);
  if (!(placed.resolutionM > 0 && placed.resolutionM < Infinity))
    throw badFile(msg('The raster does not lie on the globe. Check its coordinate system.'));
  const [west, , east] = placed.extent;
  if (west > -HALF_TURN_DEG && east < HALF_TURN_DEG) return [placed];
  const turnDeg = east > 180 ? -360 : 360;
  if (!system.isWgs84)
    return [
      placed,
      place(
        raster,
        withLon(system, (lon) => lon + turnDeg),
      ),
    ];
  const [x, y] = raster.transform.origin;
  const origin: Point = [x + turnDeg, y];
  return [placed, place({ ...raster, transform: { ...raster.transform, origin } }, system)];
}

/** A projection's longitudes jump at 180°. These run on from the raster's middle. */
function unbroken(system: System, { transform, width, height }: Raster): System {
  if (system.isWgs84) return system;
  const [middle] = system.toDegrees(...coordinatesOf(transform, width / 2, height / 2));
  return withLon(system, (lon) =>
    Math.abs(lon - middle) > HALF_TURN_DEG ? lon - 360 * Math.sign(lon - middle) : lon,
  );
}

function withLon(system: System, changed: (lon: number) => number): System {
  function toDegrees(x: number, y: number): Point {
    const [lon, lat] = system.toDegrees(x, y);
    return [changed(lon), lat];
  }
  return { ...system, toDegrees };
}

async function systemOf(raster: Raster, { crs: given, flag }: PlaceOptions): Promise<System> {
  const { transform, width, height } = raster;
  const centre = coordinatesOf(transform, (width - 1) / 2, (height - 1) / 2);
  const fitsDegrees =
    Math.abs(centre[0]) <= 360 &&
    Math.abs(transform.origin[1]) <= 91 &&
    Math.abs(coordinatesOf(transform, width - 1, height - 1)[1]) <= 91;
  if (fitsDegrees && (raster.crs ?? given ?? 'EPSG:4326') === 'EPSG:4326') return WGS84;

  const { resolveCrs, unnamedCrs } = await import('./crs.ts');
  let crs = raster.crs ? await resolveCrs(raster.crs).catch(() => undefined) : undefined;
  if (raster.crs && !crs && !given)
    throw ambiguous(
      msg(
        'The file’s coordinate system, "{name}", is not understood. Name it ({option}), for example EPSG:25832.',
        {
          name: raster.crs.trim().replace(/\s+/g, ' ').slice(0, 60),
          option: flag,
        },
      ),
      'crs',
    );
  // Metres labelled as degrees are as good as unlabelled.
  if (!crs || (crs.inDegrees && !fitsDegrees)) {
    const named = given ?? germanZone(centre);
    crs = named ? await resolveCrs(named) : undefined;
    // A system in metres is meant for the other files: no pixel measures a tenth of a metre near an origin.
    if (fitsDegrees && !crs?.inDegrees && Math.hypot(...transform.perColumn) <= 0.1) return WGS84;
  }
  if (!crs || (crs.inDegrees && !fitsDegrees)) throw unnamedCrs(transform.origin, flag);

  const { toDegrees, notes } = crs;
  if (raster.datum) {
    const datum = await resolveCrs(raster.datum);
    return {
      isWgs84: false,
      notes: datum.notes,
      toDegrees: (x, y) => datum.toDegrees(...toDegrees(x, y)),
    };
  }
  const [lon, lat] = toDegrees(...centre);
  const isSame =
    crs.inDegrees && Math.hypot((lon - centre[0]) % 360, lat - centre[1]) < SAME_DEGREES;
  return isSame ? WGS84 : { isWgs84: false, notes, toDegrees };
}

/** Germany's surveys put the UTM zone before the easting, which no other system comes near. */
function germanZone([x, y]: Point): string | undefined {
  return y > 5.2e6 && y < 6.2e6
    ? { 32: 'EPSG:4647', 33: 'EPSG:5650' }[Math.floor(x / 1e6)]
    : undefined;
}

/** With the resolution that it has in `bounds`: the pixels of a world map shrink towards the poles. */
export function measuredIn(placed: PlacedRaster, bounds: Bounds): PlacedRaster {
  const [west, south, east, north] = sharedBounds(bounds, placed.extent);
  const pixel = placed.toPixel((west + east) / 2, (south + north) / 2);
  return {
    ...placed,
    resolutionM: Math.sqrt(pixelArea(placed.toDegrees, ...pixel)) || placed.resolutionM,
  };
}

/** The coarsest overview that is still as fine as `resolutionM`, or else the raster itself. */
export function atResolution(placed: PlacedRaster, resolutionM: number): PlacedRaster {
  const { raster, system } = placed;
  const [coarsest] = (raster.overviews ?? [])
    .filter(({ width }) => (placed.resolutionM * raster.width) / width <= resolutionM)
    .toSorted((a, b) => a.width - b.width);
  return coarsest ? place(overviewOf(raster, coarsest), system) : placed;
}

/** In square metres on the ground. */
export function pixelArea(
  toDegrees: PlacedRaster['toDegrees'],
  column: number,
  row: number,
): number {
  const { at, determinant } = slopes(toDegrees, [column, row]);
  // WGS 84's two radii of curvature, multiplied.
  const lat = (at[1] * Math.PI) / 180;
  const degreeM = (6_356_752 * Math.PI) / 180 / (1 - 0.006_694_38 * Math.sin(lat) ** 2);
  return Math.abs(determinant) * degreeM ** 2 * Math.cos(lat);
}

/** The pixels that hold `bounds`, with a margin. It may reach beyond the raster. */
export function windowAround({ extent, raster, toPixel }: PlacedRaster, bounds: Bounds): Window {
  const [west, south, east, north] = sharedBounds(bounds, extent);
  if (west > east || south > north) return { left: 0, top: 0, width: 0, height: 0 };
  const pixels = lattice([west, south, east, north]).map((point) => toPixel(...point));
  if (pixels.flat().some(Number.isNaN))
    return { left: 0, top: 0, width: raster.width, height: raster.height };
  const [left, top, right, bottom] = boundsOf(pixels);
  const margin = 2 + 0.01 * Math.max(right - left, bottom - top);
  return {
    left: Math.floor(left - margin),
    top: Math.floor(top - margin),
    width: Math.ceil(right - left + 2 * margin) + 1,
    height: Math.ceil(bottom - top + 2 * margin) + 1,
  };
}

export function widened([west, south, east, north]: Bounds, degrees: number): Bounds {
  return sharedBounds(GLOBE, [west - degrees, south - degrees, east + degrees, north + degrees]);
}

function lattice([left, bottom, right, top]: Bounds): Point[] {
  const shares = Array.from({ length: EXTENT_STEPS + 1 }, (_, step) => step / EXTENT_STEPS);
  return shares.flatMap((across) =>
    shares.map((up): Point => [left + across * (right - left), bottom + up * (top - bottom)]),
  );
}

function place(raster: Raster, system: System): PlacedRaster {
  const toDegrees = (column: number, row: number) =>
    system.toDegrees(...coordinatesOf(raster.transform, column, row));
  const centre: Point = [(raster.width - 1) / 2, (raster.height - 1) / 2];
  const outline = lattice([-0.5, -0.5, raster.width - 0.5, raster.height - 0.5]).map((pixel) =>
    toDegrees(...pixel),
  );
  // The corners of a world map lie off the globe.
  const isWorld = !outline.flat().every(Number.isFinite);
  return {
    raster,
    system,
    extent: isWorld ? GLOBE : boundsOf(outline),
    resolutionM: Math.sqrt(pixelArea(toDegrees, ...centre)),
    toDegrees,
    toPixel: (lon, lat, near = centre) => invert(toDegrees, [lon, lat], near),
  };
}

function slopes(toDegrees: PlacedRaster['toDegrees'], [column, row]: Point) {
  const at = toDegrees(column, row);
  const towards = ([lon, lat]: Point): Point => [lon - at[0], lat - at[1]];
  const [right, down] = [towards(toDegrees(column + 1, row)), towards(toDegrees(column, row + 1))];
  return { at, right, down, determinant: right[0] * down[1] - right[1] * down[0] };
}

/** Newton's method, so that the way back agrees with the way there for every system and datum. */
function invert(toDegrees: PlacedRaster['toDegrees'], [lon, lat]: Point, start: Point): Point {
  let [pixel, last] = [start, start];
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    const { at, right, down, determinant } = slopes(toDegrees, pixel);
    const columns = ((lon - at[0]) * down[1] - (lat - at[1]) * down[0]) / determinant;
    const rows = ((lat - at[1]) * right[0] - (lon - at[0]) * right[1]) / determinant;
    if (!Number.isFinite(columns + rows)) {
      // The last step left the globe.
      pixel = [(pixel[0] + last[0]) / 2, (pixel[1] + last[1]) / 2];
      continue;
    }
    [last, pixel] = [pixel, [pixel[0] + columns, pixel[1] + rows]];
    if (Math.hypot(columns, rows) < 0.01) return pixel;
  }
  return [NaN, NaN];
}
