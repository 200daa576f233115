import proj4 from 'proj4';
import type { Point } from '../../../geo/bounds.ts';
import { msg, type Message } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';
import { ambiguous } from '../limits.ts';
import { codeIn, definitionOf } from './systems/definition.ts';
import type { AreaOfUse, Definition } from './systems/registry.ts';

export interface Crs {
  name: string;
  inDegrees: boolean;
  /** Where the system is meant to be used, if that is known. */
  area?: AreaOfUse | undefined;
  notes: Message[];
  /** To longitude and latitude; NaN where the system has no such point. */
  toDegrees(x: number, y: number): Point;
}

export const WGS84: Crs = {
  name: 'EPSG:4326',
  inDegrees: true,
  notes: [],
  toDegrees: (x, y) => [x, y],
};

const WGS84_RADIUS_M = 6_378_137;
const DEGREES_PER_GRAD = 0.9;

function crsOf({ name, text, axes, inGrads, area }: Definition): Crs {
  const source = new proj4.Proj(text);
  const converter = proj4(source, proj4.WGS84);
  const scale = (inGrads ? DEGREES_PER_GRAD : 1) * (axes ? -1 : 1);
  function toDegrees(x: number, y: number): Point {
    try {
      const point: Point = axes === 'sw' ? [scale * y, scale * x] : [scale * x, scale * y];
      return converter.forward(point) ?? [NaN, NaN];
    } catch {
      return [NaN, NaN];
    }
  }
  const shift = (source.datum as { datum_params?: number[] }).datum_params;
  const lacksShift = source.a !== WGS84_RADIUS_M && !shift?.some(Boolean);
  const note = msg(
    'No datum shift is known for "{name}", so positions may be off by a few hundred metres.',
    { name },
  );
  const inDegrees = source.names.includes('longlat');
  return { name, inDegrees, area, notes: lacksShift ? [note] : [], toDegrees };
}

/** Takes `EPSG:25832`, an OGC URN, a PROJ string or WKT. */
export async function resolveCrs(text: string): Promise<Crs> {
  const spec = text.trim();
  if (codeIn(spec) === 4326 || /^([^[]*CRS:?84h?|WGS[-_ ]?(19)?84)$/i.test(spec)) return WGS84;
  const definition = await definitionOf(spec);
  try {
    return crsOf(definition);
  } catch {
    throw new InputError(
      'bad-value',
      msg(
        'The coordinate system "{name}" is unknown. Give an EPSG code such as EPSG:25832, or a PROJ string.',
        { name: definition.name },
      ),
      { field: 'crs', value: text },
    );
  }
}

/** Whether a point lies within `marginDeg` of where the system is used; true if that is unknown. */
export function isInAreaOfUse({ area }: Crs, [lon, lat]: Point, marginDeg: number): boolean {
  if (!area) return true;
  const [west, south, east, north] = area;
  const width = east - west + (east < west ? 360 : 0);
  const eastOfEdge = (lon - west + marginDeg + 720) % 360;
  return (
    eastOfEdge <= width + 2 * marginDeg && lat >= south - marginDeg && lat <= north + marginDeg
  );
}

export function isOnGlobe(lon: number, lat: number): boolean {
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
}

export function unnamedCrs([x, y]: Point, option = '--crs'): InputError {
  return ambiguous(
    msg(
      'Coordinates such as {x}, {y} are not degrees, and the file does not name their system. Name it ({option}), for example EPSG:25832 for UTM 32N, EPSG:31467 for Gauss-Krüger 3, EPSG:2154 for Lambert-93 or EPSG:3035 for the European grid.',
      { x: String(x), y: String(y), option },
    ),
    'crs',
  );
}
