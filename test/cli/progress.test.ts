import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';

const ERASE = '\r\u001B[K';

/** Standard error of a program whose main thread never rests. */
function stderrOf({ isTTY }) {
  const program = `
    process.stderr.isTTY = ${isTTY};
    const progress = await import('${pathToFileURL(resolve('dist/lib/cli/progress.js'))}');
    progress.startProgress('Running');
    progress.showProgress('Tracing', 0.5);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${isTTY ? 4000 : 1500});
    console.error('A note');
    console.log('The result');`;
  return spawnSync(process.execPath, ['--input-type=module'], { input: program, encoding: 'utf8' })
    .stderr;
}

test('a terminal sees the step while the main thread is busy, and is left clean', () => {
  const stderr = stderrOf({ isTTY: true });
  expect(stderr).toMatch(/Tracing {2}█{10}░{10} 50 % {2}\d s/);
  expect(stderr).toContain(`${ERASE}A note\n`);
  expect(['', 'A note\n']).toContain(stderr.split(ERASE).at(-1));
});

test('a pipe gets no progress', () => {
  expect(stderrOf({ isTTY: false })).toBe('A note\n');
});
