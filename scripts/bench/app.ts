import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import type { Map as MapLibre } from 'maplibre-gl';
import { chromiumPath, launchChromium } from '../chromium.ts';
import { aim, BIN, medianOf, show } from './measure.ts';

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

// Without a GPU, painting one frame blocks both cores for longer than all the app's own work.
const SKIP_PAINTING = `for (const name of ['drawElements', 'drawArrays', 'clear']) WebGL2RenderingContext.prototype[name] = () => {};`;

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
  const server = spawn(process.execPath, [BIN, 'serve', '--port', '0', '--json']);
  const browser = await launchChromium();
  try {
    const { url } = JSON.parse(String((await once(server.stdout, 'data'))[0]));
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
    const requested = new Set<string>();
    context.on(
      'request',
      (request) => request.url().startsWith('http') && requested.add(request.url()),
    );
    if (!painting) await context.addInitScript(SKIP_PAINTING);
    const page = await context.newPage();
    await page.goto(url);
    await page.waitForFunction(() => {
      const { map } = (document.querySelector('.map') ?? {}) as { map?: MapLibre };
      return map?.loaded() && map.queryRenderedFeatures({ layers: ['cells'] }).length > 0;
    });
    const sizes = await Promise.all(
      [...requested].map(
        async (address) => gzipSync(await (await fetch(address)).arrayBuffer()).length,
      ),
    );
    aim('First load, gzipped', sizes.reduce((a, b) => a + b) / 1e6, 'MB', { atMost: 1.5 });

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
    server.kill();
  }
}
