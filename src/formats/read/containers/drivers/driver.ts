import type { Dataset, OpenOptions } from '../dataset.ts';

/** Recognises and opens one format. It imports its library in `open`, so that no other file pays for it. */
export interface Driver<Input> {
  recognises(input: Input): boolean;
  open(input: Input, options: OpenOptions): Dataset | Promise<Dataset>;
}

/** An archive's files by their path in small letters. */
export type Files = Map<string, Uint8Array>;

export interface Archive {
  bytes: Uint8Array;
  files: Files;
}

export interface DecodedText {
  text: string;
  encoding: string;
}

export const startsWith = (bytes: Uint8Array, ...magic: number[]) =>
  magic.every((byte, at) => bytes[at] === byte);

export const viewOf = (bytes: Uint8Array) =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
