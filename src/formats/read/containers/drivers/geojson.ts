import type { Geometry } from 'geojson';
import { msg } from '../../../../text/message.ts';
import type { FeatureData, RawFeature } from '../dataset.ts';
import { isObject, member, type JsonObject } from '../json.ts';
import { assertWithin, badFile } from '../../limits.ts';
import type { Driver } from './driver.ts';

/** How deep each type nests its numbers. */
const DEPTHS = new Map([
  ['Point', 1],
  ['MultiPoint', 2],
  ['LineString', 2],
  ['MultiLineString', 3],
  ['Polygon', 3],
  ['MultiPolygon', 4],
]);

const GEOJSON_TYPE = /^((multi)?(point|linestring|polygon)|feature|\w+collection)$/i;

const typeOf = (value: unknown) => String(member(value, 'type')).trim().toLowerCase();

function isGeoJson(json: unknown): boolean {
  if (Array.isArray(json)) return json.some(isGeoJson);
  if (Array.isArray(member(json, 'features'))) return true;
  const type = member(member(json, 'geometry') ?? json, 'type');
  return typeof type === 'string' && GEOJSON_TYPE.test(type.trim());
}

export const geoJson: Driver<unknown> = { recognises: isGeoJson, open: readGeoJson };

/** Takes a collection, a feature, a geometry or a list of them, with names in any letter case. */
export function readGeoJson(json: unknown): FeatureData {
  const features = featuresOf(json);
  assertWithin('rows', features.length);
  if (!features.some(({ geometry }) => geometry))
    throw badFile(msg('The file is JSON, but holds no valid GeoJSON geometry.'));
  // RFC 7946 dropped this member, but many tools still write it.
  const crs = member(member(json, 'crs'), 'properties');
  const name = member(crs, 'name') ?? member(crs, 'code');
  return {
    kind: 'features',
    format: 'GeoJSON',
    features,
    crs: typeof name === 'string' || typeof name === 'number' ? String(name) : undefined,
  };
}

function featuresOf(json: unknown): RawFeature[] {
  const list = Array.isArray(json) ? json : member(json, 'features');
  if (Array.isArray(list)) return list.flatMap(featuresOf);
  // Records from a database have their properties beside the geometry.
  const properties = member(json, 'properties') ?? (isObject(json) && besideGeometry(json));
  return [
    {
      geometry: geometryOf(member(json, 'geometry') ?? json),
      properties: isObject(properties) ? properties : {},
    },
  ];
}

function besideGeometry({ type, geometry, properties, bbox, ...others }: JsonObject): JsonObject {
  return geometry && type !== 'Feature' ? others : {};
}

/** null if it is malformed. */
export function geometryOf(json: unknown): Geometry | null {
  const parts = member(json, 'geometries');
  if (Array.isArray(parts)) {
    const geometries = parts.map(geometryOf);
    return geometries.every((part) => part !== null)
      ? { type: 'GeometryCollection', geometries }
      : null;
  }
  if (typeof member(json, 'type') !== 'string') return null;
  const [type, depth] = [...DEPTHS].find(([name]) => name.toLowerCase() === typeOf(json)) ?? [];
  const coordinates = depth && numbersOf(member(json, 'coordinates'), depth);
  return coordinates ? ({ type, coordinates } as Geometry) : null;
}

function numbersOf(json: unknown, depth: number): unknown[] | null {
  if (!Array.isArray(json)) return null;
  if (depth > 1) {
    const lists = json.map((item) => numbersOf(item, depth - 1));
    if (lists.includes(null)) return null;
    // What needs no mending is not copied, since a file may hold millions of positions.
    return lists.every((list, at) => list === json[at]) ? json : lists;
  }
  if (json.length === 2 && json.every(Number.isFinite)) return json;
  const position = json
    .slice(0, 2)
    .map((value) =>
      typeof value === 'string' && value.trim() ? Number(value.replace(',', '.')) : value,
    );
  return position.length === 2 && position.every(Number.isFinite) ? position : null;
}
