#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError } from '../text/problems.ts';
import { PACKAGE_ROOT } from './bundled.ts';
import { loadCommands } from './commands/index.ts';
import { watchFlags } from './idle-flags.ts';
import { printable, warn } from './print.ts';
import { startProgress, stopProgress } from './progress.ts';

const INPUT_FAULT = 2;

const { version, description } = JSON.parse(
  readFileSync(new URL('package.json', PACKAGE_ROOT), 'utf8'),
);
const program = new Command('hexplan').description(description).version(version).exitOverride();
for (const command of await loadCommands(process.argv[2])) {
  const idleFlags = watchFlags(command);
  program.addCommand(command.exitOverride().hook('preAction', () => warn(idleFlags(), 'Warning')));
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
