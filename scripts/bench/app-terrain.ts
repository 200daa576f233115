// The app over terrain: how soon reach is drawn, and how soon it follows a moved site.
import type { Page } from 'playwright-core';
import { chromiumPath, launchChromium, serveApp, SKIP_PAINTING, untilIdle } from '../chromium.ts';
import { hasReference, referencePath } from '../reference-data.ts';
import { aim, medianOf, show } from './measure.ts';

const MOVES = 7;

/** Runs in the page: notes when the map is handed each picture of reach. */
const WATCH_PICTURES = `{
  // On the prototype, since the source is made anew for other ground.
  const sources = Object.getPrototypeOf(document.querySelector('.map').map.getSource('reach'));
  const updateImage = (window.plainUpdateImage ??= sources.updateImage);
  window.pictures = [];
  sources.updateImage = function (content) {
    if (this.id === 'reach') pictures.push(performance.now());
    return updateImage.call(this, content);
  };
}`;

/** Runs in the page: drags the selected site, and waits from letting go until its picture. */
const TIME_ONE_MOVE = `(async (east, south) => {
  const marker = document.querySelector('.maplibregl-marker');
  const { x, y, width, height } = marker.getBoundingClientRect();
  const press = (type, moved) => marker.dispatchEvent(new MouseEvent(type, {
    bubbles: true, buttons: 1, clientX: x + width / 2 + moved * east, clientY: y + height / 2 + moved * south,
  }));
  pictures.length = 0;
  press('mousedown', 0);
  press('mousemove', 1);
  const start = performance.now();
  press('mouseup', 1);
  while (pictures.length === 0) await new Promise((resolve) => setTimeout(resolve, 20));
  return pictures[0] - start;
})`;

/** Runs in the page: where on the screen the site nearest to the map's middle is. */
const MIDDLE_SITE = `{
  const { map } = document.querySelector('.map');
  const { x, y } = map.getContainer().getBoundingClientRect();
  const middle = map.project(map.getCenter());
  const [site] = map.queryRenderedFeatures({ layers: ['sites'] })
    .map(({ geometry }) => map.project(geometry.coordinates))
    .sort((a, b) => a.dist(middle) - b.dist(middle));
  [x + site.x, y + site.y];
}`;

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function measureMoves(page: Page, where: string): Promise<void> {
  await untilIdle(page);
  await page.mouse.click(...(await page.evaluate<[number, number]>(MIDDLE_SITE)));
  await page.locator('.maplibregl-marker').waitFor();
  await untilIdle(page);
  await page.evaluate(WATCH_PICTURES);
  const times: number[] = [];
  for (let move = 0; move < MOVES; move++) {
    times.push(await page.evaluate(`${TIME_ONE_MOVE}(${move % 2 ? -8 : 9}, ${move % 2 ? -5 : 6})`));
    await untilIdle(page);
  }
  aim(`One moved site until its picture: ${where}`, medianOf(times), 'ms', { atMost: 300 });
}

/** From an action until the first and the last picture that follow it. */
async function measurePictures(page: Page, what: string, action: () => Promise<unknown>) {
  await page.evaluate(WATCH_PICTURES);
  const start = await page.evaluate<number>('performance.now()');
  await action();
  await page.waitForFunction('pictures.length > 0');
  await untilIdle(page);
  const [pictures, end] = await page.evaluate<[number[], number]>('[pictures, performance.now()]');
  show(`${what}: the first picture`, (pictures[0]! - start) / 1000, 's');
  show(`${what}: the sharp picture`, (pictures.at(-1)! - start) / 1000, 's');
  show(`${what}: all figures too`, (end - start) / 1000, 's');
}

async function measureGermany(page: Page): Promise<void> {
  await untilIdle(page);
  await measurePictures(page, 'Germany from germany-6s.tif', () =>
    page.getByLabel('Choose files').setInputFiles(referencePath('data/terrain/germany-6s.tif')),
  );
  await page.getByRole('tab', { name: 'Network' }).click();
  await press(page, 'Edit a copy of the grid');
  await page.getByRole('combobox', { name: 'Sites on the map' }).waitFor();
  await measureMoves(page, 'all of Germany');
  await measurePictures(page, 'The Eifel at 100 m', () =>
    page.evaluate(
      `void document.querySelector('.map').map.jumpTo({ center: [6.7, 50.3], zoom: 10 })`,
    ),
  );
  await measureMoves(page, 'the Eifel');
}

export async function benchAppTerrain(): Promise<void> {
  if (!chromiumPath) return console.log('  SKIPPED: no Chromium on PATH or in CHROME_PATH.');
  console.log('  With WebGL’s draw calls skipped');
  const [server, browser] = await Promise.all([serveApp(), launchChromium()]);
  async function openTerrain(): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en' });
    page.setDefaultTimeout(300_000);
    await page.addInitScript(SKIP_PAINTING);
    await page.goto(`${server.url}#tab=terrain`);
    return page;
  }
  try {
    const page = await openTerrain();
    await press(page, 'Try a made-up example');
    await page.getByText('These hills are made up.').waitFor();
    await measureMoves(page, 'the made-up district');
    await page.close();
    if (hasReference) await measureGermany(await openTerrain());
  } finally {
    await browser.close();
    server.stop();
  }
}
