import { Option } from 'commander';
import { readProfile } from '../../formats/read/profile-file.ts';
import type { ChoiceParameter } from '../../plan/parameters/definition.ts';
import { PARAMETERS } from '../../plan/parameters/index.ts';
import {
  PATH_LOSS_FIELDS,
  pathLoss,
  REQUIRED_PATH_LOSS_FIELDS,
  type PathLossQuery,
} from '../../plan/path-loss.ts';
import { p1812Loss } from '../../radio/p1812/full.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import { english as t } from '../../text/translator.ts';
import { command } from '../command.ts';
import { readInput } from '../files.ts';
import { flagFor } from '../flags.ts';
import { withoutEffect } from '../idle-flags.ts';
import { print, warn } from '../print.ts';

type Options = Omit<Partial<PathLossQuery>, 'model'> & {
  model?: string;
  profile?: string;
  json?: boolean;
};

const FORMULAS = PARAMETERS.model as ChoiceParameter;
const MODEL: ChoiceParameter = {
  ...FORMULAS,
  help: 'The formula to use; p1812 needs --profile.',
  choices: { ...FORMULAS.choices, p1812: { label: 'ITU-R P.1812' } },
};
const FLAGS = Object.entries({ ...PATH_LOSS_FIELDS, model: MODEL }).map(([field, parameter]) =>
  flagFor(field, parameter, { showDefault: !REQUIRED_PATH_LOSS_FIELDS.has(field) }),
);
/** The flags that override a value of the profile's file. The other formula flags do not apply to it. */
const OVERRIDES = {
  frequencyMhz: 'frequencyMhz',
  baseHeightM: 'txHeightM',
  mobileHeightM: 'rxHeightM',
};

export const pathlossCommand = command(
  'pathloss',
  'The loss of one path, by a formula or over a terrain profile.',
  '--frequency-mhz 700 --distance-km 2.4 --environment urban\n  hexplan pathloss --model p1812 --profile path.json',
  [
    ...FLAGS,
    new Option(
      '--profile <file>',
      'For p1812: the path and its ground as JSON. Flags for the frequency and the two heights override it.',
    )
      .conflicts(
        Object.keys(PATH_LOSS_FIELDS).filter((field) => field !== 'model' && !(field in OVERRIDES)),
      )
      .implies({ model: 'p1812' }),
  ],
).action((options: Options) =>
  options.model === 'p1812' ? overProfile(options) : byFormula(options),
);

function byFormula(options: Options): void {
  if (options.profile !== undefined)
    throw new InputError('bad-value', msg('Only --model p1812 takes a --profile.'), {
      field: 'profile',
    });
  for (const flag of FLAGS) {
    const field = flag.attributeName();
    if (REQUIRED_PATH_LOSS_FIELDS.has(field) && !(field in options))
      throw new InputError(
        'bad-value',
        msg("required option '{flag}' not specified", { flag: flag.flags }),
        { field },
      );
  }
  if (options.model !== 'custom' && (options.interceptDb ?? options.slopeDbPerDecade))
    warn(
      [
        withoutEffect(
          options.interceptDb ? '--intercept-db' : '--slope-db-per-decade',
          '--model custom',
        ),
      ],
      'Warning',
    );
  const result = pathLoss(options as PathLossQuery);
  print(options, result, () => [`${t.number(result.pathLossDb, 2)} dB`]);
}

async function overProfile(options: Options): Promise<void> {
  if (options.profile === undefined)
    throw new InputError(
      'bad-value',
      msg('--model p1812 needs the ground along the path: --profile FILE.'),
      { field: 'profile' },
    );
  const overrides = Object.entries(OVERRIDES)
    .filter(([flag]) => flag in options)
    .map(([flag, field]) => [field, options[flag as keyof Options]]);
  const result = await readInput(options.profile, (bytes) =>
    p1812Loss({ ...readProfile(bytes), ...Object.fromEntries(overrides) }),
  );
  const { freeSpaceDb, diffractionDb, troposcatterDb, ductingDb } = result.mechanisms;
  const db = (value: number) => `${t.number(value, 2)} dB`;
  print(options, result, () => [
    db(result.pathLossDb),
    [
      `${t.number(result.distanceKm, 2)} km, ${result.transHorizon ? 'beyond' : 'within'} the horizon of the bare ground.`,
      `Each mechanism alone: free space ${db(freeSpaceDb)}, diffraction ${db(diffractionDb)}, troposcatter ${db(troposcatterDb)}, ducting ${db(ductingDb)}.`,
    ].join('\n'),
  ]);
}
