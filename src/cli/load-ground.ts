import {
  readGround,
  type GroundFiles,
  type ReadGroundOptions,
  type TerrainOptions,
} from '../formats/read/ground/read-ground.ts';
import { readHeight, type SpotHeight } from '../formats/read/ground/spot-height.ts';
import type { Point } from '../geo/bounds.ts';
import type { Ground } from '../geo/ground/ground.ts';
import { sourcesAt } from './sources.ts';

/** `readGround` for the paths of files, archives and folders. */
export async function loadGround(
  { terrain, landCover = [] }: GroundFiles<string>,
  options: ReadGroundOptions,
): Promise<Ground> {
  return readGround({ terrain: sourcesAt(terrain), landCover: sourcesAt(landCover) }, options);
}

/** `readHeight` for such paths. */
export async function loadHeight(
  terrain: string[],
  at: Point,
  options: TerrainOptions = {},
): Promise<SpotHeight> {
  return readHeight(sourcesAt(terrain), at, options);
}
