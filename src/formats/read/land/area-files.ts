// Reads an area's files in the order that they depend on each other, wherever they come from.
import type { AreaData } from '../../../geo/area.ts';
import { holdsRaster } from '../containers/raster/recognise.ts';
import type { RasterFile } from '../containers/raster/source.ts';
import type { LegendOptions } from '../ground/legends.ts';
import { layerBounds, ownArea, type OwnAreaInput } from './own-area.ts';
import { readPolygons, whereNotes, type PolygonOptions } from './polygons.ts';
import { readPopulation } from './population/read-population.ts';
import type { PopulationUnit } from './population/unit.ts';

/** The morphology is class polygons, or a raster of land cover. */
export type AreaFiles<Handle> = Partial<
  Record<'morphology' | 'boundary' | 'population' | 'state' | 'district', Handle | undefined>
>;

export interface AreaFileOptions<Handle>
  extends
    PolygonOptions,
    LegendOptions,
    Omit<OwnAreaInput, 'morphology' | 'cover' | 'boundary' | 'population' | 'regions'> {
  base: AreaData;
  populationColumn?: string | undefined;
  populationUnit?: PopulationUnit | undefined;
  /** A file and its sidecars, for rasters, which are read in parts. A browser's `File` needs none. */
  sourcesOf?(file: Handle): RasterFile[];
}

/** `read` gives a file's bytes to a parser, and names the file in its errors. */
export async function readAreaFiles<Handle>(
  files: AreaFiles<Handle>,
  read: <T>(file: Handle, parse: (bytes: Uint8Array) => Promise<T>) => Promise<T>,
  options: AreaFileOptions<Handle>,
): Promise<ReturnType<typeof ownArea>> {
  const {
    crs,
    where,
    encoding,
    sourcesOf = (file) => (file instanceof File ? [file] : []),
  } = options;
  const polygons = (file: Handle | undefined) =>
    file === undefined
      ? undefined
      : read(file, (bytes) => readPolygons(bytes, { crs, where, encoding }));
  async function rasterIn(file: Handle | undefined): Promise<RasterFile[] | undefined> {
    const sources = file === undefined ? [] : sourcesOf(file);
    return (await holdsRaster(sources)) ? sources : undefined;
  }

  const boundary = await polygons(files.boundary);
  const landCover = await rasterIn(files.morphology);
  const cover =
    landCover &&
    (await (
      await import('./cover-classes.ts')
    ).readCoverClasses(landCover, { ...options, boundary }));
  const morphology = cover ? undefined : await polygons(files.morphology);

  const bounds = layerBounds(
    morphology ?? cover?.morphology ?? boundary ?? options.base.morphology,
  );
  const asked = {
    crs,
    encoding,
    bounds,
    column: options.populationColumn,
    unit: options.populationUnit,
  };
  const grid = await rasterIn(files.population);
  const population = grid
    ? await (await import('./population/from-raster.ts')).populationFromRaster(grid, asked)
    : files.population && (await read(files.population, (bytes) => readPopulation(bytes, asked)));

  const regions = { state: await polygons(files.state), district: await polygons(files.district) };
  const area = ownArea({
    ...options,
    boundary,
    cover,
    morphology,
    population: population || undefined,
    regions,
  });
  const layers = [boundary, morphology, regions.state, regions.district];
  return { ...area, notes: [...whereNotes(where, layers), ...area.notes] };
}
