import { expect, test } from 'vitest';
import { box, collection, feature, townData } from '../support/areas.ts';
import { inBrowser } from '../support/browser.ts';

inBrowser('the steps', (open) => {
  test('set the map to what they are about, unless the user has chosen a layer', async () => {
    const user = await open();
    await user.page
      .getByText(/The grid reaches 95\.\d\s% of the land and 94\.\d\s% of the people/)
      .waitFor();
    await user.button('See the gaps').click();
    await expect.poll(user.legend).toBe('Reach and gaps');
    await user.page
      .getByRole('table', { name: 'Largest gaps' })
      .locator('tbody tr')
      .first()
      .hover();
    await expect.poll(() => user.shapes('highlight-lines')).toBeGreaterThan(0);
    await user.tab('Land');
    await expect.poll(user.legend).toBe('Classes');
    await expect.poll(() => user.shapes('highlight-lines')).toBe(0);

    await user.select('On the map').selectOption('Margin');
    await user.tab('Plan');
    await user.page.reload();
    await expect.poll(user.legend).toBe('Margin (dB)');
    await user.button('Let the map follow the step').click();
    await expect.poll(user.legend).toBe('Cells');
  });

  test('are reached by keyboard, and the browser goes back through them', async () => {
    const user = await open('', { map: false });
    await user.page.getByRole('tab', { name: 'Plan' }).focus();
    await user.page.keyboard.press('ArrowRight');
    await user.button('Your own area').press('Enter');
    await user.button('Try a made-up example').press('Enter');
    await user.radio('Yours: Made-up town').waitFor();
    await user.page.goBack();
    await expect.poll(() => user.radio('Germany').isChecked()).toBe(true);
    await user.page.goBack();
    await expect
      .poll(() => user.button('Your own area').getAttribute('aria-expanded'))
      .toBe('false');
  });

  test('on a phone and in German, tabs keep to one line and the legend off the map', async () => {
    const user = await open('', { locale: 'de', viewport: { width: 360, height: 740 } });
    await expect.poll(user.legend).toBe('Zellen');
    const boxOf = (selector) => user.page.locator(selector).boundingBox();
    const [map, legend] = [await boxOf('.map'), await boxOf('.legend')];
    expect(legend.y).toBeGreaterThanOrEqual(map.y + map.height);
    const rows = await user.page
      .getByRole('tab')
      .evaluateAll((tabs) => tabs.map(({ offsetTop }) => offsetTop));
    expect([rows.length, new Set(rows).size]).toEqual([4, 1]);
    await expect.poll(() => user.page.locator('.credits').textContent()).toContain('Nachbarländer');
    await expect
      .poll(() =>
        user.onMap(({ map: shown }) =>
          shown.queryRenderedFeatures().map(({ layer }) => String(layer.layout?.['text-field'])),
        ),
      )
      .toContain('Prag');

    await user.clickMap(10, 51);
    await user.page.locator('.inspection dl').waitFor();
    expect((await boxOf('.inspection')).y).toBeGreaterThan(map.y + map.height);
    expect(
      await user.page.locator('.inspection').evaluate((own) => own.scrollHeight - own.clientHeight),
    ).toBe(0);
  });
});

inBrowser('dropped files', (open) => {
  test('find their place, several at once, past a broken one', async () => {
    const user = await open('', { map: false });
    await user.dropAll({
      'broken.zip': 'PK\x03\x04 nothing',
      'a.csv': 'lon,lat\n10,50',
      'b.csv': 'lon,lat\n10,50\n11,50',
      'town.geojson': townData().morphology,
    });
    for (const count of [1, 2]) {
      await user.page.getByText(`${count} rows read`).waitFor();
      await user.button('Import sites').click();
    }
    await user.button('Remove town.geojson').waitFor();
    expect(await user.page.locator('.notice.error').textContent()).toContain('broken.zip');
    await user.tab('Network');
    await user.select('Sites on the map').waitFor();
    expect(await user.select('Sites on the map').locator('option').allTextContents()).toEqual([
      'Nominal grid',
      'a',
      'b',
    ]);
  });

  test('are asked about where they could be several things', async () => {
    const user = await open('', { map: false });
    await user.drop('shape.geojson', collection(feature({}, box(9, 50, 10, 51))));
    await user.button('The boundary of the area to plan').click();
    await user.button('Remove shape.geojson').waitFor();
    await user.drop('people.csv', 'lon,lat,Einwohner\n9.5,50.5,90000');
    await user.button('Population').click();
    await user.button('Remove people.csv').waitFor();
    expect(await user.radio('Boundary and population').isChecked()).toBe(true);
  });
});
