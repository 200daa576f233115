// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work alone.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { step } from './step.mjs';

function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))));
}

const INPUTS = [
  'src',
  'data',
  'public',
  'examples',
  'index.html',
  'vite.config.ts',
  'package-lock.json',
];

if (
  changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json') ||
  !changedAt('node_modules/vite/package.json')
) {
  step('Installing the dependencies', 'npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}
if (
  !process.argv.includes('--no-build') &&
  changedAt('dist/app/index.html') < Math.max(...INPUTS.map(changedAt))
) {
  await import('./build.mjs');
}
