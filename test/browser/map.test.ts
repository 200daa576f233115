import { expect, test } from 'vitest';
import { townData } from '../support/areas.ts';
import { inBrowser } from '../support/browser.ts';
import { serve, workspace } from '../support/cli.ts';

const cli = workspace();
const counts = {};
const laid = (preset) => (counts[preset] ??= cli.json('grid', '--preset', preset).totalSites);

inBrowser('the map', (open) => {
  test('shows every cell at once, and follows the switch', async () => {
    const user = await open();
    await expect.poll(() => user.drawn('cells', 'site')).toBeGreaterThan(0.995 * laid('spanish'));
    await expect.poll(() => user.drawn('sites')).toBe(laid('spanish'));
    await expect.poll(() => user.drawn('labels', 'name')).toBeGreaterThan(5);
    expect(await user.drawn('world', 'name')).toBeGreaterThan(5);
    expect(await user.total()).toBe('3,208');

    await user.radio('German').click();
    await expect.poll(() => user.drawn('sites')).toBe(laid('german'));
    await user.checkbox(/99 %/).check();
    await expect
      .poll(() => user.table('Sites by class'))
      .toContain('Urban 131.7 1.69 2,436 2,436 2,436');
    await user.page.getByText('The grid matches the report’s tables').click();
    expect(await user.table('Grid check')).toMatch(/Open 314 313 31\d 312\.\d \d\.\d ok/);

    await user.page.getByText('Layers', { exact: true }).click();
    await user.checkbox('Sites').uncheck();
    await expect.poll(() => user.drawn('sites')).toBe(0);
  });

  test('ends on the last plan, however fast they follow each other', async () => {
    const user = await open('', { viewport: { width: 390, height: 768 } });
    await user.page.locator('.legend').waitFor();
    for (let round = 0; round < 12; round++) {
      await user.page.evaluate(
        (name) => (location.hash = `s=${name}`),
        round % 2 ? 'german' : 'spanish',
      );
      await user.page.waitForTimeout(40 * round);
    }
    await expect.poll(() => user.drawn('sites')).toBe(laid('german'));
    await expect.poll(() => user.drawn('cells', 'site')).toBeGreaterThan(0.98 * laid('german'));
  });

  test('finds a city and a village, and says why one is in reach or not', async () => {
    const user = await open();
    await expect.poll(() => user.drawn('sites')).toBeGreaterThan(0);
    await user.select('Find a place').fill('koeln');
    await user.page.getByRole('option', { name: 'Köln', exact: true }).click();
    await expect.poll(async () => (await user.camera())[2]).toBeGreaterThan(9);
    const popup = () => user.page.locator('.maplibregl-popup').innerText();
    await expect
      .poll(popup)
      .toMatch(/Köln · Urban[^]*In reach of Site[^]*2\.43 km[^]*15\.3 km²[^]*Nordrhein-Westfalen/);
    await expect.poll(() => user.drawn('small-labels', 'name')).toBeGreaterThan(2);
    await user.page.keyboard.press('Escape');
    await user.clickMap(6.96, 50.94);
    await expect.poll(popup).toContain('Cell of site');

    await user.select('Find a place').fill('Hörnum');
    await user.page.getByRole('option', { name: 'Hörnum' }).click();
    await expect
      .poll(popup)
      .toMatch(/Out of reach\. The best server, Site \d+, is \d+\.\d km away/);
  });

  test('links the density table and the choropleth both ways', async () => {
    const user = await open();
    await user.button('Density by region').click();
    await expect.poll(() => user.drawn('state-fill')).toBe(16);
    await user.clickMap(11.5, 49);
    expect(await user.page.locator('tr[aria-current]').innerText()).toContain('Bayern');
    expect(await user.table('Sites by State')).toMatch(/Open\nBerlin [^]*\nTotal 3,208 /);
    await user.button('Sites').click();
    expect(await user.table('Sites by State')).toMatch(/Open\nNordrhein-Westfalen /);
    await user.button('Hessen').hover();
    await expect
      .poll(() =>
        user.onMap(({ map }) => map.getFeatureState({ source: 'state', id: '06' }).pointed),
      )
      .toBe(true);
    await user.button('Saarland').click();
    await expect.poll(async () => (await user.camera())[0]).toBeCloseTo(6.9, 0);

    await user.button('Saarland').click();
    await user.radio('District').click();
    await expect.poll(() => user.drawn('district-fill')).toBe(402);
    expect(await user.table('Sites by District')).toContain('\nTotal 3,208 ');
    await user.checkbox('Map it in H3 cells').check();
    await expect.poll(() => user.drawn('h3', 'cell')).toBeGreaterThan(150);
  });

  test('exports the same bytes as the command line', async () => {
    const user = await open('#s=german', { map: 'painted' });
    async function expectSame(button, name, ...args) {
      cli.run(...args, '--preset', 'german', '--out', name);
      expect((await user.download(button)).equals(Buffer.from(cli.read(name))), name).toBe(true);
    }
    await expectSame('Export GeoJSON', 'grid.geojson', 'grid');
    await user.tab('Share');
    await expectSame('Hexagons', 'grid.geojson', 'grid');
    await expectSame('Mosaic', 'mosaic.geojson', 'grid', '--clip');
    await expectSame('Sites as CSV', 'sites.csv', 'grid');
    await expectSame('District', 'districts.csv', 'regions', '--level', 'district');
    await user.select('Extent').selectOption({ label: 'Hessen' });
    await expectSame('Mosaic', 'hessen.geojson', 'grid', '--clip', '--region', 'Hessen');

    await user.idle();
    for (const [button, magic] of [
      ['Map as PNG', '\x89PNG'],
      ['XLSX workbook', 'PK'],
      ['Margin as GeoTIFF', 'II*'],
    ]) {
      const file = await user.download(button);
      expect([file.toString('latin1', 0, magic.length), file.length > 100_000]).toEqual([
        magic,
        true,
      ]);
    }
  });

  test('compares on a difference map, and on two that move together', async () => {
    const user = await open('#tab=analysis&analysis=compare');
    await expect.poll(() => user.table('Parameters that differ')).toContain('Resource blocks 25 2');
    await expect.poll(() => user.drawn('state-fill')).toBe(16);
    await user.radio('Two maps').click();
    await expect.poll(() => user.drawn('sites', undefined, 1)).toBe(laid('german'));
    await user.button('Bayern').click();
    await expect.poll(async () => (await user.camera(1))[1]).toBeCloseTo(49, 0);
    expect(await user.camera(1)).toEqual(await user.camera(0));
  });

  test('visibly fails on a wrong morphology', async () => {
    const server = await serve(['--morphology', cli.write('town.geojson', townData().morphology)]);
    try {
      const user = await open(server.url);
      await user.page.getByText('The grid does not match').click();
      expect(await user.table('Grid check')).toMatch(/Urban 1,175 .* MISS/);
    } finally {
      server.stop();
    }
  });
});

inBrowser('without WebGL', (open) => {
  test('the page says why, and tables and exports work', async () => {
    const user = await open('#tab=regions', { map: false });
    expect(await user.noMap()).toContain('no WebGL');
    expect(await user.table('Sites by State')).toContain('Total 3,208');
    expect(JSON.parse(await user.download('Export GeoJSON')).features).toHaveLength(
      laid('spanish'),
    );
  });
});
