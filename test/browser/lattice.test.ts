import { expect, test } from 'vitest';
import { encodeScenario } from '../../src/formats/link.ts';
import { layGrid, preset, withValues } from '../../src/index.ts';
import { germany } from '../support/areas.ts';
import { inBrowser } from '../support/browser.ts';

inBrowser('Turf’s lattice', (open) => {
  test('is drawn, with its count beside the equal-area lattice’s', async () => {
    const scenario = withValues(preset('spanish'), { lattice: 'turf' });
    const count = layGrid(scenario, await germany()).sites.lon.length.toLocaleString('en');
    const user = await open(`#s=${encodeScenario(scenario)}`);
    await user.page.getByText(`Turf: ${count} sites; equal-area: 3,208`).click();
    expect(await user.table('Grid check')).toContain('Area error');
    await expect.poll(() => user.drawn('cells')).toBeGreaterThan(1000);
  });
});
