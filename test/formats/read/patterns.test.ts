import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  gainDbi,
  messageText,
  mount,
  preset,
  projectJson,
  readPattern,
  readPatterns,
  readProject,
} from '../../../src/index.ts';
import { antennaFor } from '../../../src/network/sectors/antennas.ts';
import { patternFigures } from '../../../src/radio/antennas/figures.ts';
import { msi } from '../../support/antennas.ts';
import { bytes } from '../../support/areas.ts';

const SHARED = '../shared/data/antennas';
const read = (text) => readPattern(bytes(text));
const range = (from, count, step = 1) => Array.from({ length: count }, (_, at) => from + at * step);
const comma = (value) => value.toFixed(2).replace('.', ',');

test.each([
  ['CRLF and tabs', { newline: '\r\n', row: (deg, db) => `${deg}.0\t${db}` }],
  ['right-aligned columns', { row: (deg, db) => `  ${deg.toFixed(2)}    ${db.toFixed(2)} ` }],
  [
    'decimal commas',
    { header: ['GAIN 17,15 dBi'], row: (deg, db) => `${comma(deg)} ${comma(db)}` },
  ],
  ['semicolons', { header: ['Gain;15;;'], row: (deg, db) => `${deg};${comma(db)};` }],
  ['commas between the columns', { row: (deg, db) => `${deg},${db}` }],
  ['a gain without a unit', { header: ['gain 15'] }],
  [
    'the unit before the gain',
    { header: ['# export', 'GAIN (dBi): 17.15', 'Horizontal width 45'] },
  ],
  ['negative tables', { row: (deg, db) => `${deg} ${-db}` }],
  ['angles from -180°', { angles: range(-180, 360) }],
  ['a closing row', { angles: range(0, 361) }],
  ['half degrees', { angles: range(0, 720, 0.5) }],
  ['uneven steps', { angles: [...range(0, 60), ...range(60, 24, 10), ...range(300, 60)] }],
])('a pattern with %s', (_, dialect) => {
  const panel = mount(read(msi(dialect)).pattern, 0);
  expect(gainDbi(panel, 30, 4)).toBeCloseTo(17.15 - 3, 6);
  expect(gainDbi(panel, -30, -1)).toBeCloseTo(17.15 - 6 - 5, 6);
});

test('a gain without a unit is said to be dBd', () => {
  expect(messageText(read(msi({ header: ['GAIN 15'] })).notes[0])).toMatch(/dBd: 17.15 dBi/);
});

const lines = msi().split('\n');
test.each([
  ['text in a row', lines.with(20, '15 abc'), /Line 21 has "15 abc"/],
  ['text for a row', lines.with(20, 'oops'), /Line 21 has "oops"/],
  ['a row with one number', lines.with(20, '15,0'), /Line 21 has "15,0"/],
  ['a missing row', lines.toSpliced(20, 1), /Line 21 .* promises 360 rows, and it has 359/],
  ['a repeated angle', lines.with(20, '14 1.4'), /Line 21 has the angle 14 after 14/],
  ['a gain above the peak', lines.with(20, '15 -7'), /Line 21 has -7/],
  ['a cut-off end', lines.slice(0, 500), /Line 500 .* it has 134/],
  ['no vertical table', lines.slice(0, 365), /Line 365 .* no table VERTICAL/],
  ['an unreadable gain', lines.with(2, 'GAIN high'), /Line 3 has "high"/],
  ['no gain', lines.toSpliced(2, 1), /Line 4 .* GAIN/],
  ['two patterns', [...lines, ...lines], /Line 730 repeats GAIN/],
  ['no pattern', ['lon,lat', '7,50'], /not an MSI/],
])('%s is refused', (_, broken, fault) => {
  expect(() => read(broken.join('\n'))).toThrow(fault);
});

test('in a folder, other files are passed over, and a broken one counts only when it is named', () => {
  const library = readPatterns([
    { name: 'maker/good.txt', bytes: bytes(msi()) },
    { name: 'maker/bad.msi', bytes: bytes(lines.with(0, 'NAME Bad').with(9, '4 x').join('\n')) },
    { name: 'maker/notes.txt', bytes: bytes('Horizontal and vertical cuts') },
    { name: 'maker/logo.png', bytes: Uint8Array.of(137, 1, 2, 3) },
  ]);
  expect(library.named).toHaveLength(1);
  expect(antennaFor(library, 'panel-65').file).toBe('good.txt');
  expect(() => antennaFor(library, 'bad')).toThrow(/maker\/bad.msi: Line 10/);
});

test('a folder says once what it assumed, and a project keeps its patterns', async () => {
  const bare = bytes(msi({ header: ['GAIN 15'] }));
  const antennas = readPatterns(['a.msi', 'b.msi'].map((name) => ({ name, bytes: bare })));
  expect(antennas.notes.map(messageText)).toEqual([
    'Pattern files like a.msi (2): The gain names no unit and was read as dBd: 17.15 dBi.',
  ]);
  const saved = projectJson({
    scenario: preset('spanish'),
    area: 'germany',
    lists: [],
    activeList: null,
    antennas,
  });
  expect((await readProject(bytes(saved))).antennas.named).toHaveLength(2);
});

test.skipIf(!existsSync(SHARED)).each([
  ['80010664_0821_x_co_m45_02t.msi', 14.34, 69, 16, 2],
  ['B800A065-18-4E.pln', 15.75, 67, 12, 4],
  ['SV460-SF2SNM_0890_00T.msi', 17.15, 15, 28, 0],
  ['733359_0902_X_CO.msi', 16.65, 98, 6.6, 6],
  ['729265_0948_X_CO.msi', 10.15, 170, 19, 0],
  ['LTE-L_1960MHz_P1.txt', 3.43, 151, 62, 20],
  ['AIR6488_B42D_dlMacro_H0_V0_3600_PWR.msi', 15.4, 63, 9, 0],
])('%s has its published figures', (file, peakDbi, ...anglesDeg) => {
  const { pattern } = readPattern(readFileSync(`${SHARED}/${file}`));
  const { horizontalWidthDeg, verticalWidthDeg, tiltDeg } = patternFigures(pattern);
  expect(pattern.gainDbi).toBe(peakDbi);
  [horizontalWidthDeg, verticalWidthDeg, tiltDeg].forEach((angleDeg, at) =>
    expect(Math.abs(angleDeg - anglesDeg[at]), String(angleDeg)).toBeLessThanOrEqual(1),
  );
});

test('a line of its own may give the gain’s unit', () => {
  expect(read(msi({ header: ['GAIN 17', 'GAIN_UNIT dBi'] }))).toMatchObject({
    pattern: { gainDbi: 17 },
    notes: [],
  });
});

test('relative field strength is not taken for attenuation', () => {
  const field = msi({ row: (deg, db) => `${deg} ${10 ** (-db / 20)}` });
  expect(() => read(field)).toThrow(/from 0 to 1/);
});

test('angles that count from elsewhere get a note', () => {
  const { notes } = read(
    msi({ angles: range(0, 360), row: (deg) => `${deg} ${Math.min(25, Math.abs(deg - 90))}` }),
  );
  expect(messageText(notes[0])).toMatch(/far from 0°/);
});
