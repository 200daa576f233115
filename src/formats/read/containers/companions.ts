// Files that only make sense together.

const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg)$/i;

export const isShapefilePart = (name: string) => SHAPEFILE_PART.test(name);

/** Those of `names` that make up a Shapefile with `name`, the .shp first; none if it has no .shp. */
export function shapefileParts(name: string, names: string[]): string[] {
  const stemOf = (part: string) => part.replace(SHAPEFILE_PART, '').toLowerCase();
  const parts = names.filter((other) => isShapefilePart(other) && stemOf(other) === stemOf(name));
  const main = parts.find((part) => /\.shp$/i.test(part));
  return main && isShapefilePart(name) ? [main, ...parts.filter((part) => part !== main)] : [];
}
