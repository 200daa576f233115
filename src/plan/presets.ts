// The inputs of the report's tables. Its results are in published.ts, and never feed a plan.
import { msg, type Message } from '../text/message.ts';
import {
  PARAMETERS,
  type ClassValues,
  type ParameterKey,
  type ScenarioValues,
} from './parameters/index.ts';
import { badValue } from './parameters/validation.ts';
import {
  parseScenario,
  PRESET_IDS,
  SCENARIO_VERSION,
  type PresetId,
  type Scenario,
} from './scenario.ts';

/** One value for all classes, or one each for urban, suburban and open. */
type Columns = { [Key in keyof ClassValues]?: ClassValues[Key] | ClassValues[Key][] };

const CLASS_IDS = ['urban', 'suburban', 'open'] as const;

const COMMON: Columns = {
  environment: [...CLASS_IDS],
  areaKm2: [18_000, 102_000, 238_000],
  mastHeightM: [30, 35, 35],
  eirpDbm: 31,
  antennaGainDbi: 16,
  noiseFigureDb: 2,
};

const SPANISH: Columns = {
  sinrDb: 5,
  resourceBlocks: 25,
  sensitivityDbm: -100,
  fadingSigmaDb: 6,
  fadingMarginDb: 7.7,
  unitemisedLossDb: 2,
};

const GERMAN: Columns = {
  cableLossDb: 1,
  sinrDb: -7,
  resourceBlocks: 2,
  fadingSigmaDb: [8, 6, 6],
  otherSigmaDb: 6,
  edgeAvailabilityPercent: 90,
  interferenceMarginDb: 1,
  handoverGainDb: 2.5,
  otherLossesDb: [26.14, 24.14, 22.14],
};

// The report calls its standard deviations assumptions, and never mentions the third.
const ASSUMED = new Set<ParameterKey>(['fadingSigmaDb', 'otherSigmaDb', 'unitemisedLossDb']);

const PRESETS: Record<
  PresetId,
  { label: string; source: string; columns: Columns; values?: Partial<ScenarioValues> }
> = {
  spanish: { label: 'Spanish', source: 'Report, section 3', columns: SPANISH },
  'spanish-4700': {
    label: 'Spanish, 4,700 sites',
    source: 'Report, section 3',
    columns: SPANISH,
    values: { extraMarginDb: 2.9 },
  },
  german: { label: 'German', source: 'Report, Table 3', columns: GERMAN },
  'german-99': {
    label: 'German, 99 % availability',
    source: 'Report, Table 5',
    columns: { ...GERMAN, edgeAvailabilityPercent: 95, otherLossesDb: [22.77, 20.77, 18.77] },
  },
};

export function isPresetId(name: string): name is PresetId {
  return Object.hasOwn(PRESETS, name);
}

/** A fresh copy of one of the report's four scenarios. */
export function preset(name: string): Scenario {
  if (!isPresetId(name))
    throw badValue('preset', name, msg('one of {choices}', { choices: PRESET_IDS.join(', ') }));
  const { columns, values } = PRESETS[name];
  const rows = Object.entries({ ...COMMON, ...columns });
  return parseScenario({
    version: SCENARIO_VERSION,
    basedOn: name,
    frequencyMhz: 700,
    ...values,
    classes: CLASS_IDS.map((id, column) => ({
      id,
      ...Object.fromEntries(
        rows.map(([key, row]) => [key, Array.isArray(row) ? row[column] : row]),
      ),
    })),
  });
}

/** Where the report gives a preset's value; undefined where it is an assumption. */
export function presetSource(id: PresetId, key: ParameterKey): string | undefined {
  const { source, columns, values } = PRESETS[id];
  const stated = key in { ...COMMON, ...columns, ...values } && !ASSUMED.has(key);
  return PARAMETERS[key].source ?? (stated ? source : undefined);
}

/** The preset that the scenario equals in every value, if it does. Names do not count. */
export function unchangedPreset(scenario: Scenario): PresetId | undefined {
  const values = (source: Scenario) =>
    JSON.stringify(source, (key, value) => (key === 'name' ? undefined : value));
  const id = scenario.basedOn;
  return id && values(scenario) === values(preset(id)) ? id : undefined;
}

export function scenarioName(scenario: Scenario): Message {
  if (scenario.name) return msg('{name}', { name: scenario.name });
  if (!scenario.basedOn) return msg('Unnamed scenario');
  const name = msg(PRESETS[scenario.basedOn].label);
  return unchangedPreset(scenario) ? name : msg('{name} (edited)', { name });
}
