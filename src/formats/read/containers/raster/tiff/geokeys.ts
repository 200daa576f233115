// The coordinate system that a GeoTIFF's keys name or define (OGC 19-008r4).
import { tagText, type Directory } from './directory.ts';

const KEYS = {
  modelType: 1024,
  rasterType: 1025,
  geographicCrs: 2048,
  datum: 2050,
  ellipsoid: 2056,
  semiMajorAxis: 2057,
  semiMinorAxis: 2058,
  inverseFlattening: 2059,
  toWgs84: 2062,
  projectedCrs: 3072,
  projection: 3074,
  method: 3075,
  linearUnit: 3076,
  linearUnitSize: 3077,
  parallel1: 3078,
  parallel2: 3079,
  verticalCrs: 4096,
  verticalUnit: 4099,
};
// Writers disagree on which of these keys a method uses: natural origin, false origin or centre.
const ORIGIN_KEYS = {
  lon: [3080, 3084, 3088, 3095],
  lat: [3081, 3085, 3089],
  x: [3082, 3086, 3090],
  y: [3083, 3087, 3091],
  scale: [3092, 3093],
};
const POLAR = 15;
const METHODS: Record<number, string> = {
  1: 'tmerc',
  7: 'merc',
  8: 'lcc',
  9: 'lcc',
  10: 'laea',
  11: 'aea',
  12: 'aeqd',
  13: 'eqdc',
  14: 'stere',
  [POLAR]: 'stere',
  16: 'sterea',
  17: 'eqc',
  18: 'cass',
  20: 'mill',
  22: 'poly',
  23: 'robin',
  24: 'sinu',
  28: 'cea',
};
const ELLIPSOIDS: Record<number, string> = {
  7001: 'airy',
  7004: 'bessel',
  7008: 'clrk66',
  7022: 'intl',
  7024: 'krass',
};
const METRES_PER_UNIT: Record<number, number> = { 9001: 1, 9002: 0.3048, 9003: 1200 / 3937 };
const UNIT_NAMES: Record<number, string> = { 9001: 'm', 9002: 'ft', 9003: 'us-ft' };
/** Vertical systems in feet: NGVD29, NAVD88, mean sea level and Poolbeg. */
const VERTICAL_UNITS: Record<number, number> = {
  5702: 9003,
  6360: 9003,
  8228: 9002,
  8050: 9002,
  8052: 9003,
  5754: 9002,
};
const USER_DEFINED = 32_767;
const [PROJECTED, PIXEL_IS_POINT] = [1, 2];
const [IN_DIRECTORY, IN_DOUBLES] = [0, 34_736];

type Keys = Map<number, number[]>;

export interface GeoKeys {
  crs?: string | undefined;
  datum?: string | undefined;
  verticalUnit: string | undefined;
  isPixelPoint: boolean;
}

export function geoKeysOf({ tags }: Directory): GeoKeys {
  const keys: Keys = new Map();
  const list = tags.geoKeys ?? [];
  for (let at = 4; at + 4 <= list.length; at += 4) {
    const [key = 0, place, count = 0, value = 0] = list.slice(at, at + 4);
    if (place === IN_DIRECTORY) keys.set(key, [value]);
    if (place === IN_DOUBLES)
      keys.set(key, [...(tags.geoDoubles?.slice(value, value + count) ?? [])]);
  }
  const vertical =
    valueOf(keys, KEYS.verticalUnit) ?? VERTICAL_UNITS[valueOf(keys, KEYS.verticalCrs) ?? 0];
  return {
    ...systemOf(keys, tagText(tags.geoText) ?? ''),
    verticalUnit: UNIT_NAMES[vertical ?? 0],
    isPixelPoint: valueOf(keys, KEYS.rasterType) === PIXEL_IS_POINT,
  };
}

function valueOf(keys: Keys, ...choices: number[]): number | undefined {
  return choices.map((key) => keys.get(key)?.[0]).find((value) => value !== undefined);
}

function codeOf(keys: Keys, key: number): number | undefined {
  const code = valueOf(keys, key);
  return code && code < USER_DEFINED ? code : undefined;
}

function systemOf(keys: Keys, citations: string): Pick<GeoKeys, 'crs' | 'datum'> {
  const projected = codeOf(keys, KEYS.projectedCrs);
  if (projected) return { crs: `EPSG:${projected}` };
  const esri = /ESRI PE String = ([^|]+)/.exec(citations)?.[1];
  if (esri) return { crs: esri };

  // EPSG numbers the older datums 2000 above their systems.
  const datumCode = codeOf(keys, KEYS.datum) ?? 0;
  const geographic =
    codeOf(keys, KEYS.geographicCrs) ??
    (datumCode > 6200 && datumCode < 6400 ? datumCode - 2000 : 0);
  const datum = geographic ? `EPSG:${geographic}` : undefined;
  const isProjected = valueOf(keys, KEYS.modelType) === PROJECTED || keys.has(KEYS.projectedCrs);
  if (!isProjected && (datum || !keys.has(KEYS.semiMajorAxis))) return { crs: datum };

  const projection = isProjected ? projectionOf(keys) : '+proj=longlat';
  if (!projection) return {};
  // GDAL computes this projection on a sphere, whatever the ellipsoid.
  const radius =
    projection.startsWith('+proj=eqc ') && (valueOf(keys, KEYS.semiMajorAxis) ?? 6_378_137);
  const crs = `${projection} ${radius ? `+a=${radius} +b=${radius}` : ellipsoidOf(keys)}`;
  const shift = keys.get(KEYS.toWgs84);
  return shift ? { crs: `${crs} +towgs84=${shift.join(',')}` } : { crs, datum };
}

function ellipsoidOf(keys: Keys): string {
  const a = valueOf(keys, KEYS.semiMajorAxis);
  const inverseFlattening = valueOf(keys, KEYS.inverseFlattening);
  if (!a) return `+ellps=${ELLIPSOIDS[valueOf(keys, KEYS.ellipsoid) ?? 0] ?? 'WGS84'}`;
  if (inverseFlattening) return `+a=${a} +rf=${inverseFlattening}`;
  return `+a=${a} +b=${valueOf(keys, KEYS.semiMinorAxis) ?? a}`;
}

function projectionOf(keys: Keys): string | undefined {
  const unitM =
    METRES_PER_UNIT[valueOf(keys, KEYS.linearUnit) ?? 0] ?? valueOf(keys, KEYS.linearUnitSize) ?? 1;
  // Conversions 16001 to 16060 are UTM's northern zones, and 16101 to 16160 its southern ones.
  const [, south, zone] = /^16([01])(\d\d)$/.exec(String(valueOf(keys, KEYS.projection))) ?? [];
  if (Number(zone) >= 1 && Number(zone) <= 60)
    return `+proj=utm +zone=${Number(zone)}${south === '1' ? ' +south' : ''} +to_meter=${unitM}`;

  const proj = METHODS[valueOf(keys, KEYS.method) ?? 0];
  if (!proj) return undefined;
  const lat = valueOf(keys, ...ORIGIN_KEYS.lat) ?? 0;
  // A polar projection has its standard parallel in the origin's key.
  const isPolar = valueOf(keys, KEYS.method) === POLAR;
  const parallel = isPolar ? lat : valueOf(keys, KEYS.parallel1);
  const isConic = ['lcc', 'aea', 'eqdc'].includes(proj);
  const parameters = {
    proj,
    lat_0: isPolar ? 90 * Math.sign(lat) : lat,
    lon_0: valueOf(keys, ...ORIGIN_KEYS.lon) ?? 0,
    ...(isConic
      ? { lat_1: parallel ?? lat, lat_2: valueOf(keys, KEYS.parallel2) ?? parallel ?? lat }
      : { lat_ts: parallel ?? (proj === 'cea' ? 0 : undefined) }),
    k_0: valueOf(keys, ...ORIGIN_KEYS.scale),
    x_0: (valueOf(keys, ...ORIGIN_KEYS.x) ?? 0) * unitM,
    y_0: (valueOf(keys, ...ORIGIN_KEYS.y) ?? 0) * unitM,
    to_meter: unitM,
  };
  return Object.entries(parameters)
    .flatMap(([name, value]) => (value === undefined ? [] : [`+${name}=${value}`]))
    .join(' ');
}
