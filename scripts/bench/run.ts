// npm run bench, or npm run bench -- grid reach
import { cpus } from 'node:os';
import { hasReference } from '../reference-data.ts';
import { benchApp } from './app.ts';
import { benchGrid } from './grid.ts';
import { benchOptimiser } from './optimiser.ts';
import { benchReach } from './reach.ts';

const SECTIONS = { grid: benchGrid, app: benchApp, reach: benchReach, optimiser: benchOptimiser };
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in SECTIONS));
if (unknown)
  throw new Error(
    `There is no section "${unknown}". Choose from ${Object.keys(SECTIONS).join(', ')}.`,
  );

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log(
  hasReference
    ? 'Inputs: the census morphology and the real masts.'
    : 'Inputs: the bundled morphology and made-up masts.',
);
for (const [name, bench] of Object.entries(SECTIONS)) {
  if (wanted.length && !wanted.includes(name)) continue;
  console.log(`\n${name}`);
  await bench();
}
