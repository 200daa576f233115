// What a script without types gets wrong.
import { expect, test } from 'vitest';
import {
  networkOf,
  optimise,
  preset,
  projectJson,
  readMeasurements,
  readProject,
  readSites,
} from '../../../src/index.ts';
import { district } from '../../support/ground.ts';

const bytes = new TextEncoder().encode('name,lon,lat,height,level\nA,9.4,51,100,-80');

test('a file may be an ArrayBuffer, and not its name', async () => {
  expect((await readSites(bytes.buffer)).sites.lon).toEqual([9.4]);
  await expect(readSites('masts.csv')).rejects.toMatchObject({ field: 'content' });
});

test.each([
  [readSites, 'heightUnit', 'feet'],
  [readSites, 'tiltSign', 'negative'],
  [readSites, 'axes', 'swap'],
  [readMeasurements, 'level', 'RSRP'],
])('a misspelt choice is refused: %#', async (read, field, value) => {
  await expect(read(bytes, { [field]: value })).rejects.toMatchObject({ code: 'bad-value', field });
});

test('sites need only positions, and sound ones', () => {
  const placed = (sites) => networkOf(preset('spanish'), district.area, sites).sites;
  expect(placed({ lon: [9.4], lat: [51] })).toMatchObject({ heightM: [null], name: [''] });
  expect(() => placed([{ lon: 9.4, lat: 51 }])).toThrow('two lists');
  expect(() => placed({ lon: [NaN], lat: [51] })).toThrow('sites[0]');
  expect(() => placed({ lon: [9.4], lat: [51], heightM: [-5] })).toThrow('sites.heightM[0] is -5');
});

test('so do the optimiser’s', async () => {
  const keep = { lon: [9.4], lat: [51] };
  const { sites } = await optimise(preset('spanish'), district.area, {
    sites: 2,
    effort: 0.1,
    keep,
  });
  expect(sites.role).toEqual(['kept', 'new']);
});

test('a project opens again, whatever form its sites had', () => {
  const [scenario, bare] = [preset('spanish'), { lon: [9.4], lat: [51] }];
  const lists = [bare, networkOf(scenario, district.area, bare).sites].map((sites) => ({
    name: 'A',
    sites,
    off: [],
  }));
  const saved = projectJson({ scenario, area: 'germany', lists, activeList: 0 });
  for (const { sites } of readProject(new TextEncoder().encode(saved)).lists)
    expect(sites).toEqual({ ...bare, heightM: [null], name: [''] });
});
