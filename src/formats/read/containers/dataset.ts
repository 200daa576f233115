import type { Geometry } from 'geojson';
import type { JsonObject } from './json.ts';

/** The rows of a text file or worksheet that are not empty, titles and header included. */
export interface Sheet {
  name: string;
  rows: string[][];
  /** The line on which each row starts. */
  lines: number[];
}

export interface TableData {
  kind: 'table';
  format: string;
  sheets: Sheet[];
}

export interface RawFeature {
  /** In the file's own coordinates. null if missing or malformed. */
  geometry: Geometry | null;
  properties: JsonObject;
}

export interface FeatureData {
  kind: 'features';
  format: string;
  features: RawFeature[];
  /** The coordinate system that the file names. */
  crs?: string | undefined;
}

export interface RasterData {
  kind: 'raster';
  format: string;
  bytes: Uint8Array;
}

/** What any file comes down to, before it is taken as sites, polygons or people. */
export type Dataset = TableData | FeatureData | RasterData;

/** A geometry's parts, with collections opened. */
export function partsOf(geometry: Geometry | null): Geometry[] {
  if (!geometry) return [];
  return geometry.type === 'GeometryCollection' ? geometry.geometries.flatMap(partsOf) : [geometry];
}

export function propertyText(value: unknown): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  return (typeof value === 'object' ? JSON.stringify(value) : String(value)).trim();
}
