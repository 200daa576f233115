// Well-known text, above all Esri's, which has neither a code nor a datum shift.
import type { Definition, Registry } from './registry.ts';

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

/** Methods with a parallel of true scale, which proj4 misses in WKT. */
const WITH_TRUE_SCALE: Record<string, string> = {
  Mercator: '+proj=merc',
  Mercator_2SP: '+proj=merc',
  Behrmann: '+proj=cea',
  Cylindrical_Equal_Area: '+proj=cea',
  Stereographic_North_Pole: '+proj=stere +lat_0=90',
};

function withTrueScale(wkt: string): string | undefined {
  const method = /PROJECTION\["(\w+)"/.exec(wkt)?.[1] ?? '';
  const parallel = parameterIn(wkt, 'Standard_Parallel_1') || (method === 'Behrmann' ? 30 : 0);
  if (!Object.hasOwn(WITH_TRUE_SCALE, method) || parameterIn(wkt, 'Scale_Factor') < 1)
    return undefined;
  const [, radius, flattening] = /SPHEROID\["[^"]*",\s*([\d.]+),\s*([\d.]+)/.exec(wkt) ?? [];
  const metres = Number([...wkt.matchAll(/UNIT\["[^"]*",\s*([\d.]+)/g)].at(-1)?.[1]);
  const shift = /TOWGS84\[([^\]]+)/.exec(wkt)?.[1]!.replace(/\s/g, '');
  const meridian = Number(/PRIMEM\["[^"]*",\s*([-\d.]+)/.exec(wkt)?.[1] ?? 0);
  return [
    `${WITH_TRUE_SCALE[method]} +lat_ts=${parallel}`,
    `+lon_0=${meridian + (parameterIn(wkt, 'Central_Meridian') || 0)}`,
    `+x_0=${metres * (parameterIn(wkt, 'False_Easting') || 0)}`,
    `+y_0=${metres * (parameterIn(wkt, 'False_Northing') || 0)} +to_meter=${metres}`,
    Number(flattening) ? `+a=${radius} +rf=${flattening}` : `+a=${radius} +b=${radius}`,
    shift ? `+towgs84=${shift}` : '',
  ].join(' ');
}

export function fromWkt(wkt: string, registry: Registry): Definition {
  const name = /^\w+\s*\[\s*"([^"]+)"/.exec(wkt)?.[1] ?? wkt.slice(0, 80);
  const datum = registry.byDatumName(/\bDATUM\s*\[\s*"([^"]+)"/.exec(wkt)?.[1] ?? '');
  // A system of that name may have a shift of its own, for its part of a large datum.
  const named = registry.byEsriName(name);
  const shift = (named?.geographic === datum?.geographic ? named : datum)?.shift;
  let text = ESRI_WORDING.reduce((reworded, [esri, own]) => reworded.replace(esri, own), wkt);
  // Most .prj files name their datum without its shift, which is worth 100 m and more.
  if (shift && /[1-9]/.test(shift) && !/TOWGS84/i.test(wkt))
    text = text.replace(/SPHEROID\s*\[[^[\]]*(\[[^\]]*\])?\s*\]/, `$&,TOWGS84[${shift}]`);
  const inGrads = wkt.startsWith('GEOG') && /UNIT\["(grad|gon)/i.test(wkt);
  return { name, text: withTrueScale(text) ?? text, axes: axesIn(wkt), inGrads, area: named?.area };
}
