import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import {
  bundledAreaId,
  readBundledArea,
  readBundledPlaces,
  readBundledPopulation,
} from '../formats/read/land/bundled-area.ts';
import { Area, type AreaData, type Place } from '../geo/area.ts';

/** The package's folder, whether this file runs from src/cli or from dist/lib/cli. */
export const PACKAGE_ROOT = ['../../', '../../../']
  .map((path) => new URL(path, import.meta.url))
  .find((url) => existsSync(new URL('package.json', url)))!;

const readData = (path: string) => readFile(new URL(`data/${path}`, PACKAGE_ROOT), 'utf8');

export async function bundledAreaData(name: string): Promise<AreaData> {
  const id = bundledAreaId(name);
  return {
    ...(await readBundledArea(id, readData)),
    population: await readBundledPopulation(id, readData),
  };
}

/** A bundled area, `germany` or `spain`, ready to plan on. */
export async function loadArea(name = 'germany'): Promise<Area> {
  return new Area(await bundledAreaData(name));
}

/** The towns and villages of a bundled area, for a drill to name. */
export function loadPlaces(name = 'germany'): Promise<Place[]> {
  return readBundledPlaces(bundledAreaId(name), readData);
}
