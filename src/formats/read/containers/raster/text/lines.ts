// Lines of numbers, read straight from a file's bytes: grids in text run to gigabytes.
import { msg } from '../../../../../text/message.ts';
import { assertWithin, badFile } from '../../../limits.ts';
import { decodeText } from '../../text.ts';
import { latin1, readStart, sourceOf, type ByteSource } from '../source.ts';

const CHUNK_BYTES = 1 << 22;
const [LINE_FEED, RETURN, SPACE, COMMA, MINUS, POINT, ZERO] = [10, 13, 32, 44, 45, 46, 48];
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => 10 ** power);
const EXACT_DIGITS = 15;

/** A file's first bytes as text, without a byte-order mark or the zeros of UTF-16. */
export function plainStart(start: string): string {
  return start.replace(/^(ï»¿|ÿþ|þÿ)+/, '').replaceAll('\0', '');
}

/** The source with one byte for each digit, and without a byte-order mark. */
export async function asBytesOfText(source: ByteSource): Promise<ByteSource> {
  const start = await readStart(source, 100);
  if (start.includes(0)) {
    assertWithin('fileMb', source.size / 1e6);
    const { text } = await decodeText(await source.read(0, source.size));
    return sourceOf({ name: source.name, bytes: new TextEncoder().encode(text) });
  }
  const skip = /^(ï»¿)*/.exec(latin1(start))![0].length;
  return {
    ...source,
    size: source.size - skip,
    read: (offset, length) => source.read(offset + skip, length),
  };
}

export interface Punctuation {
  /** Otherwise a comma separates numbers. */
  hasDecimalCommas: boolean;
}

export interface Visitor {
  /** `offset` is where the number starts in the file. */
  number(value: number, offset: number): void;
  /** Called for each line feed and each carriage return, and at the end. */
  lineEnd?(offset: number): void;
}

/** Visits the numbers in the bytes from `start` up to `end`. */
export async function scanNumbers(
  source: ByteSource,
  [start, end]: [number, number],
  { hasDecimalCommas }: Punctuation,
  visitor: Visitor,
): Promise<void> {
  // Control characters, spaces, quotes, semicolons and bars.
  const separates = new Uint8Array(256).fill(1, 0, SPACE + 1);
  for (const mark of hasDecimalCommas ? '";|' : '";|,') separates[mark.charCodeAt(0)] = 1;
  for (let offset = start; offset < end;) {
    const chunk = await source.read(offset, Math.min(CHUNK_BYTES, end - offset));
    const isLast = offset + CHUNK_BYTES >= end;
    const length = isLast
      ? chunk.length
      : chunk.findLastIndex((byte) => separates[byte]) + 1 || chunk.length;
    const fault = scanChunk(chunk.subarray(0, length), offset, separates, visitor);
    if (fault)
      throw badFile(
        msg('Line {line} has "{text}" in place of a number.', {
          line: await lineAt(source, fault.offset),
          text: fault.text,
        }),
      );
    offset = isLast ? end : offset + length;
  }
  visitor.lineEnd?.(end);
}

function scanChunk(bytes: Uint8Array, offset: number, separates: Uint8Array, visitor: Visitor) {
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at]!;
    if (separates[byte]) {
      if (byte === LINE_FEED || byte === RETURN) visitor.lineEnd?.(offset + at);
      at++;
      continue;
    }
    const start = at;
    while (at < bytes.length && !separates[bytes[at]!]) at++;
    let value = plainDecimal(bytes, start, at);
    if (Number.isNaN(value)) {
      const text = new TextDecoder().decode(bytes.subarray(start, Math.min(at, start + 400)));
      value = numberOf(text);
      if (Number.isNaN(value) && !/^([+-]?nan|na|null|\*|-?1[.,]#.*)$/i.test(text))
        return { offset: offset + start, text: text.slice(0, 30) };
    }
    visitor.number(value, offset + start);
  }
  return undefined;
}

export function numberOf(text: string): number {
  const plain = text.normalize('NFKC').replace('−', '-').replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

/** The fast path, for digits with a sign and a decimal mark. NaN for anything else. */
function plainDecimal(bytes: Uint8Array, start: number, end: number): number {
  const isNegative = bytes[start] === MINUS;
  let whole = 0;
  let digits = 0;
  let mark = -1;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const byte = bytes[at]!;
    if (byte >= ZERO && byte <= ZERO + 9) {
      whole = whole * 10 + byte - ZERO;
      digits++;
    } else if ((byte === POINT || byte === COMMA) && mark < 0) mark = at;
    else return NaN;
  }
  if (digits === 0 || digits > EXACT_DIGITS) return NaN;
  return (isNegative ? -whole : whole) / POWERS_OF_TEN[mark < 0 ? 0 : end - 1 - mark]!;
}

/** Counted only for a message, so that scanning need not. */
export async function lineAt(source: ByteSource, offset: number): Promise<string> {
  let [feeds, returns] = [0, 0];
  for (let at = 0; at < offset; at += CHUNK_BYTES) {
    for (const byte of await source.read(at, Math.min(CHUNK_BYTES, offset - at))) {
      if (byte === LINE_FEED) feeds++;
      if (byte === RETURN) returns++;
    }
  }
  return String(1 + (feeds || returns));
}
