import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Map as MapLibre } from 'maplibre-gl';
import { chromium, type Browser, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)));

export const chromiumPath = (process.env.CHROME_PATH ? [process.env.CHROME_PATH] : onPath).find(
  (path) => existsSync(path),
);

// The address bar's own pages cost a second for each new window. This list replaces Playwright's,
// so it also names the features that would call home or hold back a first paint.
const UNWANTED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  'InitialWebUI',
  'AimEnabled',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

export function launchChromium(...args: string[]): Promise<Browser> {
  return chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      `--disable-features=${UNWANTED_FEATURES}`,
      ...args,
    ],
  });
}

/** A script for the page. Without a GPU, painting one frame takes longer than all the app's own work. */
export const SKIP_PAINTING = `for (const name of ['drawElements', 'drawArrays', 'clear']) WebGL2RenderingContext.prototype[name] = () => {};`;

/** The built app, served by the built command line. */
export async function serveApp(): Promise<{ url: string; stop(): void }> {
  const server = spawn(process.execPath, [
    'dist/lib/cli/main.js',
    'serve',
    '--port',
    '0',
    '--json',
  ]);
  const { url } = JSON.parse(String((await once(server.stdout, 'data'))[0]));
  return { url, stop: () => void server.kill() };
}

/** Waits until the map is drawn and nothing has been loading or computing for a moment. */
export function untilIdle(page: Page): Promise<void> {
  return page.evaluate(async () => {
    for (let calm = 0; calm < 3;) {
      await new Promise((resolve) => setTimeout(resolve, 40));
      const { map } = (document.querySelector('.map') ?? {}) as { map?: MapLibre };
      const drawn = map ? map.loaded() && !map.isMoving() : document.querySelector('.no-map');
      calm =
        drawn && !document.querySelector('.activity, .loading, [aria-busy=true]') ? calm + 1 : 0;
    }
  });
}
