import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { chromiumPath, launchChromium, serveApp, SKIP_PAINTING, untilIdle } from '../chromium.ts';
import { aim, medianOf, show, target } from './measure.ts';

const SWITCHES = 7;

/** Runs in the page. Each time is from the click until all of that source's tiles are ready to paint. */
const TIME_ONE_SWITCH = `(async (index) => {
  const { map } = document.querySelector('.map');
  const tasks = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration)));
  observer.observe({ type: 'longtask' });
  const start = performance.now();
  const loaded = (id) => new Promise((resolve) => {
    const { unsubscribe } = map.on('sourcedata', ({ sourceId, tile, isSourceLoaded }) => {
      if (sourceId === id && tile && isSourceLoaded) resolve(performance.now() - start, unsubscribe());
    });
  });
  const times = Promise.all([loaded('sites'), loaded('cells')]);
  document.querySelectorAll('.segments.large input')[index].click();
  const [sites, cells] = await times;
  await map.once('idle');
  observer.disconnect();
  return { sites, cells, drawn: performance.now() - start, longest: Math.max(0, ...tasks) };
})`;

/** Runs in the page. From the press until a frame has the step's content and its legend, then until the map is complete. */
const TIME_ONE_STEP = `(async (index) => {
  const { map } = document.querySelector('.map');
  const frame = () => new Promise(requestAnimationFrame);
  const start = performance.now();
  document.querySelectorAll('[role=tab]')[index].dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
  do await frame();
  while (document.querySelector('.step > .loading') || !document.querySelector('.legend b').textContent);
  const shown = performance.now() - start;
  do await frame();
  while (document.querySelector('.activity') || !map.loaded());
  return { shown, complete: performance.now() - start };
})`;

async function measureSteps(page: Page): Promise<void> {
  // The time that anyone takes to read the first screen.
  await page.waitForTimeout(3000);
  for (const visit of ['first visit', 'return']) {
    const runs: Record<'shown' | 'complete', number>[] = [];
    for (const step of [1, 2, 3, 0]) {
      runs.push(await page.evaluate(`${TIME_ONE_STEP}(${step})`));
      await untilIdle(page);
    }
    const slowest = (key: 'shown' | 'complete') => Math.max(...runs.map((run) => run[key]));
    aim(`Slowest change of step until it shows, ${visit}`, slowest('shown'), 'ms', { atMost: 100 });
    show(`The same until its figures and map are complete`, slowest('complete'), 'ms');
  }
}

export async function benchApp(): Promise<void> {
  for (const painting of [false, true]) {
    console.log(
      painting
        ? '  With painting, in software unless the browser finds a GPU'
        : '  With WebGL’s draw calls skipped',
    );
    await measure(painting);
  }
}

async function measure(painting: boolean): Promise<void> {
  if (!chromiumPath) return console.log('  SKIPPED: no Chromium on PATH or in CHROME_PATH.');
  const server = await serveApp();
  const browser = await launchChromium();
  try {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
    const requested = new Set<string>();
    context.on(
      'request',
      (request) => request.url().startsWith('http') && requested.add(request.url()),
    );
    if (!painting) await context.addInitScript(SKIP_PAINTING);
    const page = await context.newPage();
    await page.goto(server.url);
    await untilIdle(page);
    const sizes = await Promise.all(
      [...requested].map(
        async (address) => gzipSync(await (await fetch(address)).arrayBuffer()).length,
      ),
    );
    target(
      'First load, gzipped, until the first screen is complete',
      sizes.reduce((a, b) => a + b) / 1e6,
      'MB',
      { atMost: 1.5 },
    );
    if (!painting) await measureSteps(page);

    const runs: Record<'sites' | 'cells' | 'drawn' | 'longest', number>[] = [];
    for (let run = 1; run <= SWITCHES; run++) {
      // Going through all four presets keeps the worker's three cached grids from answering.
      await page.evaluate(`location.hash = '#s=${run % 2 ? 'spanish-4700' : 'german-99'}'`);
      await page.waitForTimeout(painting ? 3500 : 1500);
      runs.push(await page.evaluate(`${TIME_ONE_SWITCH}(${run % 2})`));
    }
    const median = (key: keyof (typeof runs)[number]) => medianOf(runs.map((run) => run[key]));
    aim('From the switch until the map has the new sites', median('sites'), 'ms', { atMost: 100 });
    aim('From the switch until the map has the new mosaic', median('cells'), 'ms', { atMost: 300 });
    show('From the switch until all is drawn', median('drawn'), 'ms');
    aim(
      'Longest main-thread task (0: none reached 50 ms)',
      Math.max(...runs.map(({ longest }) => longest)),
      'ms',
      { atMost: 50 },
    );
  } finally {
    await browser.close();
    server.stop();
  }
}
