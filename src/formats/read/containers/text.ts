import { msg } from '../../../text/message.ts';
import { badFile } from '../limits.ts';
import { decoderFor } from './code-pages/encodings.ts';

const PROBE_BYTES = 2000;

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, Latin text shows as a zero in every other byte.
  const probe = bytes.subarray(0, PROBE_BYTES);
  const zeros = [0, 1].map(
    (parity) => probe.filter((byte, at) => at % 2 === parity && byte === 0).length,
  );
  if (Math.max(...zeros) <= probe.length / 4) return undefined;
  return zeros[1]! > zeros[0]! ? 'utf-16le' : 'utf-16be';
}

/** One stray byte does not make a file legacy text: there, hardly any accent is valid UTF-8. */
function isMostlyUtf8(text: string): boolean {
  if (!text.includes('\uFFFD')) return true;
  const count = (pattern: RegExp) => text.length - text.replace(pattern, '').length;
  return count(/[\u0080-\uFFFC]/g) > count(/\uFFFD/g);
}

/** UTF-16 or UTF-8, with or without a mark; undefined for any other text. */
export function decodeUnicode(bytes: Uint8Array): { text: string; encoding: string } | undefined {
  const encoding = utf16Order(bytes) ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  // Fixed-width exports pad with NULs, but no text has the other low control characters.
  // oxlint-disable-next-line no-control-regex
  if (/[\u0001-\u0007]/.test(text.slice(0, PROBE_BYTES))) {
    throw badFile(msg('The file is neither text nor a format that Hexplan reads.'));
  }
  if (encoding === 'utf-8' && !isMostlyUtf8(text)) return undefined;
  // The decoder drops one mark; files that went through two tools can have another.
  return { text: text.replace(/^\uFEFF+/, '').replaceAll('\0', ''), encoding };
}

/** For Hexplan's own files, where anything but Unicode is taken as Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: string } {
  const encoding = 'windows-1252';
  return decodeUnicode(bytes) ?? { text: decoderFor(encoding)(bytes), encoding };
}

const STROKED: Record<string, string> = { ß: 'ss', ł: 'l', ø: 'o', đ: 'd', ı: 'i', æ: 'ae' };

/** For matching names: no accents, no letter case, and single spaces between words. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[ßłøđıæ]/g, (letter) => STROKED[letter]!)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}
