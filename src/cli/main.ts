#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError } from '../text/problems.ts';
import { PACKAGE_ROOT } from './bundled.ts';
import {
  compareCommand,
  incidentCommand,
  marginsCommand,
  sweepCommand,
} from './commands/analyses.ts';
import { checkCommand } from './commands/check.ts';
import { compareSitesCommand } from './commands/compare-sites.ts';
import { coverageCommand } from './commands/coverage.ts';
import { exampleCommand } from './commands/example.ts';
import { gridCommand, morphologyCommand, regionsCommand } from './commands/grid.ts';
import { optimiseCommand } from './commands/optimise.ts';
import { pathlossCommand } from './commands/pathloss.ts';
import { parametersCommand, planCommand, solveCommand } from './commands/plan.ts';
import { reportCommand, saveCommand } from './commands/report.ts';
import { serveCommand } from './commands/serve.ts';
import { sitesCommand } from './commands/sites.ts';
import { terrainCommand } from './commands/terrain.ts';
import { printable } from './print.ts';
import { startProgress, stopProgress } from './progress.ts';

const INPUT_FAULT = 2;

const GROUPS = {
  'App:': [serveCommand],
  'Plan:': [
    planCommand,
    gridCommand,
    checkCommand,
    regionsCommand,
    pathlossCommand,
    parametersCommand,
  ],
  'Analyse:': [
    solveCommand,
    marginsCommand,
    compareCommand,
    sweepCommand,
    incidentCommand,
    reportCommand,
    saveCommand,
  ],
  'Your own sites and area:': [
    sitesCommand,
    coverageCommand,
    compareSitesCommand,
    optimiseCommand,
    exampleCommand,
    morphologyCommand,
    terrainCommand,
  ],
};

const { version, description } = JSON.parse(
  readFileSync(new URL('package.json', PACKAGE_ROOT), 'utf8'),
);
const program = new Command('hexplan').description(description).version(version).exitOverride();
for (const [group, commands] of Object.entries(GROUPS)) {
  for (const command of commands) program.addCommand(command.helpGroup(group).exitOverride());
}
program.hook('preAction', (_, command) => startProgress(`Running ${command.name()}`));

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) console.error(`error: ${printable(error.message)}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : INPUT_FAULT;
} finally {
  stopProgress();
}
