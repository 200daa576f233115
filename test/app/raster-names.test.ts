import { expect, test } from 'vitest';
import { withoutPaperwork } from '../../src/app/drop/folders.ts';
import { meaningOf } from '../../src/app/steps/land/terrain/names.ts';

test.each([
  ['N50E007.SRTMGL1.hgt.zip', 'terrain'],
  ['Copernicus_DSM_COG_10_N50_00_E007_00_DEM.tif', 'terrain'],
  ['dgm200_utm32s.asc', 'terrain'],
  ['tiles/10/533/345.png', 'terrain'],
  ['terrain/ESA_WorldCover_10m_2021_v200_N48E006_Map.tif', 'landCover'],
  ['U2018_CLC2018_V2020_20u1.tif', 'landCover'],
  ['GHS_POP_E2020_GLOBE.tif', 'population'],
  ['deu_ppp_2020.tif', 'population'],
  ['demo.tif', undefined],
  ['poppenhausen.tif', undefined],
])('%s holds %s', (name, meaning) => expect(meaningOf(name)).toBe(meaning));

test('a folder of rasters loses its paperwork, and any other only its hidden files', () => {
  const kept = (...names) =>
    withoutPaperwork(names.map((name) => ({ name }))).map(({ name }) => name);
  expect(kept('a/1.asc', 'a/1.prj', 'a/licence.txt', 'a/._1.asc')).toEqual(['a/1.asc', 'a/1.prj']);
  expect(kept('a/masts.csv', 'a/.DS_Store')).toEqual(['a/masts.csv']);
});
