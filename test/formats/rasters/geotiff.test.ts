import proj4 from 'proj4';
import { expect, test } from 'vitest';
import { openRasters } from '../../../src/formats/read/containers/raster/open.ts';
import { seededRandom } from '../../../src/geo/random.ts';
import { readGround, readHeight } from '../../../src/index.ts';
import { fc } from '../../support/areas.ts';
import { file, heightAt, notesOf, range } from '../../support/terrain-files.ts';
import { northUpTiff, projected, tiff } from '../../support/tiff.ts';

const small = (options) =>
  northUpTiff([10, 50], 0.01, { width: 20, height: 10, at: (x, y) => 100 * y + x, ...options });
const open = async (bytes) => (await openRasters([file('a.tif', bytes)]))[0];
const heightIn = (bytes, at, options) => readHeight([file('a.tif', bytes)], at, options);

const layouts = fc.record({
  little: fc.boolean(),
  isBig: fc.boolean(),
  type: fc.constantFrom('Uint8', 'Int16', 'Uint16', 'Int32', 'BigInt64', 'Float32', 'Float64'),
  compression: fc.constantFrom(1, 5, 8),
  predictor: fc.constantFrom(1, 2, 3),
  tile: fc.constantFrom(undefined, 16),
  stripRows: fc.constantFrom(1, 4, 100),
});

test('any window has the values written, whatever the byte order, type, packing and blocks', async () => {
  const windows = fc.tuple(
    fc.nat(20),
    fc.nat(10),
    fc.integer({ min: 1, max: 17 }),
    fc.integer({ min: 1, max: 11 }),
  );
  await fc.assert(
    fc.asyncProperty(layouts, windows, async (layout, [left, top, width, height]) => {
      const isFloat = layout.type.startsWith('Float');
      const predictor = layout.compression === 1 ? 1 : Math.min(layout.predictor, isFloat ? 3 : 2);
      const shift = layout.type.startsWith('Uint') ? 0 : isFloat ? -90.25 : -90;
      const at = (x, y) => ((x * x + 31 * y) % 251) * (layout.type === 'Uint8' ? 1 : 7) + shift;
      const raster = await open(small({ ...layout, predictor, width: 37, height: 21, at }));
      expect([...(await raster.read({ left, top, width, height }))]).toEqual(
        range(width * height).map((i) => at(left + (i % width), top + Math.floor(i / width))),
      );
    }),
    { numRuns: 150 },
  );
});

test('LZW with every code width and a full table', async () => {
  const random = seededRandom(1);
  const values = range(200 * 200).map(() => Math.floor(random() * 9));
  const raster = await open(
    small({
      width: 200,
      height: 200,
      stripRows: 200,
      type: 'Uint8',
      compression: 5,
      at: (x, y) => values[200 * y + x],
    }),
  );
  expect([...(await raster.read({ left: 0, top: 0, width: 200, height: 200 }))]).toEqual(values);
});

test.each([
  ['a corner', {}, [10.039, 49.971]],
  ['a tie point inside', { tiePoint: [5, 4, 0, 10.05, 49.96, 0] }, [10.039, 49.971]],
  ['pixels as points', { keys: { 1024: 2, 1025: 2, 2048: 4326 } }, [10.026, 49.984]],
  ['rows from the south', { scale: [0.01, -0.01] }, [10.035, 50.025]],
  [
    'a quarter turn',
    { scale: undefined, matrix: [0, 0.01, 0, 10, 0.01, 0, 0, 50] },
    [10.025, 50.035],
  ],
  ['longitudes to 360', { tiePoint: [0, 0, 0, 350, 50, 0] }, [-9.965, 49.975]],
])('a raster is placed by %s', async (_, options, at) => {
  expect((await heightIn(small(options), at)).heightM).toBe(203);
});

test.each([
  ['+proj=utm +zone=33 +south +datum=WGS84', { 3074: 16_133 }, [15.5, -20]],
  [
    '+proj=aea +lat_1=30 +lat_2=45 +lat_0=23 +lon_0=-96 +datum=WGS84',
    { 3075: 11, 3078: [30], 3079: [45], 3080: [-96], 3081: [23] },
    [-90, 40],
  ],
  [
    '+proj=tmerc +lon_0=9 +k=0.9996 +x_0=304.8 +units=ft +datum=WGS84',
    { 3075: 1, 3076: 9002, 3080: [9], 3082: [1000], 3092: [0.9996] },
    [10, 50],
  ],
  [
    '+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +datum=WGS84',
    { 3075: 15, 3081: [60], 3095: [10] },
    [8, 52],
  ],
])('a file defines its own system: %s', async (definition, own, at) => {
  const [x, y] = proj4(definition, at);
  const keys = { 1024: 1, 2048: 4326, 3072: 32_767, ...own };
  const bytes = small({ keys, scale: [10, 10], tiePoint: [0, 0, 0, x - 35, y + 25, 0] });
  expect(await heightIn(bytes, at)).toMatchObject({
    heightM: 203,
    interpolatedM: expect.closeTo(203, 1),
  });
});

test('metres need a system, which a .prj or the caller may give', async () => {
  const bytes = northUpTiff([499_965, 25], 10, {
    width: 20,
    height: 10,
    at: (x, y) => 100 * y + x,
    keys: {},
  });
  await expect(heightIn(bytes, [9, 0])).rejects.toThrow(/^a\.tif: .*--terrain-crs/);
  expect((await heightIn(bytes, [9, 0], { crs: 'EPSG:32632' })).heightM).toBe(203);
  expect(
    (await readHeight([file('A.PRJ', 'EPSG:32632'), file('a.tif', bytes)], [9, 0])).heightM,
  ).toBe(203);
});

test('degrees stay degrees when the system given is for files in metres', async () => {
  expect(
    (await heightIn(small({ keys: {} }), [10.035, 49.975], { crs: 'EPSG:32632' })).heightM,
  ).toBe(203);
});

test('no-data and the mask are told before scale and offset apply', async () => {
  const mask = { kind: 4, width: 20, height: 10, at: (x) => Number(x !== 2) };
  const raster = await open(
    small({ type: 'Int16', noData: 1, items: { SCALE: 0.5, OFFSET: 1 }, more: [mask] }),
  );
  expect([...(await raster.read({ left: 0, top: 0, width: 4, height: 1 }))]).toEqual([
    1,
    NaN,
    NaN,
    2.5,
  ]);
});

test.each([
  [{ items: { UNITTYPE: 'US survey foot' } }, {}],
  [{ keys: { 1024: 2, 2048: 4326, 4099: 9002 } }, {}],
  [{}, { unit: 'ft' }],
])('feet become metres: %j %j', async (options, given) => {
  const spot = await heightIn(small(options), [10.035, 49.975], given);
  expect([spot.heightM, notesOf(spot)]).toEqual([
    61.87,
    expect.stringContaining('ft were converted'),
  ]);
});

test('heights above every mountain, pictures and unplaced images are refused', async () => {
  const at = [10.035, 49.975];
  await expect(heightIn(small({ at: () => 12_000 }), at)).rejects.toThrow('--terrain-unit');
  await expect(heightIn(small({ photometric: 3 }), at)).rejects.toThrow('land cover');
  await expect(heightIn(small({ photometric: 2 }), at)).rejects.toThrow('picture');
  await expect(heightIn(tiff({ width: 2, height: 2, at: () => 1 }), at)).rejects.toThrow(
    'where on earth',
  );
});

test('only the blocks and the overview that an area needs are read', async () => {
  const overview = { kind: 1, width: 128, height: 128, tile: 16, at: () => 222 };
  const bytes = northUpTiff([500_000, 5_000_000], 10, {
    width: 512,
    height: 512,
    tile: 16,
    at: () => 111,
    keys: projected(32_632),
    more: [overview],
  });
  let asked = 0;
  const source = {
    name: 'cog.tif',
    size: bytes.length,
    read: async (offset, length) => ((asked += length), bytes.subarray(offset, offset + length)),
  };
  const read = (resolutionM) =>
    readGround({ terrain: [source] }, { bounds: [9.02, 45.13, 9.025, 45.135], resolutionM });
  expect(heightAt(await read(20), 9.022, 45.132)).toBe(111);
  expect(asked).toBeLessThan(bytes.length / 20);
  expect(heightAt(await read(50), 9.022, 45.132)).toBe(222);
});

test('big-endian floats that were swapped twice are refused, not read as level ground', async () => {
  const swapped = new DataView(Float32Array.of(250).buffer).getFloat32(0);
  const layout = { type: 'Float32', little: false, compression: 8, predictor: 3 };
  const raster = await open(small({ ...layout, width: 4, height: 4, at: () => swapped }));
  await expect(raster.read({ left: 0, top: 0, width: 4, height: 4 })).rejects.toThrow(
    'swapped twice',
  );
});

test('a mask in a file of its own hides pixels, and one of another size is refused', async () => {
  const withMask = (width) =>
    openRasters([
      file('a.tif', small()),
      file('a.tif.msk', small({ width, type: 'Uint8', at: (x) => (x === 2 ? 0 : 255) })),
    ]);
  const [raster] = await withMask(20);
  expect([...(await raster.read({ left: 1, top: 0, width: 3, height: 1 }))]).toEqual([1, NaN, 3]);
  await expect(withMask(21)).rejects.toThrow(/another size/);
});
