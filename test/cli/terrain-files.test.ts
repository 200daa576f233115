import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { hgt } from '../support/terrain-files.ts';
import { northUpTiff } from '../support/tiff.ts';

const { folder, run, json, write } = workspace();
mkdirSync(join(folder, 'dem/south'), { recursive: true });
write('dem/south/N00W001.hgt.zip', zipSync({ 'N00W001.hgt': hgt([-1, 0], (lon) => -1200 * lon) }));
write('dem/licence.txt', 'Free to use');
write('fine.asc', 'ncols 2\nnrows 2\nxllcorner 499900\nyllcorner -100\ncellsize 100\n7 7\n7 7\n');
write('fine.prj', 'EPSG:32631');

test('terrain --at reads a folder, and a file with the .prj beside it', () => {
  const heightAt = (at) =>
    json('terrain', '--terrain', 'dem', '--terrain', 'fine.asc', '--at', at).heightM;
  expect(['-0.25,0.5', '3,0'].map(heightAt)).toEqual([300, 7]);
});

test.each([1, 2, 3])('floats under predictor %d survive Node’s own zlib', (predictor) => {
  const at = (column, row) => 100.25 + 7 * column + row;
  const layout = { type: 'Float32', compression: 8, predictor, width: 40, height: 30, at };
  write('floats.tif', northUpTiff([10, 50], 0.01, layout));
  expect(json('terrain', '--terrain', 'floats.tif', '--at', '10.125,49.945').heightM).toBe(
    at(12, 5),
  );
});

test.each([
  [['--terrain', 'dem', '--at', '5,5'], 'outside the files'],
  [['--terrain', 'dem', '--at', '5'], 'longitude and latitude'],
  [['--terrain', 'nowhere', '--at', '5,5'], 'nowhere: no such file'],
])('terrain %j is refused', (args, cause) => {
  expect(run('terrain', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
});

test('land cover gives the classes', () => {
  const at = (x, y) => (Math.hypot(x - 50, y - 50) < 12 ? 50 : 40);
  write('cover.tif', northUpTiff([20, 0.2], 0.003, { width: 100, height: 100, type: 'Uint8', at }));
  const { classes } = json('morphology', '--land-cover', 'cover.tif');
  expect(classes.map(({ id }) => id)).toEqual(['urban', 'suburban', 'open']);
  expect(json('plan', '--morphology', 'cover.tif').classes[0].areaKm2).toBe(classes[0].areaKm2);
});
