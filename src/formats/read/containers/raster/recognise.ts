// Tells a raster from the tables and polygons that may be given in its place.
import { Cache } from './cache.ts';
import { filesIn } from './packed.ts';
import { latin1, readStart, sourceOf, type RasterFile } from './source.ts';
import { isAsciiGrid } from './text/ascii-grid.ts';
import { isTiff } from './tiff/directory.ts';

/** Unpacks nothing: the files in an archive or a folder are judged by their names. */
export async function holdsRaster(files: RasterFile[]): Promise<boolean> {
  const [first] = files.map(sourceOf);
  if (!first) return false;
  const start = latin1(await readStart(first, 200));
  if (isTiff(start) || isAsciiGrid(start)) return true;
  // A damaged archive is left for the other readers to name.
  const inside = first.isIncidental
    ? files
    : await filesIn(first, new Cache(0)).catch(() => undefined);
  const has = (ending: RegExp) => inside?.some(({ name }) => ending.test(name)) ?? false;
  return has(/\.(tiff?|asc)(\.gz)?$/i) && !has(/\.(shp|kml|geojson|gpkg)$/i);
}
