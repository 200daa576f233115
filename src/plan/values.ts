// What each parameter amounts to in a plan, and where that value comes from.
import { storedValue } from './edit.ts';
import type { ParameterValue } from './parameters/definition.ts';
import { CLUTTER_BY_ENVIRONMENT_M } from './parameters/ground.ts';
import { isClassKey, PARAMETERS, type ParameterKey } from './parameters/index.ts';
import type { ClassPlan, Plan } from './plan.ts';
import { preset, presetSource } from './presets.ts';
import { PRESET_IDS, type Scenario, type ScenarioClass } from './scenario.ts';

export type Origin = 'given' | 'assumed' | 'computed';

export const ORIGINS: Record<Origin, { label: string }> = {
  given: { label: 'given' },
  assumed: { label: 'assumed' },
  computed: { label: 'computed' },
};

/** One class of a scenario with its result. */
export interface Column {
  scenario: Scenario;
  entry: ScenarioClass;
  result: ClassPlan;
  plan: Plan;
}

export function columnsOf(scenario: Scenario, plan: Plan): Column[] {
  return scenario.classes.map((entry, index) => ({
    scenario,
    entry,
    plan,
    result: plan.classes[index]!,
  }));
}

/** For each parameter that others can determine: its value if they do, else false. */
const COMPUTED: Partial<Record<ParameterKey, (column: Column) => ParameterValue | false>> = {
  uplinkRateKbps: ({ entry, result }) => entry.uplinkRateKbps === null && result.uplink.rateKbps,
  sinrDb: ({ entry, result }) => entry.uplinkRateKbps !== null && result.uplink.sinrDb,
  resourceBlocks: ({ entry, result }) =>
    entry.uplinkRateKbps !== null && result.uplink.resourceBlocks,
  sensitivityDbm: ({ entry, result }) =>
    (entry.sensitivityDbm === null || entry.uplinkRateKbps !== null) &&
    result.uplink.sensitivityDbm,
  otherSigmaDb: ({ entry, result }) => entry.building !== 'none' && result.margins.otherSigmaDb,
  edgeAvailabilityPercent: ({ entry, result }) =>
    (entry.fadingMarginDb ?? entry.areaAvailabilityPercent) !== null &&
    result.margins.edgeAvailabilityPercent,
  areaAvailabilityPercent: ({ entry, result }) =>
    (entry.areaAvailabilityPercent === null || entry.fadingMarginDb !== null) &&
    result.margins.areaAvailabilityPercent,
  fadingMarginDb: ({ entry, result }) =>
    entry.fadingMarginDb === null && result.margins.fadingMarginDb,
  downlinkRateKbps: ({ entry, result }) =>
    entry.downlinkRateKbps === null && (result.downlink?.rateKbps ?? null),
  downlinkSinrDb: ({ entry, result }) =>
    entry.downlinkRateKbps !== null && (result.downlink?.sinrDb ?? null),
  clutterHeightM: ({ entry }) =>
    entry.clutterHeightM === null && CLUTTER_BY_ENVIRONMENT_M[entry.environment],
  areaKm2: ({ result }) => result.areaFromMap && result.areaKm2,
  areaSource: ({ scenario, result }) =>
    scenario.areaSource !== 'map' && result.areaFromMap && 'map',
  existingSites: ({ scenario, plan }) => scenario.existingSites === null && plan.existingSites,
  inhabitants: ({ entry, result }) => entry.inhabitants === null && result.inhabitants,
};

const BASELINES = new Map(PRESET_IDS.map((id) => [id, preset(id)]));

/** The value in the preset that the scenario started from; undefined if there is none. */
export function baselineValue(
  scenario: Scenario,
  classId: string,
  key: ParameterKey,
): ParameterValue | undefined {
  const baseline = scenario.basedOn && BASELINES.get(scenario.basedOn);
  if (!baseline) return undefined;
  const entry = isClassKey(key)
    ? baseline.classes.find(({ id }) => id === classId)
    : baseline.classes[0];
  return entry && storedValue(baseline, entry, key);
}

export interface ValueInUse {
  value: ParameterValue;
  origin: Origin;
  /** Differs from the preset. */
  changed: boolean;
  /** Where the report gives this very value. */
  source: string | undefined;
}

export function valueInUse(column: Column, key: ParameterKey): ValueInUse {
  const { scenario, entry } = column;
  const stored = storedValue(scenario, entry, key);
  const baseline = baselineValue(scenario, entry.id, key);
  const changed = baseline !== undefined && baseline !== stored;
  const computed = COMPUTED[key]?.(column);
  if (computed !== undefined && computed !== false)
    return { value: computed, origin: 'computed', changed, source: undefined };

  const source =
    scenario.basedOn && baseline === stored ? presetSource(scenario.basedOn, key) : undefined;
  const usersOwn = stored !== (baseline === undefined ? PARAMETERS[key].default : baseline);
  return { value: stored, origin: source || usersOwn ? 'given' : 'assumed', changed, source };
}
