import {
  filesInZip,
  holdsPattern,
  PATTERN_HEAD_BYTES,
} from '../../../../formats/read/antennas/library.ts';
import { readPattern } from '../../../../formats/read/antennas/msi.ts';
import type { NamedPattern } from '../../../../network/sectors/antennas.ts';
import { msg } from '../../../../text/message.ts';
import { attempt, InputError } from '../../../../text/problems.ts';
import type { FileKind } from '../../../drop/kind.ts';
import { notify, setView } from '../../../state/store.ts';
import { addPatterns } from './choice.ts';

const isZip = ({ name }: File) => /\.zip$/i.test(name);
const bytesOf = async (blob: Blob) => new Uint8Array(await blob.arrayBuffer());

async function unpacked(file: File) {
  const bytes = await bytesOf(file);
  if (!isZip(file)) return [{ name: file.name, bytes }];
  return (await filesInZip(file.name, bytes)).filter(holdsPattern);
}

/** A broken file is named with its line, and does not stop the rest. */
export async function openPatterns(files: File[]): Promise<void> {
  const patterns: NamedPattern[] = [];
  const contents = (await Promise.all(files.map(unpacked))).flat();
  if (contents.length === 0) {
    const { name } = files[0]!;
    throw new InputError('bad-file', msg('{name} holds nothing that Hexplan can use.', { name }));
  }
  for (const { name, bytes } of contents) {
    const file = name.split('/').at(-1)!;
    const read = attempt(() => readPattern(bytes, file));
    if (read instanceof InputError) notify(read.inFile(name).detail, 'error');
    else {
      patterns.push({ ...read.pattern, file });
      for (const detail of read.notes)
        notify(msg('{subject}: {detail}', { subject: file, detail }));
    }
  }
  if (patterns.length === 0) return;
  addPatterns(patterns);
  setView({ tab: 'antennas' });
}

export const patternKind: FileKind = {
  name: msg('An antenna pattern'),
  async claim({ file }) {
    // A zip lists its files at its end.
    if (isZip(file))
      return /\.(msi|pln)/i.test(await file.slice(-PATTERN_HEAD_BYTES).text()) && 'sure';
    const bytes = await bytesOf(file.slice(0, PATTERN_HEAD_BYTES));
    return holdsPattern({ name: file.name, bytes }) && 'sure';
  },
  openAll: openPatterns,
};
