import { isChoice } from '../../plan/parameters/definition.ts';
import {
  GROUPS,
  isClassKey,
  keysOf,
  PARAMETERS,
  unitOf,
  type ParameterKey,
} from '../../plan/parameters/index.ts';
import { PROFILE_KINDS, PROFILES, profilesOf } from '../../plan/profiles.ts';
import type { Translator } from '../../text/translator.ts';
import { tableOf, type Table } from './table.ts';

function rangeOf(t: Translator, key: ParameterKey): string {
  const parameter = PARAMETERS[key];
  return isChoice(parameter)
    ? Object.keys(parameter.choices).join(', ')
    : t('{min} to {max} {unit}', {
        min: parameter.min,
        max: parameter.max,
        unit: unitOf(key),
      }).trim();
}

/** The reference for the command line and the docs, which are in English. */
export function parameterTables(t: Translator): Table[] {
  return Object.entries(GROUPS).map(([group, { label }]) =>
    tableOf(label, keysOf(group as keyof typeof GROUPS), [
      ['Key', (key) => key],
      ['Per class', (key) => (isClassKey(key) ? 'yes' : '')],
      ['Values', (key) => rangeOf(t, key)],
      [
        'Default',
        (key) =>
          PARAMETERS[key].required ? 'required' : String(PARAMETERS[key].default ?? 'auto'),
      ],
      ['Meaning', (key) => `${PARAMETERS[key].label}: ${PARAMETERS[key].help}`],
    ]),
  );
}

export function profileTables(t: Translator): Table[] {
  return PROFILE_KINDS.map((kind) =>
    tableOf(
      `${t(PROFILES[kind].label)} (--${kind})`,
      [...profilesOf(kind)],
      [
        ['Name', ([id]) => id],
        [
          'Sets',
          ([, { values }]) =>
            Object.entries(values)
              .map((entry) => entry.join('='))
              .join(' '),
        ],
        ['Source', ([, { source }]) => source],
      ],
    ),
  );
}
