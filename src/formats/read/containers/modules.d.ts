declare module 'shpjs' {
  export function parseShp(shp: Uint8Array): (import('geojson').Geometry | null)[];
  export function parseDbf(dbf: Uint8Array, encoding: string): Record<string, unknown>[];
}

declare module 'proj4-list' {
  const list: Record<string, [code: string, definition: string]>;
  export default list;
}
