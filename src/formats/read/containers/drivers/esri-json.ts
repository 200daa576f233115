import type { Geometry, Position } from 'geojson';
import { signedArea } from '../../../../geo/ring.ts';
import { assertWithin } from '../../limits.ts';
import { isObject, member } from '../json.ts';
import type { Driver } from './driver.ts';
import { geometryOf } from './geojson.ts';

/** Outer rings run clockwise, and each is followed by its holes. */
function polygonsOf(rings: Position[][]): Position[][][] {
  const polygons: Position[][][] = [];
  for (const ring of rings) {
    if (polygons.length === 0 || signedArea(ring.flat()) < 0) polygons.push([]);
    polygons.at(-1)!.push(ring);
  }
  return polygons;
}

function shapeOf(shape: unknown): Geometry | null {
  if (!isObject(shape)) return null;
  if (shape.points) return geometryOf({ type: 'MultiPoint', coordinates: shape.points });
  if (shape.paths) return geometryOf({ type: 'MultiLineString', coordinates: shape.paths });
  const rings = geometryOf({ type: 'Polygon', coordinates: shape.rings });
  return rings?.type === 'Polygon'
    ? { type: 'MultiPolygon', coordinates: polygonsOf(rings.coordinates) }
    : geometryOf({ type: 'Point', coordinates: [shape.x, shape.y] });
}

/** What an ArcGIS feature service answers. */
export const esriJson: Driver<unknown> = {
  recognises(json) {
    const features = member(json, 'features');
    const first: unknown = Array.isArray(features) && features[0];
    return isObject(member(first, 'attributes')) && member(first, 'type') === undefined;
  },
  open(json) {
    const list = member(json, 'features') as unknown[];
    assertWithin('rows', list.length);
    const system = member(json, 'spatialReference');
    const crs = member(system, 'latestWkid') ?? member(system, 'wkid') ?? member(system, 'wkt');
    const features = list.map((feature) => {
      const attributes = member(feature, 'attributes');
      return {
        geometry: shapeOf(member(feature, 'geometry')),
        properties: isObject(attributes) ? attributes : {},
      };
    });
    return { kind: 'features', format: 'Esri JSON', features, crs: crs ? String(crs) : undefined };
  },
};
