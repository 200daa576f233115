import { createWriteStream } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setFlagsFromString } from 'node:v8';
import { bundle } from '../formats/read/containers/archive.ts';
import { isShapefilePart, shapefileParts } from '../formats/read/containers/companions.ts';
import { assertWithin } from '../formats/read/limits.ts';
import { msg } from '../text/message.ts';
import { InputError } from '../text/problems.ts';
import { during } from './progress.ts';

export type Content = Iterable<string> | Uint8Array;

const LARGE_FILE_MB = 10;

const REASONS: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file has that name',
  EACCES: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** Names the file in an error that is about it. Bugs pass through. */
export function about(path: string, error: unknown): unknown {
  if (error instanceof InputError) return error.inFile(path);
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code && syscall
    ? new InputError('bad-file', msg(REASONS[code] ?? code), { value: path }).inFile(path)
    : error;
}

/** Left to itself, Node lets the heap grow to four times what is in use. */
function collectGarbageSooner(): void {
  setFlagsFromString('--heap-growing-percent=20');
}

/** A file's bytes; for any part of a Shapefile, all its parts as one file. */
async function contentOf(path: string): Promise<Uint8Array> {
  const siblings = isShapefilePart(path) ? await readdir(dirname(path)) : [];
  const parts = shapefileParts(basename(path), siblings);
  if (parts.length === 0) return readFile(path);
  const files: Record<string, Uint8Array> = {};
  for (const name of parts) {
    const part = join(dirname(path), name);
    assertWithin('fileMb', (await stat(part)).size / 1e6);
    files[name] = await readFile(part);
  }
  return bundle(files);
}

export async function readInput<T>(
  path: string,
  parse: (bytes: Uint8Array) => T | Promise<T>,
): Promise<T> {
  try {
    const sizeMb = (await stat(path)).size / 1e6;
    assertWithin('fileMb', sizeMb);
    if (sizeMb > LARGE_FILE_MB) collectGarbageSooner();
    return await during(`Reading ${basename(path)}`, async () => parse(await contentOf(path)));
  } catch (error) {
    throw about(path, error);
  }
}

/** The format that a file's extension asks for. Call it before any long work. */
export function formatOf<Format extends string>(path: string, formats: readonly Format[]): Format {
  const extension = extname(path).slice(1).toLowerCase();
  const same = [extension, { json: 'geojson', htm: 'html', tiff: 'tif' }[extension]];
  const format =
    formats.find((known) => known === same[0]) ?? formats.find((known) => known === same[1]);
  if (format) return format;
  const allowed = formats.map((known) => `.${known}`).join(', ');
  throw new InputError(
    'bad-value',
    msg('{path}: the name must end in one of {allowed}.', { path, allowed }),
    { field: 'out', value: path },
  );
}

/** Writes all or nothing: an existing file is replaced only by a complete one. */
export async function writeOutput(path: string, content: Content): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    const pieces =
      typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
    await during(`Writing ${basename(path)}`, () => pipeline(pieces, createWriteStream(draft)));
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw about(path, error);
  }
  console.error(`Wrote ${path}`);
}

export async function makeFolder(path: string): Promise<void> {
  try {
    await mkdir(path, { recursive: true });
  } catch (error) {
    throw about(path, error);
  }
}
