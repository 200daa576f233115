import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import { bundled } from '../engine/bundle.ts';
import { closeFiles, withFiles } from '../engine/files.ts';
import type { FileContent } from '../engine/files.worker.ts';
import { areaOf, getState, isCancellation, messageOf, notify, setState } from '../state/store.ts';
import type { DroppedFile, FileKind } from './kind.ts';
import { askForKind } from './KindDialog.tsx';
import { FILE_KINDS } from './kinds.ts';

const HEAD_BYTES = 512;

async function droppedFile(file: File): Promise<DroppedFile> {
  let reading: Promise<FileContent> | undefined;
  return {
    file,
    head: new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()),
    content: () => (reading ??= withFiles((api) => api.open(file, areaOf(getState().work)))),
  };
}

/** undefined if the user was asked, and chose nothing. */
async function kindOf(dropped: DroppedFile): Promise<FileKind | undefined> {
  const possible: FileKind[] = [];
  for (const kind of FILE_KINDS) {
    const claim = await kind.claim(dropped);
    if (claim === 'sure') return kind;
    if (claim) possible.push(kind);
  }
  const { name } = dropped.file;
  if (possible.length === 0)
    throw new InputError('bad-file', msg('{name} holds nothing that Hexplan can use.', { name }));
  return possible.length === 1 ? possible[0] : askForKind(name, possible);
}

let latestDrop: File[] | undefined;

/** One after the other. A bad file is named, and does not stop the rest; cancelling or a new drop does. */
export async function sortFiles(files: File[]): Promise<void> {
  latestDrop = files;
  closeFiles();
  setState({ dialog: null });
  const batches = new Map<Extract<FileKind, { openAll: unknown }>, File[]>();
  for (const file of await bundled(files)) {
    if (latestDrop !== files) return;
    try {
      const dropped = await droppedFile(file);
      const kind = await kindOf(dropped);
      if (kind && 'openAll' in kind) batches.set(kind, [...(batches.get(kind) ?? []), file]);
      else await kind?.open(dropped);
    } catch (error) {
      if (isCancellation(error)) return;
      notify(messageOf(error), 'error');
    }
  }
  for (const [kind, batch] of batches) await kind.openAll(batch);
}
