import * as turf from '@turf/turf';
import { describe, expect, test } from 'vitest';
import { CellClipper } from '../../src/geo/lattices/cell-clipper.ts';
import { HexLattice } from '../../src/geo/lattices/hex-lattice.ts';
import { dissolve, intersect } from '../../src/geo/overlay/overlay.ts';
import { seededRandom } from '../../src/geo/random.ts';
import { signedArea, splitAtTouches } from '../../src/geo/ring.ts';
import { Samples } from '../../src/geo/samples.ts';
import { Shape } from '../../src/geo/shape.ts';
import { Area, buildMorphology } from '../../src/index.ts';
import { box, collection, fc, feature, town, townData } from '../support/areas.ts';
import { expectValid, expectWithin, trueAreaKm2 } from '../support/geometry.ts';

const areaOf = (rings) => rings.reduce((total, ring) => total + signedArea(ring), 0);

/** Random scribbles, untangled: concave, with holes and islands. */
const shapes = fc.integer().map((seed) => {
  const random = seededRandom(seed);
  return new Shape(dissolve([0, 1, 2].map(() => Array.from({ length: 16 }, () => 40 * random()))));
});

test('the cell clipper agrees with Clipper, cell by cell', () => {
  fc.assert(
    fc.property(shapes, fc.double({ min: 3, max: 3000, noNaN: true }), (shape, cellKm2) => {
      const tiling = new HexLattice(cellKm2, [Math.SQRT1_2, Math.LN2]).tile(shape);
      const cells = [
        ...Array.from({ length: tiling.centres.length / 2 }, (_, site) => tiling.outline(site)),
        ...tiling.fringe(),
      ];
      const clipper = new CellClipper(shape);
      const errors = cells.map((cell) =>
        Math.abs(areaOf(clipper.clip(cell)) - areaOf(intersect([cell], shape.rings))),
      );
      expect(Math.max(...errors)).toBeLessThan(2e-3);
      expect(areaOf(cells.flatMap((cell) => clipper.clip(cell)))).toBeCloseTo(shape.areaKm2, 6);
    }),
    { numRuns: 40 },
  );
});

test('a disc’s runs are exactly the samples in it', () => {
  const km = (max) => fc.integer({ min: 0, max: 10 * max }).map((tenths) => tenths / 10);
  fc.assert(
    fc.property(shapes, km(40), km(40), km(25), (shape, x, y, radius) => {
      const samples = new Samples(shape, 0.37, seededRandom(1));
      const inside = [];
      samples.forEach(
        (sample, sx, sy) => Math.hypot(sx - x, sy - y) <= radius && inside.push([sample, sx, sy]),
      );
      const runs = samples.runBuffer();
      const found = [];
      for (let at = 0, length = samples.discRuns(x, y, radius, runs); at < length; at += 3) {
        for (let sample = runs[at]; sample < runs[at + 1]; sample++)
          found.push([sample, ...samples.positionOf(sample)]);
      }
      expect(found).toEqual(inside);
      expect(found.every(([, sx, sy]) => shape.contains(sx, sy))).toBe(true);
    }),
    { numRuns: 30 },
  );
});

test('a ring that touches itself is split', () => {
  expect(splitAtTouches([0, 0, 1, 1, 2, 0, 2, 2, 1, 1, 0, 2]).map(signedArea)).toEqual([1, 1]);
});

describe('an area', () => {
  test.each([[[10, 50]], [[20, 70]], [[-60, -35]], [[30, 0]]])(
    'has its true size at %j',
    (centre) => {
      const outer = {
        type: 'Polygon',
        coordinates: townData(centre).morphology.features[0].geometry.coordinates,
      };
      expectWithin(town(centre).areaKm2('urban'), trueAreaKm2(outer), 1e-4);
    },
  );

  test('takes either winding, and finds classes as Turf does', () => {
    const data = townData();
    const area = new Area({ ...data, morphology: turf.rewind(data.morphology, { reverse: true }) });
    const random = seededRandom(3);
    for (let trial = 0; trial < 300; trial++) {
      const point = [9.5 + random(), 49.6 + 0.8 * random()];
      expect(area.classAt(...area.plane.project(...point))).toBe(
        data.morphology.features.find((entry) => turf.booleanPointInPolygon(point, entry))
          ?.properties.morphology,
      );
    }
  });

  test('across the antimeridian is refused', () => {
    const halves = [box(179, -17, 180, -16), box(-180, -17, -179, -16)].map((ring) =>
      feature({ morphology: 'open' }, ring),
    );
    expect(() => new Area({ morphology: collection(...halves) })).toThrow('antimeridian');
  });
});

describe('building a morphology', () => {
  const boundary = feature(
    {},
    box(20, 69.6, 22, 70.4),
    box(21.6, 70.2, 21.8, 70.3).toReversed(),
  ).geometry;
  const population = {
    kind: 'places',
    lon: [21, 20.4],
    lat: [70, 69.8],
    people: [300_000, 60_000],
  };

  test('partitions the land in the shares asked for, around the people', () => {
    const rules = [
      { id: 'urban', smoothingKm: 1.5, areaShare: 0.04 },
      { id: 'suburban', smoothingKm: 4.5, areaKm2: 1000 },
    ];
    const morphology = buildMorphology([boundary], population, { rules });
    const [urban, suburban, open] = morphology.features.map(({ geometry }) =>
      trueAreaKm2(geometry),
    );
    for (const { geometry } of morphology.features) expectValid(geometry);
    expectWithin(urban, 0.04 * trueAreaKm2(boundary), 0.005);
    expectWithin(suburban, 1000, 0.005);
    expectWithin(urban + suburban + open, trueAreaKm2(boundary), 1e-4);
    expect(turf.booleanPointInPolygon([21, 70], morphology.features[0])).toBe(true);
  });

  test('cuts at a density', () => {
    // One Gaussian of N people and variance s² is denser than d over 2π s² ln(N / (2π s² d)).
    const variance = 0.006 ** 2 * 300_000 + 1.5 ** 2;
    const { features } = buildMorphology(
      [boundary],
      { ...population, people: [300_000, 0] },
      { rules: [{ id: 'urban', smoothingKm: 1.5, minPeoplePerKm2: 900 }] },
    );
    expectWithin(
      trueAreaKm2(features[0].geometry),
      2 * Math.PI * variance * Math.log(300_000 / (2 * Math.PI * variance * 900)),
      0.04,
    );
  });

  test('says so when nobody lives there', () => {
    expect(() => buildMorphology([boundary], { ...population, lat: [10, 10] })).toThrow('Nobody');
  });
});
