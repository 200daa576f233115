// From the ways to name a coordinate system to a definition that proj4 gets right.
import { loadRegistry, type AreaOfUse, type Registry, type System } from './registry.ts';

export interface Definition {
  name: string;
  /** A PROJ string or WKT. */
  text: string;
  /** Where x and y point, if not east and north. */
  axes?: 'ws' | 'sw' | undefined;
  inGrads?: boolean;
  area?: AreaOfUse | undefined;
}

const CODE_PATTERNS = [
  /^(\d{4,6})(?:\.0+)?(?:\+\d+)?$/,
  // EPSG:25832, +init=epsg:25832, URNs and URLs. Of a compound system, the first part is horizontal.
  /^[^[]*?(?:EPSG|ESRI|SRID)(?:[:/][\d.]*[:/]|[-:=#_/\s]*)(\d{4,6})(?![\d.])/i,
  // A WKT's own code comes last; the others are those of its parts.
  /(?:AUTHORITY|ID)\["(?:EPSG|ESRI)", ?"?(\d+)"?[^[\]]*\]\s*\]$/,
];

export function codeIn(spec: string): number | undefined {
  const code = CODE_PATTERNS.map((pattern) => pattern.exec(spec)?.[1]).find(Boolean);
  return code ? Number(code) : undefined;
}

function fromProjString(name: string, given: string): Definition {
  const axes = /\+axis=(ws|sw)u/.exec(given)?.[1] as Definition['axes'];
  const text = given
    .replace(/ \+(axis=(ws|sw)u|units=grad)/g, '')
    // A shift by parameters stands in for a grid file, which is not at hand.
    .replace(given.includes('+towgs84') ? / \+nadgrids=(?!@null)\S+/ : /$^/, '')
    .replace('+datum=NAD27', '+ellps=clrk66 +towgs84=-8,160,176');
  return { name, text, axes, inGrads: given.includes('+units=grad') };
}

export const projStringOf = ({ definition, shift }: System) =>
  shift && !definition.includes('@null') ? `${definition} +towgs84=${shift}` : definition;

const parameterIn = (wkt: string, name: string) =>
  Number(new RegExp(`PARAMETER\\["${name}",\\s*([^\\]]+)`, 'i').exec(wkt)?.[1]);

function axesIn(wkt: string): Definition['axes'] {
  // Esri turns Krovak's axes to east and north by these two parameters.
  if (/PROJECTION\["Krovak"/i.test(wkt))
    return parameterIn(wkt, 'X_Scale') === 1 || /AXIS\["\w+",\s*SOUTH/i.test(wkt)
      ? 'sw'
      : undefined;
  return /South[ _]Orientated/i.test(wkt) ? 'ws' : undefined;
}

/** Esri's names for methods and parameters that proj4 knows by another. */
const ESRI_WORDING: [RegExp, string][] = [
  [/Rectified_Skew_Orthomorphic_Natural_Origin/, 'Hotine_Oblique_Mercator_Azimuth_Natural_Origin'],
  [/Rectified_Skew_Orthomorphic_Center/, 'Hotine_Oblique_Mercator_Azimuth_Center'],
  [/(?<=Oblique_Mercator.*)XY_Plane_Rotation/s, 'rectified_grid_angle'],
  [/(?<="Krovak".*)Longitude_Of_Center/is, 'Central_Meridian'],
  [/Transverse_Mercator_Complex/, 'Transverse_Mercator'],
  [/Longitude_Of_Origin/i, 'Central_Meridian'],
];

/** proj4 reads no WKT for this method, which only world grids on WGS 84 use. */
function cylindricalEqualArea(wkt: string): string {
  const parallel = parameterIn(wkt, 'Standard_Parallel_1');
  const meridian = parameterIn(wkt, 'Central_Meridian') || 0;
  return `+proj=cea +lat_ts=${Number.isNaN(parallel) ? 30 : parallel} +lon_0=${meridian} +datum=WGS84`;
}

function fromWkt(wkt: string, registry: Registry): Definition {
  const name = /^\w+\s*\[\s*"([^"]+)"/.exec(wkt)?.[1] ?? wkt.slice(0, 80);
  const datum = registry.byDatumName(/\bDATUM\s*\[\s*"([^"]+)"/.exec(wkt)?.[1] ?? '');
  // A system of that name may have a shift of its own, for its part of a large datum.
  const named = registry.byEsriName(name);
  const shift = (named?.geographic === datum?.geographic ? named : datum)?.shift;
  let text = ESRI_WORDING.reduce((reworded, [esri, own]) => reworded.replace(esri, own), wkt);
  // Most .prj files name their datum without its shift, which is worth 100 m and more.
  if (shift && /[1-9]/.test(shift) && !/TOWGS84/i.test(wkt))
    text = text.replace(/SPHEROID\s*\[[^[\]]*(\[[^\]]*\])?\s*\]/, `$&,TOWGS84[${shift}]`);
  if (/"(Behrmann|Cylindrical_Equal_Area)"/.test(wkt)) text = cylindricalEqualArea(wkt);
  const inGrads = wkt.startsWith('GEOG') && /UNIT\["(grad|gon)/i.test(wkt);
  return { name, text, axes: axesIn(wkt), inGrads, area: named?.area };
}

/** `spec` is a code in any usual spelling, a PROJ string or WKT. */
export async function definitionOf(spec: string): Promise<Definition> {
  const code = codeIn(spec);
  if (code === undefined && spec.startsWith('+')) return fromProjString(spec.slice(0, 80), spec);
  const registry = await loadRegistry();
  const system = registry.byCode(code);
  const isWkt = (text: string) => text.includes('[');
  if (!system) return isWkt(spec) ? fromWkt(spec, registry) : { name: spec.slice(0, 80), text: '' };
  if (isWkt(system.definition))
    return { ...fromWkt(system.definition, registry), name: `ESRI:${code}` };
  return { ...fromProjString(`EPSG:${system.code}`, projStringOf(system)), area: system.area };
}
