#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError } from '../text/problems.ts';
import { PACKAGE_ROOT } from './bundled.ts';
import { printable } from './print.ts';
import { startProgress, stopProgress } from './progress.ts';

const INPUT_FAULT = 2;

// Each command is loaded only when it runs, or when the help lists them all.
const GROUPS: Record<string, Record<string, () => Promise<Command>>> = {
  'App:': {
    serve: async () => (await import('./commands/serve.ts')).serveCommand,
  },
  'Plan:': {
    plan: async () => (await import('./commands/plan.ts')).planCommand,
    grid: async () => (await import('./commands/grid.ts')).gridCommand,
    check: async () => (await import('./commands/check.ts')).checkCommand,
    regions: async () => (await import('./commands/grid.ts')).regionsCommand,
    pathloss: async () => (await import('./commands/pathloss.ts')).pathlossCommand,
    parameters: async () => (await import('./commands/plan.ts')).parametersCommand,
  },
  'Analyse:': {
    solve: async () => (await import('./commands/plan.ts')).solveCommand,
    margins: async () => (await import('./commands/analyses.ts')).marginsCommand,
    compare: async () => (await import('./commands/analyses.ts')).compareCommand,
    sweep: async () => (await import('./commands/analyses.ts')).sweepCommand,
    incident: async () => (await import('./commands/analyses.ts')).incidentCommand,
    report: async () => (await import('./commands/report.ts')).reportCommand,
    save: async () => (await import('./commands/report.ts')).saveCommand,
  },
  'Your own sites and area:': {
    sites: async () => (await import('./commands/sites.ts')).sitesCommand,
    coverage: async () => (await import('./commands/coverage.ts')).coverageCommand,
    signal: async () => (await import('./commands/signal.ts')).signalCommand,
    tune: async () => (await import('./commands/tune.ts')).tuneCommand,
    link: async () => (await import('./commands/link.ts')).linkCommand,
    antenna: async () => (await import('./commands/antenna.ts')).antennaCommand,
    'compare-sites': async () => (await import('./commands/compare-sites.ts')).compareSitesCommand,
    optimise: async () => (await import('./commands/optimise.ts')).optimiseCommand,
    drill: async () => (await import('./commands/drill.ts')).drillCommand,
    calibrate: async () => (await import('./commands/calibrate.ts')).calibrateCommand,
    example: async () => (await import('./commands/example.ts')).exampleCommand,
    morphology: async () => (await import('./commands/grid.ts')).morphologyCommand,
    terrain: async () => (await import('./commands/terrain.ts')).terrainCommand,
  },
};

const { version, description } = JSON.parse(
  readFileSync(new URL('package.json', PACKAGE_ROOT), 'utf8'),
);
const program = new Command('hexplan').description(description).version(version).exitOverride();
const commands = Object.entries(GROUPS).flatMap(([group, loaders]) =>
  Object.entries(loaders).map(([name, load]) => ({ group, name, load })),
);
const asked = commands.find(({ name }) => name === process.argv[2]);
for (const { group, load } of asked ? [asked] : commands)
  program.addCommand((await load()).helpGroup(group).exitOverride());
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
