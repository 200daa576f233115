import {
  bundledAreaId,
  readBundledArea,
  readBundledPlaces,
  readBundledPopulation,
} from '../../formats/read/land/bundled-area.ts';
import type { AreaData, Place } from '../../geo/area.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import { fromSteps, hasSteps, STEPS_SUFFIX } from './outline-steps.ts';

// Built scripts sit in assets/, beside data/. Workers have no page address to start from.
const HERE = import.meta.url;
const ROOT = new URL(import.meta.env.DEV ? '/' : '../', HERE);

export const dataUrl = (path: string) => new URL(`data/${path}`, ROOT).href;

export async function fetchData(path: string): Promise<string> {
  const inSteps = hasSteps(path) && !import.meta.env.DEV;
  const response = await fetch(dataUrl(inSteps ? path + STEPS_SUFFIX : path)).catch(
    () => undefined,
  );
  if (!response?.ok)
    throw new InputError(
      'bad-file',
      msg('The map data {path} could not be loaded. Is the server still running?', { path }),
    );
  return inSteps ? fromSteps(await response.text()) : response.text();
}

export function fetchArea(source: string | AreaData): Promise<AreaData> {
  return typeof source === 'string'
    ? readBundledArea(bundledAreaId(source), fetchData)
    : Promise.resolve(source);
}

/** Adds a bundled area's population, which the first screen does without. */
export async function addPopulation(data: AreaData): Promise<AreaData> {
  if (data.id) data.population ??= await readBundledPopulation(bundledAreaId(data.id), fetchData);
  return data;
}

const bundledPlaces = new Map<string, Place[]>();

export async function placesOf({ id, places }: AreaData): Promise<Place[]> {
  if (places || !id) return places ?? [];
  if (!bundledPlaces.has(id))
    bundledPlaces.set(id, await readBundledPlaces(bundledAreaId(id), fetchData));
  return bundledPlaces.get(id)!;
}
