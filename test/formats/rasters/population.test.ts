import { zipSync } from 'fflate';
import proj4 from 'proj4';
import { describe, expect, test } from 'vitest';
import { Area, ownArea, plan, preset, readPolygons, readPopulation } from '../../../src/index.ts';
import { box, bytes, collection, feature } from '../../support/areas.ts';
import { expectWithin, trueAreaKm2 } from '../../support/geometry.ts';
import { notesOf, range } from '../../support/terrain-files.ts';
import { northUpTiff, projected } from '../../support/tiff.ts';

const total = ({ population }) => population.people.reduce((a, b) => a + b);
const km2 = (...edges) => trueAreaKm2({ type: 'Polygon', coordinates: [box(...edges)] });
/** The south-west corners of 6 × 6 cells of 2 km in the European grid. */
const CORNERS = range(36).map((at) => [
  4_320_000 + 2000 * (at % 6),
  3_000_000 + 2000 * Math.floor(at / 6),
]);
const table = (header, row, options) =>
  readPopulation(bytes([header, ...CORNERS.map(([x, y]) => row(x, y))].join('\n')), options);
const EUROPEAN = { crs: 'EPSG:3035' };
const twin = await table('x,y,population', (x, y) => `${x + 1000},${y + 1000},80`, EUROPEAN);

function expectTwin({ population }) {
  expect(population).toMatchObject({ kind: 'cells', cellKm: expect.closeTo(2, 1) });
  for (const [key, digits] of [
    ['lon', 4],
    ['lat', 4],
    ['people', 0],
  ])
    expect(population[key]).toEqual(
      twin.population[key].map((value) => expect.closeTo(value, digits)),
    );
}

describe('a grid is the same', () => {
  test.each([
    ['GRD_ID,TOT_P_2021', (x, y) => `CRS3035RES2000mN${y}E${x},80`],
    ['Census\nid;T;M;F', (x, y) => `DE_2kmN${y / 1000}E${x / 1000};80;39;41`],
    ['coarse,cell,pop_male,pop', (x, y) => `100kmN30E43,2kmE${x / 1000}N${y / 1000},39,80`],
    ['id,pop\nunallocated,7', (x, y) => `CRS3035RES2000mN${y}E${x},80`],
    ['id,x,y,ind', (x, y) => `CRS3035RES2000mN${y}E${x},${x},${y},80`],
    ['X_LLC,Y_LLC,Einwohner', (x, y) => `${x},${y},80`, EUROPEAN],
    ['left,top,right,bottom,pop', (x, y) => `${x},${y + 2000},${x + 2000},${y},80`, EUROPEAN],
    ['xmin,ymin,x,y,pop', (x, y) => `${x},${y},${x + 1000},${y + 1000},80`, EUROPEAN],
    ['x,y,Einwohner je km²', (x, y) => `${x + 1000},${y + 1000},20`, EUROPEAN],
    ['x,y,pop_per_ha', (x, y) => `${x + 1000},${y + 1000},0.200`, EUROPEAN],
    ['x,y,pop_density,inhabitants', (x, y) => `${x + 1000},${y + 1000},1,80`, EUROPEAN],
    ['x,y,value', (x, y) => `${x + 1000},${y + 1000},20`, { ...EUROPEAN, unit: 'per-km2' }],
  ])('under %j', async (header, row, options) => expectTwin(await table(header, row, options)));

  test('as squares', async () => {
    const squares = CORNERS.map(([x, y]) => feature({ POP: 80 }, box(x, y, x + 2000, y + 2000)));
    expectTwin(await readPopulation(bytes(collection(...squares)), EUROPEAN));
  });

  test('as a raster from the south, with a scale', async () => {
    const options = {
      width: 6,
      height: 6,
      at: () => 800,
      keys: projected(3035),
      scale: [2000, -2000],
      items: { SCALE: 0.1 },
    };
    expectTwin(await readPopulation(northUpTiff(CORNERS[0], 2000, options)));
  });
});

test('codes of 250 m drop one zero, and those of another grid need its system', async () => {
  const one = (id, options) => readPopulation(bytes(`id,pop\n${id},5`), options);
  const { population } = await one('250mN667500E038500', { crs: 'EPSG:32635' });
  const [lon, lat] = proj4('+proj=utm +zone=35 +datum=WGS84').inverse([385_125, 6_675_125]);
  expect(population).toMatchObject({
    cellKm: 0.25,
    lon: [expect.closeTo(lon, 5)],
    lat: [expect.closeTo(lat, 5)],
  });
  await expect(one('250mN667500E038500')).rejects.toThrow('--area-crs');
});

test('several rows for each cell are not added up', async () => {
  const bySex = (x, y) =>
    ['T,80', 'F,41'].map((rest) => `CRS3035RES2000mN${y}E${x},${rest}`).join('\n');
  await expect(table('id,sex,OBS_VALUE', bySex)).rejects.toThrow('several rows');
});

describe('densities', () => {
  const raster = (options) =>
    northUpTiff([10, 61], 0.1, { width: 10, height: 10, at: () => 3, ...options });

  test('in degrees count by each cell’s true area, in a raster and in a table', async () => {
    const rows = range(100).map(
      (at) => `${10.05 + (at % 10) / 10},${60.05 + Math.floor(at / 10) / 10},3`,
    );
    for (const content of [
      raster({ items: { UNITTYPE: 'persons/km2' } }),
      bytes(['lon,lat,density', ...rows].join('\n')),
    ]) {
      const read = await readPopulation(content);
      expectWithin(total(read), 3 * km2(10, 60, 11, 61), 0.01);
      expect(notesOf(read)).toContain('per km²');
    }
  });

  test('are asked about if only a name suggests them, or the points form no grid', async () => {
    const zipped = zipSync({ 'nor_pd_2020.tif': raster() });
    await expect(readPopulation(zipped)).rejects.toThrow('--population-unit');
    expect(total(await readPopulation(zipped, { unit: 'count' }))).toBe(300);
    await expect(readPopulation(bytes('lon,lat,density\n10,50,3\n11,52,4'))).rejects.toThrow(
      'no grid',
    );
  });
});

test('pixels in feet, and an ASCII grid with its .prj', async () => {
  const miles = northUpTiff([2_280_000, 7_020_000], 5280, {
    width: 3,
    height: 3,
    at: () => 1,
    keys: projected(2276),
  });
  expect((await readPopulation(miles)).population.cellKm).toBeCloseTo(1.609, 2);
  const grid = 'ncols 2\nnrows 1\nxllcorner 4320000\nyllcorner 3000000\ncellsize 2000\n80 -9999\n';
  const { population } = await readPopulation(
    zipSync({ 'p.asc': bytes(grid), 'p.prj': bytes('EPSG:3035') }),
  );
  expect(population).toMatchObject({ lon: [twin.population.lon[0]], people: [80] });
});

test('a district’s people are spread over it', async () => {
  const read = await readPopulation(
    bytes(collection(feature({ EWZ: 9000 }, box(10, 50, 10.3, 50.2)))),
  );
  expectWithin(total(read), 9000, 1e-5);
  expectWithin(read.population.people.length, km2(10, 50, 10.3, 50.2), 0.1);
});

describe('class values', () => {
  const areaOf = async (...values) => {
    const features = values.map((morphology, at) =>
      feature({ morphology }, box(at, 50, at + 1, 50.1)),
    );
    return ownArea({ name: 'x', morphology: await readPolygons(bytes(collection(...features))) });
  };

  test('that match nothing give no plan of 0 sites', async () => {
    const area = new Area((await areaOf(111, 211)).data);
    expect(() => plan(preset('spanish'), { area })).toThrow('The map has the classes');
  });

  test('that are blank are counted, and refused if all are', async () => {
    expect(notesOf(await areaOf('open', ' ', null))).toContain('2 of 3 polygons have a blank');
    await expect(areaOf('', null)).rejects.toThrow('blank in every polygon');
  });
});
