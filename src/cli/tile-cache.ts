import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { TileCache } from '../formats/download/download.ts';
import { about } from './files.ts';

/** One file for each tile, which appears only when it is complete. */
export function folderCache(folder: string): TileCache {
  return {
    async get(key) {
      try {
        return await readFile(join(folder, key));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
        throw about(folder, error);
      }
    },
    async set(key, bytes) {
      const path = join(folder, key);
      const draft = `${path}.${process.pid}.part`;
      try {
        await mkdir(dirname(path), { recursive: true });
        await writeFile(draft, bytes);
        await rename(draft, path);
      } catch (error) {
        throw about(folder, error);
      }
    },
  };
}
