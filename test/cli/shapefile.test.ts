import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { zippedShapefile } from '../support/shapefile.ts';

const { json, write } = workspace();

test('a loose Shapefile is read with the parts beside it', () => {
  const zip = zippedShapefile([[500_000, 5_538_631]], [{ NAME: 'A' }], 'EPSG:25832');
  for (const [path, content] of Object.entries(unzipSync(zip))) write(path.slice(5), content);
  write('Other.prj', 'EPSG:25833');
  expect(json('sites', 'Layer.SHP')).toMatchObject({
    crs: 'EPSG:25832',
    headers: ['X', 'Y', 'NAME'],
    sites: 1,
  });
});
