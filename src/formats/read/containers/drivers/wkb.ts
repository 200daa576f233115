// Well-known binary (OGC 06-103r4, section 8.2), of which only x and y are kept.
import type { Geometry, Position } from 'geojson';
import { assertWithin } from '../../limits.ts';
import { alongArcs } from './arcs.ts';
import { viewOf } from './driver.ts';

/** By type code. Those of curves and surfaces come from ISO 13249-3. */
const MULTI_TYPES: Record<number, string> = {
  4: 'MultiPoint',
  5: 'MultiLineString',
  6: 'MultiPolygon',
  11: 'MultiLineString',
  12: 'MultiPolygon',
};
const [COLLECTION, CIRCULAR_STRING, COMPOUND_CURVE, CURVE_POLYGON, LAST_TYPE] = [7, 8, 9, 10, 12];

/** Curves become lines. null for an empty point, and for meshes. */
export function parseWkb(bytes: Uint8Array): Geometry | null {
  const view = viewOf(bytes);
  let at = 0;

  function geometry(depth: number): Geometry | null {
    assertWithin('nesting', depth);
    const littleEndian = view.getUint8(at++) === 1;
    const integer = () => view.getUint32((at += 4) - 4, littleEndian);
    const code = integer();
    // The thousands add z, m or both. Older writers set the two top bits instead.
    const [type, thousands] = [(code & 0xffff) % 1000, Math.floor((code & 0xffff) / 1000)];
    const dimensions = 2 + Math.ceil(thousands / 2) + (code >>> 31) + ((code >>> 30) & 1);

    function position(): Position {
      const point = [view.getFloat64(at, littleEndian), view.getFloat64(at + 8, littleEndian)];
      at += 8 * dimensions;
      return point;
    }
    function list<T>(item: () => T): T[] {
      const items: T[] = [];
      for (let count = integer(); count > 0; count--) items.push(item());
      return items;
    }

    if (type === 1) {
      const coordinates = position();
      return coordinates.every(Number.isFinite) ? { type: 'Point', coordinates } : null;
    }
    if (type === 2) return { type: 'LineString', coordinates: list(position) };
    if (type === 3) return { type: 'Polygon', coordinates: list(() => list(position)) };
    if (type === CIRCULAR_STRING)
      return { type: 'LineString', coordinates: alongArcs(list(position)) };
    if (type < 4 || type > LAST_TYPE) return null;
    const geometries = list(() => geometry(depth + 1)).filter((part) => part !== null);
    if (type === COLLECTION) return { type: 'GeometryCollection', geometries };
    const lines = geometries.flatMap((part) =>
      part.type === 'LineString' ? [part.coordinates] : [],
    );
    if (type === CURVE_POLYGON) return { type: 'Polygon', coordinates: lines };
    if (type === COMPOUND_CURVE)
      return { type: 'LineString', coordinates: lines.flatMap((line, at) => line.slice(at && 1)) };
    const multi = MULTI_TYPES[type];
    const coordinates = geometries.flatMap((part) =>
      `Multi${part.type}` === multi && 'coordinates' in part ? [part.coordinates] : [],
    );
    return { type: multi, coordinates } as Geometry;
  }
  return geometry(0);
}
