// Tells a code page from a few names: the right one spells words, and a wrong one does not.
import { decoderFor } from './encodings.ts';
import { CODE_PAGES, type Script } from './scripts.ts';

export const WESTERN = 'windows-1252';

const PROBE_BYTES = 20_000;
const MAX_LINE_BYTES = 2000;
// A reading must lead by this share of the words, or of the frequent letters.
const LEAD = 0.1;
// Fewer are strays, and no reason to refuse a file.
const MIN_ODD_BYTES = 4;
const MAX_SHOWN = 3;

const PUNCTUATION =
  /[\s\d!-@[-`{-~°€–—‘’“”„«»´…、。「」・！-＠]+|(?<=\d|\bn)[ºª]|(?<=m)[²³]|(?<=[l ])·|µ(?=[a-z]\b)|[®™](?![^\s,;])/i;

export interface Reading {
  encoding: string;
  example: string;
}

interface Scored extends Reading {
  words: string[];
  /** The share of `words` that the script spells. */
  spelt: number;
  frequent: number;
}

/** The first lines with bytes beyond ASCII. */
function probeOf(bytes: Uint8Array): Uint8Array {
  const probe: number[] = [];
  for (let start = 0, end = 0; start < bytes.length && probe.length < PROBE_BYTES; start = ++end) {
    let isAscii = true;
    for (; end < bytes.length && bytes[end] !== 0x0a && bytes[end] !== 0x0d; end++) {
      if (bytes[end]! > 0x7f) isAscii = false;
      // A long line is cut at a comma, which is never the second byte of a character.
      else if (bytes[end] === 0x2c && end - start > MAX_LINE_BYTES) break;
    }
    if (!isAscii) probe.push(...bytes.subarray(start, Math.min(end, start + PROBE_BYTES)), 0x0a);
  }
  return Uint8Array.from(probe);
}

function score(probe: Uint8Array, encoding: string, script: Script): Scored {
  const all = decoderFor(encoding)(probe).split(PUNCTUATION);
  // A sign on its own, such as ± or ©, tells nothing.
  const words = [...new Set(all)].filter((word) => word.length > 1 && /\P{ASCII}/u.test(word));
  const letters =
    words
      .join('')
      .toLowerCase()
      .match(/\P{ASCII}/gu) ?? [];
  const frequent = letters.filter((letter) => script.frequent?.includes(letter)).length;
  return {
    encoding,
    words,
    example: (words.find(({ length }) => length > 2) ?? words[0] ?? '').slice(0, 30),
    spelt: words.length ? words.filter(script.spells).length / words.length : 0,
    frequent: frequent / (letters.length || 1) - (script.chance ?? 0),
  };
}

function leaders(readings: Scored[], merit: 'spelt' | 'frequent'): Scored[] {
  const best = Math.max(...readings.map((reading) => reading[merit]));
  return readings.filter((reading) => reading[merit] > best - LEAD);
}

/** Shows a word that the readings do not share. */
function withTellingExamples(readings: Scored[]): Reading[] {
  const isShared = (word: string) => readings.every(({ words }) => words.includes(word));
  return readings.map(({ encoding, example, words }) => ({
    encoding,
    example: words.find((word) => !isShared(word))?.slice(0, 30) ?? example,
  }));
}

/** More than one reading means that the text does not tell. */
export function guessEncoding(bytes: Uint8Array): { readings: Reading[]; isSure: boolean } {
  const probe = probeOf(bytes);
  const western = score(probe, ...CODE_PAGES[0]!);
  if (western.words.length === 0 || western.spelt > 1 - LEAD)
    return { readings: [western], isSure: true };

  const all = CODE_PAGES.map((page) => score(probe, ...page));
  const spelling = leaders(all, 'spelt');
  const isStray = western.words.every(({ length }) => length < 3);
  if (isStray || (spelling.includes(all[0]!) && western.spelt >= 0.5))
    return { readings: [western], isSure: false };
  const distinct = leaders(spelling, 'frequent').filter(
    ({ words }, index, others) =>
      others.findIndex((other) => other.words.join() === words.join()) === index,
  );
  const isConvincing = distinct[0]!.spelt >= 0.5;
  if (distinct.length === 1 && isConvincing) return { readings: distinct, isSure: true };
  if (western.words.join('').replace(/\p{ASCII}/gu, '').length < MIN_ODD_BYTES)
    return { readings: [western], isSure: false };
  const readings = isConvincing ? distinct : [...new Set([all[0]!, ...distinct, all[1]!])];
  return { readings: withTellingExamples(readings.slice(0, MAX_SHOWN)), isSure: false };
}
