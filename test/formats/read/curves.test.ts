import { expect, test } from 'vitest';
import { chooseLayer } from '../../../src/formats/read/containers/layers.ts';
import { parseWkb } from '../../../src/formats/read/containers/drivers/wkb.ts';

/** `items` are coordinates, or other geometries. */
function wkb(type, ...items) {
  const isPoints = typeof items[0] === 'number';
  const head = Uint32Array.of(type, items.length / (isPoints ? 2 : 1));
  const body = isPoints ? [Buffer.from(Float64Array.from(items).buffer)] : items;
  return Buffer.concat([Buffer.of(1), Buffer.from(head.buffer), ...body]);
}
const lengthOf = (line) =>
  line.slice(1).reduce((sum, [x, y], at) => sum + Math.hypot(x - line[at][0], y - line[at][1]), 0);

test.each([
  ['half a circle, clockwise', [-1, 0, 0, 1, 1, 0], Math.PI, 1],
  ['the other way', [-1, 0, 0, -1, 1, 0], Math.PI, 0],
  ['three quarters', [1, 0, -1, 0, 0, -1], 1.5 * Math.PI, 1],
  ['a circle', [1, 0, -1, 0, 1, 0], 2 * Math.PI, 1],
  ['a straight one', [0, 0, 1, 0, 3, 0], 3, 0],
])('an arc: %s', (_, points, length, top) => {
  const { coordinates } = parseWkb(wkb(8, ...points));
  expect(lengthOf(coordinates)).toBeCloseTo(length, 2);
  expect(Math.max(...coordinates.map(([, y]) => y))).toBeCloseTo(top, 2);
});

test('a surface may be bounded by arcs and lines', () => {
  const ring = wkb(9, wkb(8, -1, 0, 0, 1, 1, 0), wkb(2, 1, 0, -1, 0));
  const { type, coordinates } = parseWkb(wkb(12, wkb(10, ring)));
  expect(type).toBe('MultiPolygon');
  expect(lengthOf(coordinates[0][0])).toBeCloseTo(Math.PI + 2, 2);
});

test('layers of curves are lines, and of surfaces polygons', () => {
  const layers = ['POINT', 'CURVEPOLYGON', 'MULTISURFACE', 'MULTICURVE', 'CIRCULARSTRING'].map(
    (type) => ({ name: type, type }),
  );
  const names = (geometry) => chooseLayer(layers, { geometry }).names;
  expect(names('LineString')).toEqual(['MULTICURVE', 'CIRCULARSTRING']);
  expect(names('Polygon')).toEqual(['CURVEPOLYGON', 'MULTISURFACE']);
});
