import { expect, test } from 'vitest';
import { calibrate, messageText } from '../../../src/index.ts';
import { withAntennas } from '../../../src/network/network.ts';
import { csv, farNetwork, placesAround, readText } from '../../support/drive-tests.ts';

const places = placesAround(30, { fromKm: 2 });
const LOSS_DB = 130;

async function lossesFrom(header, cells, options = {}, network = farNetwork()) {
  const { residuals } = calibrate(
    network,
    await readText(csv(header, places, cells), options),
    options,
  );
  return [...new Set(residuals.map(({ measuredDb }) => Math.round(10 * measuredDb) / 10))];
}

test.each([
  ['RSSI', -80, { eirpDbm: 50 }],
  ['level', -77, { eirpDbm: 50, level: 'total', receiverGainDb: 3 }],
  // 600 subcarriers are 27.8 dB.
  ['RSRP (dBm)', -107.78, { eirpDbm: 50, blocks: 50 }],
  // The budget has 43 dBm into 16 dBi, over 25 blocks.
  ['rsrp', -95.77, { powerFromBudget: true }],
  // 1 kW EIRP gives 104.8 dBµV/m at 1 km in free space, where the loss at 700 MHz is 89.35 dB.
  ['Field strength (dBµV/m)', 104.77 - (LOSS_DB - 89.35), { eirpDbm: 60 }],
])('%s of %d with %j is the same loss', async (header, value, options) => {
  expect(await lossesFrom(header, () => value, options)).toEqual([LOSS_DB]);
});

test.each([
  ['received_power', '-80', {}, 'level'],
  ['rssi,technology', '-80,LTE', { eirpDbm: 50 }, 'level'],
  ['rsrp', '-80', {}, 'eirpDbm'],
  ['loss,site', '120,Elsewhere', {}, 'sites'],
])('%s of %s with %j asks for %s', async (header, cells, options, field) => {
  await expect(lossesFrom(header, () => cells, options)).rejects.toMatchObject({
    code: 'ambiguous',
    field,
  });
});

const SECTORS = [0, 120, 240].map((azimuthDeg, index) => ({
  azimuthDeg,
  electricalTiltDeg: 0,
  eirpDbm: 55 + index,
  name: String(256 * 1032 + index),
}));
const sectored = withAntennas(farNetwork({ heightM: [1.5], sectors: [SECTORS] }), { all: '3gpp' });

test('each row is tied to its cell, and that cell’s power and pattern are taken out', async () => {
  const cells = (place) => {
    const cell = places.indexOf(place) % 3;
    const offDeg = ((place.bearingDeg - 120 * cell + 540) % 360) - 180;
    const patternDb = Math.min(25, 12 * (offDeg / 70) ** 2);
    return `${55 + cell - 24.77 - patternDb - LOSS_DB},LTE,1032,${cell}`;
  };
  expect(await lossesFrom('RSRP,tech,eNB ID,Cell ID', cells, {}, sectored)).toEqual([LOSS_DB]);
});

test('a cell that the list lacks is not given to another sector of its site', async () => {
  const cells = (place) => `120,${256 * 1032 + (places.indexOf(place) % 2) * 21}`;
  const node = farNetwork({ name: ['1032'], sectors: [SECTORS] });
  const { fit } = calibrate(node, await readText(csv('loss,ECI', places, cells)));
  expect(fit).toMatchObject({ points: 15, leftOut: [{ rows: 15 }] });
});

test.each(['PCI', 'site,PCI'])('%s finds a sector, with a PCI under 10 too', async (header) => {
  const sectors = [SECTORS.map((sector, index) => ({ ...sector, name: String(9 + index) }))];
  const cells = () => (header === 'PCI' ? '120,9' : '120,Far,9');
  const measured = await readText(csv(`loss,${header}`, places, cells));
  expect(calibrate(farNetwork({ sectors }), measured).bySite).toMatchObject([{ name: 'Far 9' }]);
});

test.each([
  ['Band', ['B20', 'B3'], 'B3'],
  ['Channel', [6300, 1300], '1300'],
  ['ARFCN', [6300, 1300], '1800'],
  ['Carrier (MHz)', [806, 1815], '1800'],
  ['EARFCN', [9485, 6400], '800'],
])('carriers under "%s" are not mixed', async (header, carriers, band) => {
  const cells = (place) =>
    places.indexOf(place) % 3 ? `-80,${carriers[0]}` : `-90,${carriers[1]}`;
  const measured = await readText(csv(`RSRP,${header}`, places, cells));
  expect(() => calibrate(farNetwork(), measured, { eirpDbm: 50 })).toThrow('--band');
  expect(calibrate(farNetwork(), measured, { eirpDbm: 50, band }).fit.points).toBe(10);
});

test('options that the measurements have no use for are named', async () => {
  const measured = await readText(csv('loss,site', places, () => '120,Far'));
  const { warnings } = calibrate(farNetwork(), measured, { floorDbm: -100, site: 'Far' });
  expect(warnings.map(({ message }) => message).join()).toContain('--floor-dbm, --site');
});

test('a loss between isotropic antennas keeps its value', async () => {
  expect(await lossesFrom('loss', () => LOSS_DB, { level: 'basic-loss' }, sectored)).toEqual([
    LOSS_DB,
  ]);
  expect((await lossesFrom('loss', () => LOSS_DB, {}, sectored)).length).toBeGreaterThan(10);
});

const two = farNetwork({
  lon: [-3, -3.2],
  lat: [57, 57],
  heightM: [35, 35],
  name: ['BTS 1', 'BTS 2'],
});

test('rows that name no site are not guessed at', async () => {
  const measured = await readText(csv('loss', places, () => LOSS_DB));
  expect(() => calibrate(two, measured)).toThrow('--site NAME');
  expect(calibrate(two, measured, { site: 'bts_02' }).bySite).toMatchObject([
    { name: 'BTS 2', points: 30 },
  ]);
  const nearer = places.filter(({ lon }) => lon > -3.1).length;
  expect(calibrate(two, measured, { site: 'nearest' }).bySite).toContainEqual(
    expect.objectContaining({ name: 'BTS 1', points: nearer }),
  );
});

test('one band is chosen, and every row is accounted for', async () => {
  const rows = ['120,BTS_01,806', '120,BTS_02,1815', '120,BTS_03,806', ',BTS_01,806', '120,,806'];
  const measured = await readText(
    `${csv('loss,site,frequency', places, (place) => rows[places.indexOf(place) % 5])}\n-3,57,60,BTS_01,806\n0,0,120,BTS_01,806`,
  );
  expect(() => calibrate(two, measured)).toThrow('806, 1815');
  const { fit } = calibrate(two, measured, { band: '800' });
  expect(fit).toMatchObject({ rowsRead: 32, points: 6 });
  expect(
    Object.fromEntries(fit.leftOut.map(({ reason, rows: count }) => [messageText(reason), count])),
  ).toEqual({
    'has no level': 6,
    'is at 0, 0, which stands for a missing position': 1,
    'is of another band': 6,
    'is of a site or cell that the list lacks: "BTS_03"': 6,
    'names no site or cell': 6,
    'lies within 20 m of its site': 1,
  });
});

test('a file and a list that disagree on a site are refused', async () => {
  const measured = await readText(
    `Site name: Far\nSite latitude: 57.1\nSite longitude: -3\n${csv('loss', places, () => LOSS_DB)}`,
  );
  expect(() => calibrate(farNetwork(), measured)).toThrow('11.1 km apart');
});
