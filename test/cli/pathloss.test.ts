import { expect, test } from 'vitest';
import { readProfile } from '../../src/formats/read/profile-file.ts';
import { bytes } from '../support/areas.ts';
import { workspace } from '../support/cli.ts';

const { run, json, write } = workspace();
const lists = {
  distanceKm: [0, 1, 2, 3, 4, 5, 6],
  heightM: Array(7).fill(0),
  clutterHeightM: Array(7).fill(15),
};
const path = { ...lists, frequencyMhz: 700, txHeightM: 35, rxHeightM: 1.5 };

test('a profile gives its loss, and flags override its frequency and heights', () => {
  const file = write('path.json', { id: 'level', ...path });
  expect(json('pathloss', '--model', 'p1812', '--profile', file).pathLossDb).toBeCloseTo(131.8, 1);
  const high = ['--base-height-m', '300', '--mobile-height-m', '90', '--frequency-mhz', '1000'];
  expect(run('pathloss', '--profile', file, ...high).stdout).toMatch(
    /^107\.97 dB\n\n6\.00 km, within/,
  );
});

test('a profile is read as people type it', () => {
  const typed = {
    profile: lists,
    ' FrequencyMHz': '700 MHz',
    txHeightM: '35',
    rxHeightM: '1,5',
    polarization: 'Vertical',
  };
  expect(readProfile(bytes(`\uFEFF${JSON.stringify(typed)}`))).toEqual({
    ...path,
    polarisation: 'vertical',
  });
});

test.each([
  [{ ...path, clutterHeight: [] }, [], 'bad.json: A profile has no key "clutterHeight"'],
  [{ ...path, heightM: [0, 0, 'n/a', 0, 0, 0, 0] }, [], 'bad.json: heightM[2] is "n/a"'],
  [[], [], 'A profile is a JSON object'],
  [path, ['--model', 'hata'], 'Only --model p1812'],
  [path, ['--distance-km', '3'], 'cannot be used with'],
])('fault %# is one message and exit code 2', (content, flags, message) => {
  const result = run('pathloss', '--profile', write('bad.json', content), ...flags);
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('each kind of model names the flag that it lacks', () => {
  expect(run('pathloss', '--model', 'p1812').stderr).toContain('--profile');
  expect(run('pathloss', '--frequency-mhz', '700').stderr).toContain('--distance-km');
});
