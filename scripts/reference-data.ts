import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// Data that is not ours to redistribute. Where it is absent, its tests are skipped and benchmarks use stand-ins.
const FOLDER =
  process.env.HEXPLAN_REFERENCE ?? fileURLToPath(new URL('../../shared', import.meta.url));

export const hasReference = existsSync(`${FOLDER}/reference/extended-hata.csv`);
export const referencePath = (path: string) => `${FOLDER}/${path}`;
export const readReference = (path: string) => readFileSync(referencePath(path));
