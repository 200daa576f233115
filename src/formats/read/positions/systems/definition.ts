// From the ways to name a coordinate system to a definition that proj4 gets right.
import { loadRegistry, type Definition, type System } from './registry.ts';
import { fromWkt } from './wkt.ts';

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
  let text = given
    .replace(/ \+(axis=(ws|sw)u|units=grad)/g, '')
    .replace('+datum=NAD27', '+ellps=clrk66 +towgs84=-8,160,176');
  // A shift by parameters stands in for a grid file, which is not at hand.
  if (text.includes('+towgs84')) text = text.replace(/ \+nadgrids=(?!@null)\S+/, '');
  return { name, text, axes, inGrads: given.includes('+units=grad') };
}

export const projStringOf = ({ definition, shift }: System) =>
  shift && !definition.includes('@null') ? `${definition} +towgs84=${shift}` : definition;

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
