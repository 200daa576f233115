import { ClipType } from 'clipper2-ts';
import { expect, test } from 'vitest';
import { landCover } from '../../scripts/land-cover.ts';
import { geometryOf, ringsOf, untangle } from '../../src/geo/geojson.ts';
import { sweep } from '../../src/geo/overlay/sweep.ts';
import { sweepInTiles } from '../../src/geo/overlay/tiles.ts';
import { weld } from '../../src/geo/overlay/weld.ts';
import { seededRandom } from '../../src/geo/random.ts';
import { signedArea } from '../../src/geo/ring.ts';
import { Shape } from '../../src/geo/shape.ts';
import { expectValid, expectWithin, trueAreaKm2 } from '../support/geometry.ts';

const areaOf = (rings) => rings.reduce((total, ring) => total + signedArea(ring), 0);
const square = (x, y, side = 1) => [x, y, x + side, y, x + side, y + side, x, y + side];

/** The definition of the non-zero rule. */
function covers(rings, x, y) {
  let winding = 0;
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      if (ring[i + 1] > y === ring[j + 1] > y) continue;
      const share = (y - ring[j + 1]) / (ring[i + 1] - ring[j + 1]);
      if (x < ring[j] + share * (ring[i] - ring[j]))
        winding += Math.sign(ring[i + 1] - ring[j + 1]);
    }
  }
  return winding !== 0;
}

test('welding takes out shared edges, and keeps apart what meets at a corner', () => {
  const rings = weld([square(0, 0), square(1, 0), square(2, 1)]);
  expect(rings.map((ring) => [ring.length / 2, signedArea(ring)])).toEqual([
    [6, 2],
    [4, 1],
  ]);
});

test('a border that runs to and fro along a parallel loses no land', () => {
  const boxes = [
    [3, 6, 1],
    [1, 4, 2],
    [1, 3, 2],
    [2, 4, 2],
    [4, 6, 1],
    [1, 6, 2],
    [5, 6, 2],
    [4, 3, 1],
  ];
  const rings = weld(boxes.map((box) => square(...box.map((value) => 100 * value))));
  expect(areaOf(sweep(ClipType.Union, rings, []))).toBe(19 * 100 ** 2);
});

const INPUTS = {
  scribbles: (random) =>
    Array.from({ length: 700 }, () => {
      const corner = [9e5 * random(), 9e5 * random()];
      return Array.from({ length: 10 }, (_, i) => Math.round(corner[i % 2] + 6e4 * random()));
    }),
  'overlapping boxes': (random) =>
    Array.from({ length: 1500 }, () =>
      square(...[95, 95, 3].map((max) => 1e4 * Math.ceil(max * random()))),
    ),
};

test.each(Object.keys(INPUTS))('in tiles, %s overlay as the definition says', (kind) => {
  for (let seed = 0; seed < 3; seed++) {
    const random = seededRandom(seed);
    const [a, b] = [INPUTS[kind](random), INPUTS[kind](random)];
    for (const [type, rule] of [
      [ClipType.Union, (inA, inB) => inA || inB],
      [ClipType.Intersection, (inA, inB) => inA && inB],
      [ClipType.Difference, (inA, inB) => inA && !inB],
    ]) {
      const shape = new Shape(sweepInTiles(type, a, b));
      expectWithin(shape.areaKm2, areaOf(sweep(type, a, b)), 1e-4);
      const wrong = Array.from({ length: 300 }, () => [1e6 * random(), 1e6 * random()]).filter(
        (point) => shape.contains(...point) !== rule(covers(a, ...point), covers(b, ...point)),
      );
      expect(wrong).toEqual([]);
    }
  }
});

test.each([1, 6])('land cover with %i points to a side dissolves into valid polygons', (points) => {
  const parcels = landCover(90_000, points)
    .features.filter(({ properties }) => properties.morphology === 'open')
    .map(({ geometry }) => geometry);
  const geometry = geometryOf(untangle(parcels.flatMap(ringsOf)));
  expectValid(geometry);
  const parcelsKm2 = parcels.reduce((total, parcel) => total + trueAreaKm2(parcel), 0);
  expectWithin(trueAreaKm2(geometry), parcelsKm2, 1e-5);
  // The cuts leave no vertices behind.
  const given = new Set(parcels.flatMap((parcel) => parcel.coordinates[0].map(rounded)));
  expect(geometry.coordinates.flat(2).filter((point) => !given.has(rounded(point)))).toEqual([]);
});

const rounded = (point) => String(point.map((degrees) => Math.round(degrees * 1e6)));
