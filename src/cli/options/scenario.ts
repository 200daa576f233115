import { Option, type Command } from 'commander';
import { readProject, type Project } from '../../formats/project.ts';
import { readScenario } from '../../formats/read/scenario-file.ts';
import { resolvePath, withValues } from '../../plan/edit.ts';
import { preset } from '../../plan/presets.ts';
import { PROFILE_KINDS, profilesOf, withProfile, type ProfileKind } from '../../plan/profiles.ts';
import { PRESET_IDS, type Scenario } from '../../plan/scenario.ts';
import { readInput } from '../files.ts';
import { keyAndValue, repeatable } from '../flags.ts';
import { withoutEffect } from '../idle-flags.ts';
import { warn } from '../print.ts';

export interface ScenarioOptions extends Partial<Record<ProfileKind, string>> {
  preset?: string;
  scenario?: string;
  project?: string;
  set?: string[];
}

const DEFAULT_PRESET = 'spanish';
const LINE_KEYS = /^(interceptDb|slopeDbPerDecade|line[A-Z])/;

export function addChangeOptions(command: Command): Command {
  command.optionsGroup('Scenario:');
  for (const kind of PROFILE_KINDS)
    command.option(
      `--${kind} <name>`,
      `Apply ready-made values: ${[...profilesOf(kind).keys()].join(', ')}.`,
    );
  return command.addOption(
    repeatable(
      '--set <key=value>',
      'Change a value in every class (eirpDbm=23) or in one (urban.mastHeightM=25). Repeatable; "hexplan parameters" lists the keys.',
    ),
  );
}

export function addScenarioOptions(command: Command): Command {
  command
    .optionsGroup('Scenario:')
    .addOption(
      new Option(
        '--preset <name>',
        `${PRESET_IDS.join(', ')}; default ${DEFAULT_PRESET}.`,
      ).conflicts('scenario'),
    )
    .option('--scenario <file>', 'A scenario saved as JSON.')
    .option('--project <file>', 'A project saved by the app: its scenario, area and sites.');
  return addChangeOptions(command);
}

const projects = new Map<string, Promise<Project>>();

/** Read once, though the scenario, the area and the sites each ask for it. */
export function projectFrom({ project }: ScenarioOptions): Promise<Project> | undefined {
  if (project && !projects.has(project)) projects.set(project, readInput(project, readProject));
  return project ? projects.get(project) : undefined;
}

export function namesScenario(options: ScenarioOptions): boolean {
  return [
    options.preset,
    options.scenario,
    options.project,
    options.set,
    ...PROFILE_KINDS.map((kind) => options[kind]),
  ].some(Boolean);
}

const changesOf = ({ set = [] }: ScenarioOptions) =>
  Object.fromEntries(set.map((text) => keyAndValue('--set', text)));

/** `lacking` names what a change of --set needs in order to count, if that is not there. */
export function warnOfIdleChanges(
  scenario: Scenario,
  options: ScenarioOptions,
  lacking: (change: ReturnType<typeof resolvePath>) => string | false,
): void {
  for (const path of Object.keys(changesOf(options))) {
    const needed = lacking(resolvePath(scenario, path));
    if (needed) warn([withoutEffect(`--set ${path}`, needed)], 'Warning');
  }
}

/** The scenario, then ready-made values, then --set. */
export async function scenarioFrom(options: ScenarioOptions): Promise<Scenario> {
  let scenario: Scenario;
  if (options.scenario) scenario = await readInput(options.scenario, readScenario);
  else if (options.project && options.preset === undefined)
    scenario = (await projectFrom(options)!).scenario;
  else scenario = preset(options.preset?.toLowerCase() ?? DEFAULT_PRESET);
  for (const kind of PROFILE_KINDS) {
    const id = options[kind];
    if (id !== undefined) scenario = withProfile(scenario, kind, id);
  }
  const changed = withValues(scenario, changesOf(options));
  warnOfIdleChanges(
    changed,
    options,
    ({ key, classes }) =>
      LINE_KEYS.test(key) &&
      !classes.some(({ model }) => model === 'custom') &&
      '--set model=custom',
  );
  return changed;
}
