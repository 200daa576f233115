// Many pattern files at once, as in a maker's folder.
import type { BrokenPattern, NamedPattern } from '../../../network/sectors/antennas.ts';
import { msg, type Message } from '../../../text/message.ts';
import { attempt, InputError } from '../../../text/problems.ts';
import { decodeText } from '../containers/text.ts';
import { parsing } from '../limits.ts';
import { looksLikePattern, nameInside, readPattern } from './msi.ts';

export const PATTERN_HEAD_BYTES = 8192;

interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

export interface PatternLibrary {
  named: NamedPattern[];
  broken: BrokenPattern[];
  /** What was assumed, once for each kind of assumption. */
  notes: Message[];
}

const baseName = (path: string) => path.split(/[\\/]/).at(-1)!;

function headOf(bytes: Uint8Array): string {
  const text = attempt(() => decodeText(bytes.subarray(0, PATTERN_HEAD_BYTES)).text);
  return text instanceof InputError ? '' : text;
}

export const holdsPattern = ({ name, bytes }: NamedBytes) => looksLikePattern(name, headOf(bytes));

export async function filesInZip(name: string, zip: Uint8Array): Promise<NamedBytes[]> {
  const { unzip } = await import('../containers/archive.ts');
  const files = await parsing('zip', () => unzip(zip));
  return [...files].map(([inner, bytes]) => ({ name: `${name}/${inner}`, bytes }));
}

/** Other files are passed over. A broken pattern is refused only once a sector names it. */
export function readPatterns(files: NamedBytes[]): PatternLibrary {
  const library: PatternLibrary = { named: [], broken: [], notes: [] };
  const assumed = new Map<string, { file: string; detail: Message; count: number }>();
  for (const { name: path, bytes } of files.filter(holdsPattern)) {
    const file = baseName(path);
    const read = attempt(() => readPattern(bytes, file));
    if (read instanceof InputError) {
      library.broken.push({
        name: nameInside(headOf(bytes)) ?? file,
        file,
        fault: read.inFile(path).detail,
      });
      continue;
    }
    library.named.push({ ...read.pattern, file });
    for (const detail of read.notes) {
      if (!assumed.has(detail.template)) assumed.set(detail.template, { file, detail, count: 0 });
      assumed.get(detail.template)!.count++;
    }
  }
  for (const kind of assumed.values())
    library.notes.push(msg('Pattern files like {file} ({count}): {detail}', kind));
  return library;
}
