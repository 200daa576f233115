import type { Message } from '../../text/message.ts';
import type { FileContent } from '../engine/files.worker.ts';

export interface DroppedFile {
  file: File;
  /** Its first bytes. */
  head: Uint8Array;
  /** Reads all of it, once. It fails on a format that the readers do not know. */
  content(): Promise<FileContent>;
}

/** The first kind that is `sure` gets the file. Between several that say `maybe`, the user chooses. */
export type Claim = 'sure' | 'maybe' | false;

export type FileKind = {
  /** How the user is offered it. */
  name: Message;
  claim(dropped: DroppedFile): Claim | Promise<Claim>;
} & (
  | { open(dropped: DroppedFile): unknown }
  /** For a kind that comes as many files, such as tiles: all that were dropped together. */
  | { openAll(files: File[]): unknown }
);

/** The shapes and the column or property names of a table or feature file; empty for any other. */
export async function outlineOf({ content }: DroppedFile) {
  const found = await content();
  return 'shapes' in found ? found : { shapes: [], names: [] };
}
