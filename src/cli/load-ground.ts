import {
  readGround,
  type GroundFiles,
  type ReadGroundOptions,
} from '../formats/read/ground/read-ground.ts';
import type { Ground } from '../geo/ground/ground.ts';
import { sourcesAt } from './sources.ts';

/** `readGround` for the paths of files, archives and folders. */
export async function loadGround(
  { terrain, landCover = [] }: GroundFiles<string>,
  options: ReadGroundOptions,
): Promise<Ground> {
  return readGround({ terrain: sourcesAt(terrain), landCover: sourcesAt(landCover) }, options);
}
