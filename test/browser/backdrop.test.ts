import { expect, onTestFinished, test } from 'vitest';
import { collection } from '../support/areas.ts';
import { tileServer, vectorArchive } from '../support/base-tiles.ts';
import { inBrowser } from '../support/browser.ts';

const RIVER = {
  ...collection({
    type: 'Feature',
    properties: { name: 'River' },
    geometry: {
      type: 'LineString',
      coordinates: [
        [500_000, 5_540_000],
        [560_000, 5_700_000],
      ],
    },
  }),
  crs: { type: 'name', properties: { name: 'EPSG:25832' } },
};

inBrowser('the backdrop', (open) => {
  test('takes lines and a PMTiles file, refuses a cut-off one, and survives a reload', async () => {
    const user = await open('#tab=backdrop');
    const archive = vectorArchive({
      vector_layers: [{ id: 'roads' }],
      attribution: '<b>Test</b> roads',
    });
    await user.drop('cut.pmtiles', archive.subarray(0, -5));
    expect(await user.alert()).toContain('cut.pmtiles is not a whole PMTiles file');
    await user.dropAll({ 'river.geojson': RIVER, 'roads.pmtiles': archive });
    await expect.poll(() => user.shapes('basemap-roads')).toBeGreaterThan(0);

    await user.page.reload();
    await expect.poll(() => user.shapes('basemap-roads')).toBeGreaterThan(0);
    const start = () =>
      user.onMap(
        ({ map }) =>
          map.queryRenderedFeatures({ layers: ['overlay-0-lines'] })[0]?.geometry.coordinates[0][0],
      );
    await expect.poll(start).toBeCloseTo(9, 1);
    expect(await user.page.locator('.credits').textContent()).toContain('· Test roads');
    await user.tab('Share');
    const project = await user.download('Save project');
    await user.page.goBack();
    await user.button('Remove river').click();
    await expect.poll(() => user.shapes('overlay-0-lines')).toBe(0);
    await user.dropAll({ 'a.hexplan': project, 'b.hexplan': project });
    await user.page.getByText('Opened b.hexplan').waitFor();
    await expect.poll(start).toBeCloseTo(9, 1);
    expect(await user.button('Remove river').count()).toBe(1);
  });

  test('asks a tile URL only when told to, names its host first, and forgets it', async () => {
    const server = await tileServer();
    onTestFinished(server.stop);
    const { host } = new URL(server.origin);
    const user = await open('#tab=backdrop', { mock: server.origin });
    async function load(path) {
      await user.field('Or a tile URL').fill(server.origin + path);
      await user.page.getByText(`A URL shows ${host} where you look`).waitFor();
      await user.button(`Load tiles from ${host}`).click();
    }
    await load('/good/tile.png');
    expect(await user.alert()).toContain('{z}/{x}/{y}');
    expect(server.requests).toEqual([]);

    await load('/bad/{z}/{x}/{y}.png');
    await user.page.getByText(`Tiles from ${host} could not be loaded`).waitFor();
    await user.button(`Remove Tiles from ${host}`).click();
    await load('/good/{z}/{x}/{y}.png');
    await expect.poll(() => server.requests).toContain('/good/6/33/21.png');

    await user.page.reload();
    await user.field('Or a tile URL').waitFor();
    await user.idle();
    expect(await user.onMap(({ map }) => !!map.getSource('basemap'))).toBe(false);
  });
});
