import { expect, test } from 'vitest';
import { townData } from '../support/areas.ts';
import { inBrowser } from '../support/browser.ts';
import { workspace } from '../support/cli.ts';

const cli = workspace();
cli.write('town.geojson', townData().morphology);
cli.write('sectors.csv', 'name,lon,lat,azimuth\nWest,9.95,50,0/60/120\nEast,10.15,50.05,200/260');
cli.run(
  'save',
  '--morphology',
  'town.geojson',
  '--sites',
  'sectors.csv',
  '--antenna',
  '3gpp',
  '--out',
  'town.hexplan',
);

const fifthDb = (...flags) => cli.json('signal', ...flags).sinrDb.area.p5.toFixed(1);
const shownDb = (user) => user.page.locator('.figures span', { hasText: 'worst 5 %' }).innerText();

inBrowser('signal', (open) => {
  test('has the command line’s figures, lists the servers on a click, and adopts the margins', async () => {
    const user = await open('#area=own&tab=signal', { project: cli.read('town.hexplan') });
    await expect.poll(() => shownDb(user)).toContain(`${fifthDb('--project', 'town.hexplan')} dB`);
    expect(await user.legend()).toBe('SINR (dB)');
    await user.field('Load of the other cells').fill('20');
    const lightDb = fifthDb('--project', 'town.hexplan', '--load', '0.2');
    await expect.poll(() => shownDb(user)).toContain(`${lightDb} dB`);

    await user.radio('RSRP').check({ force: true });
    await expect.poll(user.legend).toBe('RSRP (dBm)');
    await user.clickMap(10, 50.015);
    expect((await user.table('Servers')).split('\n').find((row) => row.includes('·'))).toContain(
      'West · 60°',
    );

    await user.button('Adopt the rise at the edge as the margins').click();
    await expect
      .poll(() => user.table('Noise rise against the budget'))
      .not.toContain('Uplink, Open 0.0');
    await user.tab('Share');
    expect((await user.download('SINR as GeoTIFF')).subarray(0, 2).toString()).toBe('II');
  });

  test('tunes, can be stopped, and applies the result as a list', async () => {
    const user = await open('#area=own&tab=tune', {
      project: cli.read('town.hexplan'),
      map: false,
    });
    await user.select('Antenna of all sectors').selectOption('None');
    expect(await user.button('Start tuning').isDisabled()).toBe(true);
    await user.select('Antenna of all sectors').selectOption('3gpp');
    await user.button('Start tuning').click();
    await user.button('Stop tuning').click();
    await user.button('Start tuning').click();
    await user.button('Apply as a new site list').click();
    expect(await user.table('Changes')).toContain('→');

    await user.tab('Share');
    cli.write('tuned.hexplan', await user.download('Save project'));
    expect(JSON.parse(cli.read('tuned.hexplan')).lists).toHaveLength(2);
    expect(Number(fifthDb('--project', 'tuned.hexplan'))).toBeGreaterThan(
      Number(fifthDb('--project', 'town.hexplan')) + 0.5,
    );
  });
});
