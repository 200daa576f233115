// Builds the library with its types and the command line into dist/lib, and the app into dist/app.
import { chmodSync, rmSync } from 'node:fs';
import { step } from './step.mjs';

rmSync('dist', { recursive: true, force: true });
step('Building the command line', 'tsc -p tsconfig.build.json && node scripts/bundle-cli.mjs');
chmodSync('dist/lib/cli/main.js', 0o755);
step('Building the app', 'vite build');
