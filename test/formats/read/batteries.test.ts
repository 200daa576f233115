import { expect, test } from 'vitest';
import { networkOf, preset, readSites, writeSites } from '../../../src/index.ts';
import { district } from '../../support/ground.ts';

const read = (text, options) => readSites(new TextEncoder().encode(text), options);
const listWith = (header, cells, options) =>
  read(
    [`lon;lat;${header}`, ...cells.map((cell, row) => `9.${row + 1}1;51.2${row};${cell}`)].join(
      '\n',
    ),
    options,
  );

test.each([
  ['battery_hours', ['4', '0', '', '2,5'], [4, 0, null, 2.5]],
  ['Akkulaufzeit', ['4 Std.', '90 min', '2 Tage', '1:30', 'keine'], [4, 1.5, 48, 1.5, 0]],
  ['USV (min)', ['30', '2 h'], [0.5, 2]],
  ['Überbrückungszeit [h]', ['72'], [72]],
  ['Battery backup time (sec)', ['7200', '1800'], [2, 0.5]],
  ['Battery backup (hh:mm)', ['04:30', '4h30', '1 h 15 min'], [4.5, 4.5, 1.25]],
  ['Min. battery hours', ['4'], [4]],
  ['USV (min)', ['45:00', '1,440'], [null, null]],
  ['battery_hours', ['1,200', '1.333'], [null, 1.333]],
  ['Installed battery hours at 100% load', ['4'], [4]],
  ['Secondary battery time', ['4'], [4]],
  ['Battery (%)', ['80'], undefined],
  ['Battery install time', ['2019'], undefined],
  ['Backup (days)', ['3'], [72]],
  ['Battery capacity (Ah)', ['100'], undefined],
  ['Battery life (years)', ['10'], undefined],
  ['Battery', ['yes'], undefined],
])('%s', async (header, cells, hours) => {
  const { sites } = await listWith(header, cells);
  expect(sites.batteryHours).toEqual(hours);
  expect(sites.heightM.every((heightM) => heightM === null)).toBe(true);
});

test('what cannot be read is named and left open', async () => {
  const { sites, report } = await listWith('battery_h', ['4', '-2', '100 Ah', '2-4']);
  expect(sites.batteryHours).toEqual([4, null, null, null]);
  expect(report.notes.at(-1).values).toMatchObject({ count: 3, numbers: '3, 4, 5' });
});

test('the column can be chosen or left out, and a site’s shortest battery counts', async () => {
  expect((await listWith('x7', ['4'], { batteryColumn: 'x7' })).sites.batteryHours).toEqual([4]);
  expect(
    (await listWith('battery_h', ['4'], { batteryColumn: null })).sites.batteryHours,
  ).toBeUndefined();
  const { sites } = await read('lon,lat,battery_h\n9.1,51.1,8\n9.1,51.1,\n9.1,51.1,3\n');
  expect(sites.batteryHours).toEqual([3]);
});

test.each(['csv', 'geojson', 'kml'])('battery hours come back from %s', async (format) => {
  const sites = {
    ...district.sites,
    batteryHours: district.sites.batteryHours.with(0, null).with(1, 0),
  };
  const text = [...writeSites(networkOf(preset('spanish'), district.area, sites), format)].join('');
  expect((await read(text)).sites.batteryHours).toEqual(sites.batteryHours);
});
