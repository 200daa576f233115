import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const { dependencies, files } = JSON.parse(readFileSync('package.json', 'utf8'));
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
const matchesIn = (path, pattern) =>
  [...readFileSync(path, 'utf8').matchAll(pattern)].map(([, found]) => found);

const IMPORT =
  /(?:^(?:import|export) (?:[^;'"]* from )?|\b(?:import|require|resolve)\()['"]([^'".][^'"]*)['"]/gm;

test('every package that dist/lib imports is a dependency', () => {
  const packages = filesIn('dist/lib', /\.(js|d\.ts)$/)
    .flatMap((path) => matchesIn(path, IMPORT))
    .filter((specifier) => !isBuiltin(specifier))
    .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  // One static and one dynamic import show that the pattern finds them.
  expect(packages).toEqual(expect.arrayContaining(['commander', 'geotiff']));
  const missing = packages.filter((name) => !dependencies[name] && !dependencies[`@types/${name}`]);
  expect([...new Set(missing)]).toEqual([]);
});

test('every link in the README and the docs leads to a file in the package', () => {
  const packed = [...files, 'README.md', 'LICENSE', 'package.json'];
  const targets = ['README.md', ...filesIn('docs', /\.md$/)].flatMap((page) =>
    matchesIn(page, /\]\((?!\w+:)([^)#]+)/g).map((link) => join(dirname(page), link)),
  );
  expect(targets.length).toBeGreaterThan(10);
  expect(
    targets.filter((path) => !existsSync(path) || !packed.includes(path.split(sep)[0])),
  ).toEqual([]);
});
