// Many pattern files at once, as in a maker's folder.
import type { BrokenPattern, NamedPattern } from '../../../network/sectors/antennas.ts';
import { attempt, InputError } from '../../../text/problems.ts';
import { decodeText } from '../containers/text.ts';
import { looksLikePattern, nameInside, readPattern } from './msi.ts';

const HEAD_BYTES = 8192;

export interface PatternLibrary {
  named: NamedPattern[];
  broken: BrokenPattern[];
}

const baseName = (path: string) => path.split(/[\\/]/).at(-1)!;

/** Other files are passed over. A broken pattern is refused only once a sector names it. */
export function readPatterns(files: Iterable<{ name: string; bytes: Uint8Array }>): PatternLibrary {
  const library: PatternLibrary = { named: [], broken: [] };
  for (const { name: path, bytes } of files) {
    const file = baseName(path);
    const decoded = attempt(() => decodeText(bytes.subarray(0, HEAD_BYTES)).text);
    const head = decoded instanceof InputError ? '' : decoded;
    if (!looksLikePattern(file, head)) continue;
    const read = attempt((): NamedPattern => ({ ...readPattern(bytes, file).pattern, file }));
    if (read instanceof InputError)
      library.broken.push({
        name: nameInside(head) ?? file,
        file,
        fault: read.inFile(path).detail,
      });
    else library.named.push(read);
  }
  return library;
}
