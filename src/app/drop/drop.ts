import { act } from '../state/store.ts';

/** Takes each file to its place, whatever it is. The readers load with the first file. */
export function openFiles(files: File[]): Promise<void> {
  return act(async () => (await import('./sort.ts')).sortFiles(files));
}
