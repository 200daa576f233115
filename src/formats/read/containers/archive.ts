import { Gunzip, unzipSync, zipSync } from 'fflate';
import { msg } from '../../../text/message.ts';
import { assertWithin, badFile } from '../limits.ts';
import { viewOf, type Files } from './drivers/driver.ts';

// Deflate expands a thousandfold at most, so a step this small cannot overshoot the limit by much.
const STEP_BYTES = 1 << 14;
const FOLDER_OR_HIDDEN = /\/$|(^|\/)(__MACOSX|\.(?!\/))/;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** CRC-32 as in RFC 1952, section 8, carried on from `before`. fflate checks none. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++)
    crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

const damaged = () =>
  badFile(msg('The archive is damaged: its checksum does not match. Fetch or pack it again.'));

export function concatenate(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let [size, crc] = [0, 0];
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    crc = crc32(chunk, crc);
    assertWithin('unpackedMb', (size += chunk.length) / 1e6);
  });
  // Each member of a file ends in its checksum and its size.
  function endMember(end: number): void {
    if (viewOf(bytes).getUint32(end - 8, true) !== crc) throw damaged();
    crc = 0;
  }
  stream.onmember = endMember;
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    stream.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  endMember(bytes.length);
  return concatenate(chunks);
}

/** Each entry of the central directory, in order. The offsets are those of APPNOTE 4.3.12 to 4.3.16. */
function directoryOf(bytes: Uint8Array, count: number): { crc: number; encrypted: boolean }[] {
  const view = viewOf(bytes);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  const isZip64 = view.getUint32(end - 20, true) === 0x07064b50;
  let at = view.getUint32(isZip64 ? view.getUint32(end - 12, true) + 48 : end + 16, true);
  return Array.from({ length: count }, () => {
    const entry = { crc: view.getUint32(at + 16, true), encrypted: (bytes[at + 8]! & 1) === 1 };
    const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
    at += 46 + name! + extra! + comment!;
    return entry;
  });
}

/** Leaves out folders and macOS's extras. */
export function unzip(bytes: Uint8Array): Files {
  // A first pass adds up the declared sizes, to which unpacking is then held.
  const names: string[] = [];
  let size = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      assertWithin('unpackedMb', (size += originalSize) / 1e6);
      assertWithin('rows', names.push(name));
      return false;
    },
  });
  const directory = directoryOf(bytes, names.length);
  if (directory.some(({ encrypted }) => encrypted))
    throw badFile(msg('The archive has a password. Unpack it first.'));
  const checksums = new Map(names.map((name, index) => [name, directory[index]!.crc]));
  const files = Object.entries(
    unzipSync(bytes, { filter: ({ name }) => !FOLDER_OR_HIDDEN.test(name) }),
  );
  if (files.some(([name, content]) => crc32(content) !== checksums.get(name))) throw damaged();
  return new Map(files.map(([name, content]) => [name.toLowerCase(), content]));
}

/** Makes one file of several that belong together, such as the parts of a Shapefile. */
export function bundle(files: Record<string, Uint8Array>): Uint8Array<ArrayBuffer> {
  const paths = Object.entries(files).map(([path, bytes]) => [path.split(/[\\/]/).at(-1), bytes]);
  return zipSync(Object.fromEntries(paths), { level: 0 }) as Uint8Array<ArrayBuffer>;
}
