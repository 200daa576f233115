import { expect, test } from 'vitest';
import { Area, compareSites, coverage, networkOf, preset } from '../../src/index.ts';
import { box, collection, feature, sitesAt, town, townData } from '../support/areas.ts';
import { workspace } from '../support/cli.ts';
import { expectWithin } from '../support/geometry.ts';

const scenario = preset('spanish');
const on = (area, ...points) => networkOf(scenario, area, sitesAt(...points));

test('a moved site wins and loses its disc less the lens that both share', () => {
  const area = new Area({
    name: 'Plain',
    credits: [],
    morphology: collection(feature({ morphology: 'open' }, box(9.4, 49.6, 10.6, 50.4))),
  });
  const [before, after] = [on(area, [9.9, 50]), on(area, [10.1, 50])];
  const radius = before.plan.classes[2].cellRangeKm;
  const apart = Math.hypot(
    after.sites.xKm[0] - before.sites.xKm[0],
    after.sites.yKm[0] - before.sites.yKm[0],
  );
  const lens =
    2 * radius ** 2 * Math.acos(apart / (2 * radius)) -
    (apart / 2) * Math.sqrt(4 * radius ** 2 - apart ** 2);
  const result = compareSites(before, after);
  expectWithin(result.wonKm2, Math.PI * radius ** 2 - lens, 0.002);
  expectWithin(result.lostKm2, Math.PI * radius ** 2 - lens, 0.002);
  expect(result.wonPeople).toBeNull();
  expectWithin(
    compareSites(before, on(area, [9.9, 50], [10.1, 50]), { sitesInReach: 2 }).wonKm2,
    lens,
    0.002,
  );
});

test('classes and regions add up, and the balance is the difference in coverage', () => {
  const area = town();
  const [before, after] = [on(area, [9.7, 49.9], [10, 50]), on(area, [10.3, 50.2])];
  const result = compareSites(before, after);
  const total = (items, measure) => items.reduce((sum, item) => sum + measure(item), 0);
  for (const key of ['wonKm2', 'lostKm2', 'wonPeople', 'lostPeople'])
    for (const parts of [result.classes, result.regions.state])
      expectWithin(
        total(parts, (part) => part[key]),
        result[key],
        1e-3,
      );
  expect(result.regions.state[0]).toMatchObject({ name: 'West', wonKm2: 0 });

  const [had, has] = [coverage(before), coverage(after)];
  const land = total(area.classIds, (id) => area.areaKm2(id));
  const people = total(area.classIds, (id) => area.inhabitants(id));
  expect((result.wonKm2 - result.lostKm2) / land).toBeCloseTo(has.areaShare - had.areaShare, 3);
  expect((result.wonPeople - result.lostPeople) / people).toBeCloseTo(
    has.populationShare - had.populationShare,
    2,
  );
});

test('sites on different areas are refused', () => {
  expect(() => compareSites(on(town(), [10, 50]), on(town([12, 50]), [12, 50]))).toThrow(
    'only on one area',
  );
});

const cli = workspace();

test('the command compares two lists, and needs at least one', () => {
  cli.write('town.geojson', townData().morphology);
  cli.write('one.csv', 'lon,lat\n10,50');
  cli.write('two.csv', 'lon,lat\n10,50\n10.3,50.2');
  const args = ['compare-sites', '--morphology', 'town.geojson'];
  const result = cli.json(...args, '--sites', 'two.csv', '--against', 'one.csv');
  expect(result).toMatchObject({ sites: { before: 1, after: 2 }, lostKm2: 0 });
  expect(result.wonKm2).toBeGreaterThan(300);
  expect(cli.run(...args).status).toBe(2);
});
