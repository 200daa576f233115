import { Cancellable } from '../../engine/remote.ts';
import type { BaseTileJobs } from './base-tiles.worker.ts';

export const baseTiles = new Cancellable<BaseTileJobs>(
  () => new Worker(new URL('./base-tiles.worker.ts', import.meta.url), { type: 'module' }),
);
