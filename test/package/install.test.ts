import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { serve, workspace } from '../support/cli.ts';

const { folder } = workspace();
const source = join(folder, 'source');
// What npm passes to its scripts would point the inner npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|VITEST)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

// A repository of its own, so that the build in this checkout stays as the other tests need it.
beforeAll(() => {
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
    .trim()
    .split('\n');
  for (const file of files.filter((path) => existsSync(path))) cpSync(file, join(source, file));
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(
    source,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '-m',
    'Snapshot',
  );
});

const PROGRAM = `import { layGrid, messageText, networkOf, plan, preset, type Plan } from 'hexplan';
import { loadArea } from 'hexplan/node';
const result: Plan = plan(preset('german'));
const own = networkOf(preset('german'), await loadArea(), { lon: [10], lat: [51] });
own.plan.warnings.map(({ detail }) => detail).map(messageText);
console.log(result.totalSites, layGrid(preset('german'), await loadArea()).classes.length);`;

// From the build at hand: installing from git shows that `prepare` makes one.
function pack() {
  const printed = run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, printed.trim().split('\n').at(-1));
}

test.each([
  ['a git URL', () => `git+${pathToFileURL(source)}`],
  ['npm pack', pack],
])(
  'installed from %s, the command line, the app and the typed library work',
  { timeout: 900_000 },
  async (name, specifier) => {
    const home = join(folder, name.replaceAll(' ', '-'));
    mkdirSync(home);
    writeFileSync(join(home, 'package.json'), '{ "type": "module" }');
    run(home, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier());
    const bin = join(home, 'node_modules/.bin/hexplan');
    expect(JSON.parse(run(home, bin, 'grid', '--out', 'grid.geojson', '--json')).ok).toBe(true);
    expect(JSON.parse(run(home, bin, 'grid', '--lattice', 'turf', '--json')).ok).toBe(true);
    const rows = [
      ['lon', 'lat'],
      [10, 50],
      [11, 51],
    ].map((row) => row.map((value) => ({ value })));
    writeFileSync(join(home, 'masts.xlsx'), await writeXlsxFile(rows).toBuffer());
    expect(JSON.parse(run(home, bin, 'sites', 'masts.xlsx', '--json')).sites).toBe(2);
    expect(existsSync(join(home, 'node_modules/hexplan/docs/library.md'))).toBe(true);

    const server = await serve([], bin);
    try {
      const script = /src="([^"]+)"/.exec(await (await fetch(server.url)).text())[1];
      for (const path of [script, 'data/germany/morphology.geojson', 'scenario.schema.json'])
        expect((await fetch(new URL(path, server.url))).status).toBe(200);
    } finally {
      server.stop();
    }

    writeFileSync(join(home, 'program.ts'), PROGRAM);
    run(
      home,
      resolve('node_modules/.bin/tsc'),
      'program.ts',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      '--skipLibCheck',
    );
    expect(run(home, process.execPath, 'program.js').trim()).toBe('4695 3');
  },
);
