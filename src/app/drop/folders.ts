// The files in dropped or chosen folders. Each is named by its path, since tiles take their place from it.
import { isRasterName, SIDECAR } from '../steps/land/terrain/names.ts';

export const named = (file: File, path: string) => new File([file], path);

/** What lies among rasters is their paperwork, unless it places them, is packed or is a project. */
export function withoutPaperwork(files: File[]): File[] {
  const shown = files.filter(({ name }) => !/(^|\/)(\.|__MACOSX)/.test(name));
  return shown.some(({ name }) => isRasterName(name))
    ? shown.filter(
        ({ name }) => isRasterName(name) || SIDECAR.test(name) || /\.(zip|hexplan)$/i.test(name),
      )
    : shown;
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [named(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[][] = [];
  // A folder's entries come a hundred at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (some.length === 0) return files.flat().toSorted((a, b) => (a.name < b.name ? -1 : 1));
    files.push(...(await Promise.all(some.map(filesUnder))));
  }
}

export async function filesInFolders(folders: FileSystemEntry[]): Promise<File[]> {
  return (await Promise.all(folders.map(filesUnder))).flatMap(withoutPaperwork);
}
