import { shapefileParts } from '../../formats/read/containers/companions.ts';

/** The files, with the loose parts of each Shapefile joined into one that has the name of its .shp. */
export async function bundled(files: File[]): Promise<File[]> {
  const names = files.map(({ name }) => name);
  const result: File[] = [];
  for (const file of files) {
    const parts = shapefileParts(file.name, names);
    if (parts.length < 2) result.push(file);
    else if (parts[0] === file.name)
      result.push(
        await joined(
          file.name,
          files.filter(({ name }) => parts.includes(name)),
        ),
      );
  }
  return result;
}

async function joined(name: string, parts: File[]): Promise<File> {
  const [{ bundle }, { assertWithin }] = await Promise.all([
    import('../../formats/read/containers/archive.ts'),
    import('../../formats/read/limits.ts'),
  ]);
  assertWithin('fileMb', parts.reduce((total, { size }) => total + size, 0) / 1e6);
  const contents: Record<string, Uint8Array> = {};
  for (const part of parts) contents[part.name] = new Uint8Array(await part.arrayBuffer());
  return new File([bundle(contents)], name);
}
