declare module 'shpjs' {
  export function parseShp(shp: Uint8Array): (import('geojson').Geometry | null)[];
}

declare module 'sql.js/dist/sql-wasm-inline.js' {
  export interface Database {
    prepare(query: string): { step(): boolean; getAsObject(): Record<string, unknown> };
    close(): void;
  }
  export default function load(): Promise<{ Database: new (bytes: Uint8Array) => Database }>;
}
