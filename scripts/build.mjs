// Builds the library with its types and the command line into dist/lib, and the app into dist/app.
import { execSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
// Standard output stays clean for `npm pack --json`.
const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] });
run('tsc -p tsconfig.build.json');
chmodSync('dist/lib/cli/main.js', 0o755);
run('vite build --logLevel warn');
