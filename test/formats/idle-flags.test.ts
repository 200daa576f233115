import { Command } from 'commander';
import { expect, test } from 'vitest';
import { repeatable } from '../../src/cli/flags.ts';
import { watchFlags } from '../../src/cli/idle-flags.ts';
import { whereNotes } from '../../src/formats/read/land/polygons.ts';
import { messageText } from '../../src/index.ts';

test.each([
  ['--terrain-unit ft', ['--terrain-unit has no effect without --terrain.']],
  ['--terrain-unit ft --terrain a --terrain b', []],
  ['--sites a --sites b', ['--sites takes one file, so only b counts.']],
])('%s', (line, warnings) => {
  const command = new Command()
    .option('--sites <file>')
    .option('--terrain-unit <unit>')
    .addOption(repeatable('--terrain <file>', ''));
  const idle = watchFlags(command);
  command.parse(line.split(' '), { from: 'user' });
  expect(idle().map((message) => messageText(message))).toEqual(warnings);
});

test('a property that no file has is named', () => {
  const layers = [{ propertyNames: ['name'] }, undefined];
  expect(messageText(whereNotes('nmae=Ahr', layers)[0])).toContain('"nmae", so all were kept');
  for (const where of ['NAME=Ahr', 'layer=x', undefined])
    expect(whereNotes(where, layers)).toEqual([]);
});
