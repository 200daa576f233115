import { Gunzip, unzipSync } from 'fflate';
import { assertWithin } from '../limits.ts';

// Deflate expands a thousandfold at most, so a step this small cannot overshoot the limit by much.
const STEP_BYTES = 1 << 14;

export function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    assertWithin('unpackedMb', (size += chunk.length) / 1e6);
  });
  for (let at = 0; at < bytes.length; at += STEP_BYTES) {
    stream.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
  }
  const whole = new Uint8Array(size);
  chunks.reduce((at, chunk) => (whole.set(chunk, at), at + chunk.length), 0);
  return whole;
}

/** The files of a zip archive by their path in small letters, without folders and macOS's extras. */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  // A first pass adds up the declared sizes, to which unpacking is then held.
  let [size, entries] = [0, 0];
  unzipSync(bytes, {
    filter({ originalSize }) {
      assertWithin('unpackedMb', (size += originalSize) / 1e6);
      assertWithin('rows', ++entries);
      return false;
    },
  });
  const files = unzipSync(bytes, { filter: ({ name }) => !/\/$|(^|\/)(__MACOSX|\.)/.test(name) });
  return new Map(Object.entries(files).map(([name, content]) => [name.toLowerCase(), content]));
}
