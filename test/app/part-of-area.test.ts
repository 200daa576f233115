import { expect, test } from 'vitest';
import { partOfArea } from '../../src/app/engine/part-of-area.ts';
import { Area } from '../../src/geo/area.ts';
import { loadArea } from '../../src/node.ts';

const { data: germany } = await loadArea('germany');
const namesAt = ({ regions }, level) =>
  regions[level].features.map(({ properties }) => properties.name);

test.each([
  ['state', 'Rheinland-Pfalz', 19_858, 36],
  ['district', 'Ahrweiler', 787, 1],
])('the %s %s has its official area, and only its own regions', (level, name, km2, districts) => {
  const { id } = germany.regions[level].features.find(
    ({ properties }) => properties.name === name,
  ).properties;
  const area = new Area(partOfArea(germany, level, id));
  const landKm2 = area.classIds.reduce((total, own) => total + area.areaKm2(own), 0);
  expect(landKm2 / km2).toBeCloseTo(1, 1);
  expect(area.isReportArea).toBe(false);
  expect(namesAt(area.data, 'state')).toEqual(['Rheinland-Pfalz']);
  expect(namesAt(area.data, 'district')).toHaveLength(districts);
  expect(namesAt(germany, 'state')).toHaveLength(16);
});
