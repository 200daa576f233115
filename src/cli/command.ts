import { Command, type Option } from 'commander';
import { addAreaOptions } from './options/area.ts';
import { jsonFlag } from './flags.ts';
import { addScenarioOptions } from './options/scenario.ts';

/** A command with its own flags first in the help, and an example last. */
export function command(
  name: string,
  summary: string,
  example: string,
  flags: Option[] = [],
): Command {
  const made = new Command(name)
    .description(summary)
    .addHelpText('after', `\nExample:\n  hexplan ${name} ${example}`.trimEnd());
  for (const flag of [...flags, jsonFlag()]) made.addOption(flag);
  return made.helpOption('-h, --help', 'Show this help.');
}

/** A command that takes a scenario and an area. */
export function scenarioCommand(...args: Parameters<typeof command>): Command {
  return addAreaOptions(addScenarioOptions(command(...args)));
}
