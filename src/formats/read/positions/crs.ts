import proj4, { type Converter } from 'proj4';
import type { Point } from '../../../geo/bounds.ts';
import { msg, type Message } from '../../../text/message.ts';
import { InputError } from '../../../text/problems.ts';

export interface Crs {
  name: string;
  inDegrees: boolean;
  notes: Message[];
  /** From east and north to longitude and latitude; NaN where the system has no such point. */
  toDegrees(x: number, y: number): Point;
}

export const WGS84: Crs = {
  name: 'EPSG:4326',
  inDegrees: true,
  notes: [],
  toDegrees: (x, y) => [x, y],
};

// EPSG's parameters for all of Germany; proj4's own are a local set.
const DHDN_SHIFT = '598.1,73.7,418.2,0.202,0.045,-2.455,6.7';
// Most .prj files name their datum without its shift, which is worth 100 m and more.
const SHIFTS: [datum: RegExp, shift: string][] = [
  [/Hauptdreiecksnetz|DHDN/i, DHDN_SHIFT],
  [/European_(Datum_)?1950|ED50/i, '-87,-98,-121,0,0,0,0'],
];
const WGS84_RADIUS_M = 6_378_137;

function withDatumShift(spec: string): string {
  const shift = /TOWGS84/i.test(spec) ? undefined : SHIFTS.find(([datum]) => datum.test(spec))?.[1];
  const wkt = shift
    ? spec.replace(/(SPHEROID\[[^[\]]*(\[[^\]]*\])?\])/, `$1,TOWGS84[${shift}]`)
    : spec;
  return wkt.replace('+datum=potsdam', `+ellps=bessel +towgs84=${DHDN_SHIFT}`);
}

/** Takes `EPSG:25832`, an OGC URN, a PROJ string or WKT. */
export async function resolveCrs(text: string): Promise<Crs> {
  const spec = text.trim();
  const code =
    /^(?:.*EPSG[:/\s]+(?:[\d.]*[:/])?)?(\d{4,6})$/i.exec(spec)?.[1] ??
    /AUTHORITY\["EPSG", ?"?(\d+)"?\]\]$/.exec(spec)?.[1];
  if (code === '4326' || /^(.*CRS:?84|WGS ?84)$/i.test(spec)) return WGS84;
  const listed = code && (await import('proj4-list')).default[`EPSG:${code}`]?.[1];
  const name = code ? `EPSG:${code}` : (/^\w+\["([^"]+)"/.exec(spec)?.[1] ?? spec.slice(0, 80));
  let converter: Converter;
  let inDegrees: boolean;
  const notes: Message[] = [];
  try {
    const source = new proj4.Proj(withDatumShift(listed || spec));
    converter = proj4(source, proj4.WGS84);
    inDegrees = source.names.includes('longlat');
    if (
      source.a !== WGS84_RADIUS_M &&
      !(source.datum as { datum_params?: number[] }).datum_params?.some(Boolean)
    ) {
      notes.push(
        msg(
          'No datum shift is known for "{name}", so positions may be off by a few hundred metres.',
          { name },
        ),
      );
    }
  } catch {
    throw new InputError(
      'bad-value',
      msg(
        'The coordinate system "{name}" is unknown. Give an EPSG code such as EPSG:25832, or a PROJ string.',
        { name },
      ),
      { field: 'crs', value: text },
    );
  }
  function toDegrees(x: number, y: number): Point {
    try {
      return converter.forward<Point>([x, y]) ?? [NaN, NaN];
    } catch {
      return [NaN, NaN];
    }
  }
  return { name, inDegrees, notes, toDegrees };
}

export function isOnGlobe(lon: number, lat: number): boolean {
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
}

export function ambiguous(detail: Message, field: string): InputError {
  return new InputError('ambiguous', detail, { field });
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
