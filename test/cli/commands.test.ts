import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadCommands } from '../../src/cli/commands/index.ts';
import { box, collection, feature, townData } from '../support/areas.ts';
import { workspace } from '../support/cli.ts';

const { folder, run, json, read, write } = workspace();
write('town.geojson', townData().morphology);
write('masts.csv', 'Name;Länge;Breite\nA;10,0;50,0\nA;10,0;50,0\nB;10,2;50,1\nC;x;50');
const TOWN = ['--morphology', 'town.geojson'];

test('every command has help with an example, and a row in the docs', async () => {
  const names = [...run('--help').stdout.matchAll(/^ {2}([a-z-]+)\S* \[options\]/gm)].map(
    ([, name]) => name,
  );
  expect(names.length).toBeGreaterThanOrEqual(18);
  const docs = readFileSync('docs/command-line.md', 'utf8');
  expect(run('plan', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Example:\n  hexplan plan'),
  });
  for (const name of names) {
    const [command] = await loadCommands(name);
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toContain(`Example:\n  hexplan ${name}`);
    expect(docs).toContain(`| \`${name}`);
  }
});

test('plan, solve and pathloss print tables, or only JSON', () => {
  expect(run('plan', '--preset', 'german').stdout).toMatch(
    /Urban +132\.0 +1\.72 +7\.6 +18,000 +2,354/,
  );
  expect(json('plan').classes[2]).toMatchObject({
    id: 'open',
    maxPathLossDb: expect.closeTo(137.3),
    cellRangeKm: expect.closeTo(16.1),
    cellAreaKm2: expect.closeTo(673.8, 1),
    areaKm2: 238_000,
    sites: 354,
  });
  expect(
    json('plan', '--preset', 'german', '--device', '23dbm', '--set', 'cableLossDb=1,0').totalSites,
  ).toBe(13_444);
  expect(json('solve', '--sites', '4,700').extraMarginDb).toBeCloseTo(2.903, 3);
  expect(
    json(
      'pathloss',
      '--frequency-mhz',
      '5000',
      '--distance-km',
      '1',
      '--base-height-m',
      '25',
      '--model',
      'uma-nlos',
    ).pathLossDb,
  ).toBeCloseTo(144.7641, 2);
});

test('the analyses run on any scenario', () => {
  run('save', '--preset', 'german', '--set', 'eirpDbm=23', '--out', 'handhelds.json');
  expect(json('compare', 'german', 'handhelds.json').totalSites).toEqual({
    a: 4695,
    b: 13_444,
    difference: 8749,
  });
  expect(run('margins', '--preset', 'german').stdout).toMatch(/leaves +17\.64 +15\.64 +13\.64/);
  expect(
    json(
      'sweep',
      '--scenario',
      'handhelds.json',
      '--parameter',
      'eirpDbm',
      '--from',
      '23',
      '--to',
      '31',
      '--steps',
      '2',
    ).points[1].totalSites,
  ).toBe(4695);
  expect(run('sweep').stdout).toMatch(/Antenna gain ±1 dB +3,659/);
  expect(
    json('incident', '--service', 'sd-video', '--users', '12', '--distance-km', '0.1').classes[0],
  ).toMatchObject({ maxUsers: 11, served: false });
  run('report', '--scenario', 'handhelds.json', '--language', 'de', '--out', 'plan.html');
  expect(read('plan.html')).toContain('13.444 Standorte');
});

test('check passes, and exits 1 on a wrong morphology or a changed value', () => {
  expect(run('check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('about 1.4 dB'),
  });
  expect(run('check', ...TOWN)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Urban +1,175 +\d .*MISS/),
  });
  expect(run('check', '--preset', 'german', '--set', 'cableLossDb=2').status).toBe(1);
});

test('grid and regions write what they count', () => {
  const { totalSites } = json('grid', '--out', 'grid.geojson');
  const { features } = JSON.parse(read('grid.geojson'));
  expect(features).toHaveLength(totalSites);
  expect(Object.keys(features[0].properties)).toEqual(
    expect.arrayContaining([
      'siteId',
      'morphology',
      'lon',
      'lat',
      'cellRangeKm',
      'h3',
      'state',
      'district',
    ]),
  );
  run('regions', '--level', 'district', '--out', 'districts.csv');
  const rows = read('districts.csv').trim().split('\r\n').slice(1);
  expect([rows.length, rows.reduce((sum, row) => sum + Number(row.split(',')[2]), 0)]).toEqual([
    402,
    totalSites,
  ]);
});

test('another area is planned with its own land and regions', () => {
  expect(json('regions', '--area', 'spain', '--level', 'district').regions).toHaveLength(52);
  write('land.geojson', collection(feature({}, box(20, 69.7, 21, 70.1))));
  write('people.csv', 'lon,lat,population\n20.5,69.9,90000');
  const { classes } = json(
    'morphology',
    '--boundary',
    'land.geojson',
    '--population',
    'people.csv',
    '--urban-percent',
    '2',
    '--out',
    'north.geojson',
  );
  expect(classes[0].areaKm2 / classes.reduce((sum, { areaKm2 }) => sum + areaKm2, 0)).toBeCloseTo(
    0.02,
    3,
  );
  expect(json('plan', '--morphology', 'north.geojson').classes[0].areaKm2).toBeCloseTo(
    classes[0].areaKm2,
    1,
  );
});

test('sites are cleaned, accounted for, measured, and kept in a project', () => {
  expect(json('sites', 'masts.csv', '--out', 'masts.geojson', '--rows', 'rows.csv')).toMatchObject({
    rowsRead: 4,
    sites: 2,
    merged: 1,
    rejected: 1,
  });
  expect(read('rows.csv')).toMatch(/3,merged[^]*5,rejected/);
  const direct = json(
    'coverage',
    ...TOWN,
    '--sites',
    'masts.geojson',
    '--top',
    '1',
    '--out',
    'gaps.geojson',
  );
  expect(direct.classes[0].areaShare).toBeCloseTo((Math.PI * 2.429 ** 2) / 119.6, 2);
  run('save', ...TOWN, '--sites', 'masts.csv', '--out', 'town.hexplan');
  expect(json('coverage', '--project', 'town.hexplan').classes).toEqual(direct.classes);
});

test('optimise gives the same sites on any number of threads', () => {
  // Small cells, so that the town has enough sites to be cut into strips.
  const optimised = (threads, ...args) => {
    const result = run(
      'optimise',
      ...TOWN,
      '--set',
      'extraMarginDb=22',
      '--effort',
      '0.05',
      '--threads',
      threads,
      '--out',
      'best.csv',
      ...args,
    );
    expect(result).toMatchObject({ status: 0, stderr: expect.not.stringContaining('reaching') });
    return read('best.csv');
  };
  expect(optimised('1').split('\n').length).toBeGreaterThan(400);
  expect(optimised('3')).toBe(optimised('1'));
  write('many.csv', read('best.csv'));
  const reuse = ['--candidates', 'many.csv', '--target', '0.9'];
  expect(optimised('3', ...reuse)).toBe(optimised('1', ...reuse));
  expect(run('optimise', ...TOWN, '--candidates', 'masts.csv', '--effort', '0.05')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the most is'),
  });
});

describe('a fault in the input is one line and exit code 2', () => {
  test.each([
    ['plan --set eirpDbm=99', 'eirpDbm is 99, but must be a number from -30 to 70 dBm'],
    ['plan --set eirp=23', 'Did you mean eirpDbm'],
    ['plan --set forest.eirpDbm=23', 'no class "forest"'],
    ['plan --set eirpDbm', 'key=value'],
    ['plan --preset french', 'one of spanish, spanish-4700, german, german-99'],
    ['plan --scenario nothing.json', 'nothing.json: no such file'],
    ['plan --scenario town.geojson', 'not a Hexplan scenario'],
    ['plan --area mars', 'one of germany, spain'],
    ['plan --unheard-of', 'unknown option'],
    [
      'pathloss --frequency-mhz 700 --distance-km -1',
      '--distance-km is -1, but must be a number from 0.001',
    ],
    ['solve --sites 2', 'No extra margin'],
    ['grid --morphology masts.csv', 'Polygons must be'],
    ['grid --region Bayer', '"Bayern"'],
    ['grid --out grid.shp', '.geojson, .csv, .kml'],
    ['grid --out nowhere/grid.geojson', 'no such file or folder'],
    ['optimise --target 99', '--target is 99'],
  ])('%s', (line, message) => {
    const { status, stdout, stderr } = run(...line.split(' '));
    expect({ status, stdout, lines: stderr.trim().split('\n') }).toEqual({
      status: 2,
      stdout: '',
      lines: [expect.stringContaining(message)],
    });
  });

  test('and leaves an existing file as it was', () => {
    write('kept.geojson', 'before');
    expect(run('grid', '--set', 'extraMarginDb=45', '--out', 'kept.geojson').stderr).toMatch(
      /needs [\d,]{7,} sites/,
    );
    expect([
      read('kept.geojson'),
      readdirSync(folder).filter((name) => name.endsWith('.part')),
    ]).toEqual(['before', []]);
  });
});
