import { readFileSync } from 'node:fs';

/** A file from one of the source packages installed beside this script. */
export function readSource(path: string): string {
  return readFileSync(new URL(`node_modules/${path}`, import.meta.url), 'utf8');
}
