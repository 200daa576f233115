// Files and outlines leave the worker as Blobs, which the page can pass on without reading them.

const CHUNK_CHARACTERS = 1 << 20;

export function blobOf(pieces: Iterable<string>): Blob {
  const chunks: Blob[] = [];
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < CHUNK_CHARACTERS) continue;
    chunks.push(new Blob([text]));
    text = '';
  }
  return new Blob([...chunks, text]);
}

export function jsonBlob(value: unknown): Blob {
  return new Blob([JSON.stringify(value)]);
}
