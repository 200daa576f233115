import { act } from '../state/store.ts';

/** Takes each file to its place, whatever it is. The readers load with the first file. */
export function openFiles(files: File[]): Promise<void> {
  return act(async () => (await import('./sort.ts')).sortFiles(files));
}

/** Call it during the event, after which the browser empties the list. */
export function openDropped({ items, files }: DataTransfer): Promise<void> {
  const entries = [...items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => item.webkitGetAsEntry());
  const folders = entries.flatMap((entry) => (entry?.isDirectory ? [entry] : []));
  const loose = [...files].filter((_, index) => !entries[index]?.isDirectory);
  if (folders.length === 0) return openFiles(loose);
  return act(async () => {
    const { filesInFolders } = await import('./folders.ts');
    await openFiles([...loose, ...(await filesInFolders(folders))]);
  });
}
