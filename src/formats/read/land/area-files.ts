// Reads an area's files in the order that they depend on each other, wherever they come from.
import type { AreaData } from '../../../geo/area.ts';
import { layerBounds, ownArea, type OwnAreaInput } from './own-area.ts';
import { readPolygons, type PolygonOptions } from './polygons.ts';
import { readPopulation } from './population.ts';

export type AreaFiles<File> = Partial<
  Record<'morphology' | 'boundary' | 'population' | 'state' | 'district', File | undefined>
>;

export interface AreaFileOptions
  extends PolygonOptions, Omit<OwnAreaInput, 'morphology' | 'boundary' | 'population' | 'regions'> {
  base: AreaData;
  populationColumn?: string | undefined;
}

/** `read` gives a file's bytes to a parser, and names the file in its errors. */
export async function readAreaFiles<File>(
  files: AreaFiles<File>,
  read: <T>(file: File, parse: (bytes: Uint8Array) => Promise<T>) => Promise<T>,
  { crs, where, populationColumn: column, ...input }: AreaFileOptions,
): Promise<ReturnType<typeof ownArea>> {
  const polygons = (file: File | undefined) =>
    file === undefined ? undefined : read(file, (bytes) => readPolygons(bytes, { crs, where }));
  const [morphology, boundary] = [await polygons(files.morphology), await polygons(files.boundary)];
  const bounds = layerBounds(morphology ?? boundary ?? input.base.morphology);
  return ownArea({
    ...input,
    morphology,
    boundary,
    population: files.population
      ? await read(files.population, (bytes) => readPopulation(bytes, { crs, bounds, column }))
      : undefined,
    regions: { state: await polygons(files.state), district: await polygons(files.district) },
  });
}
