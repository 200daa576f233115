import proj4 from 'proj4';
import { expect, test } from 'vitest';
import { drill, drillBrief, onGround, preset, projectJson } from '../../src/index.ts';
import { inBrowser } from '../support/browser.ts';
import { district, districtNetwork } from '../support/ground.ts';

const { sites, routes } = district;
const project = projectJson({
  scenario: preset('spanish'),
  area: district.area.data,
  lists: [{ name: 'Hilltops', sites, off: [] }],
  activeList: 0,
});
const feature = (geometry, name) => ({ type: 'Feature', properties: { name }, geometry });
const sitesDown = (user, count) =>
  user.page.getByText(new RegExp(`^Sites down.*: ${count} of 7`)).waitFor();

inBrowser('routes and the drill', (open) => {
  test('dropped routes are counted, drawn, exported and kept', async () => {
    const user = await open('#area=own&tab=routes', { project });
    await user.drop(
      'road.geojson',
      feature({ type: 'MultiLineString', coordinates: routes[0].lines }, 'B 3'),
    );
    expect(await user.table('Reach along routes')).toMatch(/B 3 42\.\d/);
    await expect.poll(() => user.shapes('routes'), { timeout: 30_000 }).toBeGreaterThan(0);
    expect(String(await user.download('Stretches as CSV'))).toContain('B 3,reached,');
    await user.page.reload();
    expect(await user.table('Reach along routes')).toContain('B 3');
  });

  test('an outage is drawn, picked and dropped, and its masts are exported', async () => {
    const user = await open('#area=own&tab=drill', { project });
    const [lon, lat] = [sites.lon[0], sites.lat[0]];
    await user.button('Draw an outage').click();
    for (const [east, north] of [
      [-0.02, -0.01],
      [0.02, -0.01],
      [0, 0.02],
      [-0.02, -0.01],
    ])
      await user.clickMap(lon + east, lat + north);
    await sitesDown(user, 1);
    await user.button('Pick sites').click();
    await user.clickMap(sites.lon[1], sites.lat[1]);
    await sitesDown(user, 2);
    await user.button('Finish').click();
    const inMetres = district.outage.coordinates.map((ring) =>
      ring.map((at) => proj4('EPSG:3857', at)),
    );
    await user.drop('storm.geojson', feature({ type: 'Polygon', coordinates: inMetres }, 'Storm'));
    await user.field('Coordinate system').fill('EPSG:3857');
    await user.button('Read again').click();
    await sitesDown(user, 5);

    const { features } = JSON.parse(await user.download('Deployable masts as GeoJSON'));
    expect(features).toHaveLength(2);
    await expect.poll(() => user.drawn('drill-deployable', 'rank'), { timeout: 30_000 }).toBe(2);
    await user.checkbox('Only the mains power fails there').check();
    await sitesDown(user, 4);
    expect(await user.table('Where a longer battery saves most')).toContain('Funkenhöhe 8');
    expect(String(await user.download('One-page brief'))).toContain('24 h without mains: 4 of 7');

    // In the page, since the search would be over before a click from outside arrives.
    await user.page.evaluate(() => {
      const watch = new MutationObserver(() => {
        if (!document.querySelector('.section .loading')?.textContent.includes('Placing')) return;
        watch.disconnect();
        document.querySelector('.activity button').click();
      });
      watch.observe(document.body, { childList: true, subtree: true });
    });
    await user.field('Deployable masts').fill('20');
    await user.button('Search again').waitFor();
    await user.download('One-page brief');
    await user.idle();
    expect(await user.button('Search again').count()).toBe(1);

    await user.tab('Share');
    expect(JSON.parse(await user.download('Save project')).drill).toMatchObject({
      hours: 24,
      picked: [[sites.lon[1], sites.lat[1]]],
    });
  });

  test('an outage can be drawn with the keyboard alone', async () => {
    const user = await open('#area=own&tab=drill', { project });
    await user.page.locator('.section .drop-zone').waitFor();
    await user.idle();
    await user.button('Draw an outage').press('Enter');
    for (const arrow of ['ArrowLeft', 'ArrowUp', 'ArrowRight']) {
      await user.page.keyboard.press(arrow);
      await user.idle();
      await user.page.keyboard.press('Space');
    }
    await user.page.keyboard.press('Enter');
    await user.page.getByText('Polygons: 1').waitFor();
    expect(
      await user.button('Draw an outage').evaluate((button) => button === document.activeElement),
    ).toBe(true);
  });

  test('the fullest brief is one A4 page in both languages', async () => {
    const long = (name) => `<i>${name}</i> an der oberen Wabe, Ortsteil Unterfunk und Umgebung`;
    const network = onGround(
      districtNetwork({ sites: { ...sites, batteryHours: undefined, name: sites.name.map(long) } }),
      undefined,
    );
    const result = await drill(network, { hours: 48, defaultBatteryHours: 2, deployables: 2 });
    const many = (list) => Array.from({ length: 40 }, (_, at) => list[at % list.length]);
    const full = {
      ...result,
      failed: many(result.failed),
      places: many(result.places),
      deployables: many(result.deployables),
      blackout: { ...result.blackout, batteries: many(result.blackout.batteries) },
      warnings: many(result.warnings).slice(0, 5),
    };
    const { page } = await open('', { map: false });
    await page.goto('about:blank');
    for (const language of ['en', 'de']) {
      await page.setContent(
        new TextDecoder().decode(await drillBrief(network, full, { language })),
      );
      const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
      expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
      expect(pdf).toMatch(/\/MediaBox \[0 0 59[45]\.\d+ 84[12]\.\d+\]/);
      expect((await page.locator('.map').boundingBox()).height).toBeGreaterThan(200);
      expect(await page.locator('i').count()).toBe(0);
    }
  });
});
