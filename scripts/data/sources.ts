import { readFileSync } from 'node:fs';

/** A file from one of the source packages installed beside this script. */
export function readSource(path: string): string {
  return readFileSync(new URL(`node_modules/${path}`, import.meta.url), 'utf8');
}

export const GEONAMES_CREDIT = 'Population and places: GeoNames, CC BY 4.0';
export const NATURAL_EARTH_CREDIT = 'Neighbouring countries: Natural Earth, public domain';
