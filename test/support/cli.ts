import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const BIN = resolve('dist/lib/cli/main.js');

/** A scratch folder, and the built command line running in it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'hexplan-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const run = (...args) =>
    spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: 1e8 });
  return {
    folder,
    run,
    json(...args) {
      const { stdout, stderr } = run(...args, '--json');
      if (!stdout) throw new Error(stderr);
      return JSON.parse(stdout);
    },
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    write(name, content) {
      writeFileSync(
        join(folder, name),
        typeof content === 'string' || content instanceof Uint8Array
          ? content
          : JSON.stringify(content),
      );
      return join(folder, name);
    },
  };
}

export async function serve(args = [], bin = BIN) {
  const child = spawn(process.execPath, [bin, 'serve', '--port', '0', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await once(child.stdout, 'data');
  return { url: /http\S+/.exec(String(line))[0], stop: () => child.kill() };
}
