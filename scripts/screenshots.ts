// npm run screenshots: renews the docs' pictures from the built app: all, or those named.
import type { Page } from 'playwright-core';
import { launchChromium, serveApp, untilIdle } from './chromium.ts';

const click = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

const DARK_VALLEY = [9.7555, 51.046];

async function clickMap(page: Page, place: number[]): Promise<void> {
  const position = await page.evaluate<{ x: number; y: number }>(
    `({ ...document.querySelector('.map').map.project([${place}]) })`,
  );
  await page.locator('.map').click({ position });
}

/** Each picture's link, and what to do there first. */
const PICTURES: Record<string, [link: string, prepare?: (page: Page) => Promise<void>]> = {
  'screenshot.png': ['#s=german'],
  'screenshot-terrain.png': [
    '#tab=terrain',
    async (page) => {
      await click(page, 'Try a made-up example');
      await page.getByText('These hills are made up.').waitFor();
      await page.getByRole('tab', { name: 'Network' }).click();
      await untilIdle(page);
      await page.getByText('This district is made up').waitFor({ state: 'hidden' });
      await clickMap(page, DARK_VALLEY);
      await page.locator('.profile').waitFor();
    },
  ],
  'screenshot-network.png': [
    '#s=german&tab=gaps',
    async (page) => {
      await click(page, 'Try a made-up example');
      await page.getByRole('combobox', { name: 'Sites on the map' }).waitFor();
      await untilIdle(page);
      await page.locator('.panel').evaluate((panel) => panel.scrollTo(0, 0));
      await page
        .getByRole('table', { name: 'Largest gaps' })
        .locator('tbody button')
        .first()
        .hover();
    },
  ],
};

const wanted = process.argv.slice(2);
const [server, browser] = await Promise.all([serveApp(), launchChromium()]);
try {
  for (const [name, [link, prepare]] of Object.entries(PICTURES)) {
    if (wanted.length && !wanted.includes(name)) continue;
    const page = await browser.newPage({
      viewport: { width: 1360, height: 850 },
      locale: 'en',
      reducedMotion: 'reduce',
    });
    await page.goto(server.url + link);
    await untilIdle(page);
    await prepare?.(page);
    await untilIdle(page);
    await page.screenshot({ path: `docs/${name}` });
    await page.close();
    console.log(`Wrote docs/${name}`);
  }
} finally {
  await browser.close();
  server.stop();
}
