import { msg, type Message } from '../text/message.ts';
import { attempt, InputError } from '../text/problems.ts';
import { pathOf, resolvePath, storedValue, withValues, type Changes } from './edit.ts';
import { isChoice, type NumberParameter } from './parameters/definition.ts';
import { isClassKey, PARAMETER_KEYS, PARAMETERS, type ParameterKey } from './parameters/index.ts';
import { readValue } from './parameters/validation.ts';
import { plan, type PlanOptions } from './plan.ts';
import type { Scenario } from './scenario.ts';
import { columnsOf, valueInUse, type Column } from './values.ts';

export const SWEEP_STEPS: NumberParameter = {
  group: 'general',
  label: 'Steps',
  help: 'Points from the first value to the last.',
  unit: '',
  min: 2,
  max: 1000,
  integer: true,
  default: 21,
  usual: [2, 100, 1],
};

export interface SweepOptions extends PlanOptions {
  /** By default the parameter's usual range, widened to take in the current value. */
  from?: number | undefined;
  to?: number | undefined;
  steps?: number | undefined;
}

export interface SweepPoint {
  value: number;
  /** null where the scenario is impossible. */
  totalSites: number | null;
  presentValue: number | null;
  /** Why it is impossible, or else the first warning. */
  note: Message | null;
}

export interface Sweep {
  parameter: string;
  existingSites: number;
  /** Set where classes differ: the values are this class's, and the others keep their difference to it. */
  referenceClass: string | null;
  current: SweepPoint;
  points: SweepPoint[];
}

function numberParameter(key: ParameterKey): NumberParameter {
  const parameter = PARAMETERS[key];
  if (!isChoice(parameter)) return parameter;
  throw new InputError(
    'bad-value',
    msg('{key} is a choice, and only numbers can be swept.', { key }),
    { field: key },
  );
}

/** Moves each class from its own current value, within the parameter's range. */
function movedValues(
  columns: Column[],
  key: ParameterKey,
  move: (current: number) => number,
): Changes {
  const { min, max, integer } = numberParameter(key);
  return Object.fromEntries(
    columns.map((column) => {
      // Rounding keeps 26.14 + 0.5 from becoming 26.640000000000001.
      const value = Number(move(Number(valueInUse(column, key).value)).toFixed(integer ? 0 : 6));
      return [pathOf(key, column.entry.id), Math.min(max, Math.max(min, value))];
    }),
  );
}

function pointAt(value: number, scenario: Scenario, options: PlanOptions): SweepPoint {
  const result = attempt(() => plan(scenario, options));
  if (result instanceof InputError)
    return { value, totalSites: null, presentValue: null, note: result.detail };
  return {
    value,
    totalSites: result.totalSites,
    presentValue: result.cost?.presentValue ?? null,
    note: result.warnings[0]?.detail ?? null,
  };
}

/** Sites and cost against one parameter, named as `eirpDbm` or `urban.eirpDbm`. */
export function sweep(scenario: Scenario, path: string, options: SweepOptions = {}): Sweep {
  const { key, classes } = resolvePath(scenario, path);
  const parameter = numberParameter(key);
  const result = plan(scenario, options);
  const columns = columnsOf(scenario, result).filter(({ entry }) => classes.includes(entry));
  const currents = columns.map((column) => Number(valueInUse(column, key).value));
  const current = currents[0]!;
  const from = readValue(
    parameter,
    'from',
    options.from ?? Math.max(parameter.min, Math.min(parameter.usual[0], current)),
  ) as number;
  const to = readValue(
    parameter,
    'to',
    options.to ?? Math.min(parameter.max, Math.max(parameter.usual[1], current)),
  ) as number;
  const steps = readValue(SWEEP_STEPS, 'steps', options.steps ?? SWEEP_STEPS.default) as number;

  const values = Array.from({ length: steps }, (_, step) =>
    Number((from + ((to - from) * step) / (steps - 1)).toFixed(parameter.integer ? 0 : 6)),
  );
  return {
    parameter: path,
    existingSites: result.existingSites,
    referenceClass: currents.some((value) => value !== current) ? classes[0]!.id : null,
    current: pointAt(current, scenario, options),
    points: [...new Set(values)].map((value) =>
      pointAt(
        value,
        withValues(
          scenario,
          movedValues(columns, key, (own) => own + value - current),
        ),
        options,
      ),
    ),
  };
}

export interface TornadoBar {
  key: ParameterKey;
  /** How far the input was moved either way: in its own unit, or in per cent of its value. */
  change: number | { percent: number };
  sitesIfLower: number;
  sitesIfHigher: number;
}

/** The site count with each input off by its usual uncertainty, the largest swing first. */
export function tornado(
  scenario: Scenario,
  options: PlanOptions = {},
): { totalSites: number; bars: TornadoBar[] } {
  const result = plan(scenario, options);
  const { totalSites } = result;
  const bars = PARAMETER_KEYS.flatMap((key) => {
    const parameter = PARAMETERS[key];
    const change = isChoice(parameter) ? undefined : parameter.uncertainty;
    const columns = columnsOf(scenario, result).filter((column) => isFreeInput(column, key));
    if (!change || columns.length === 0) return [];
    const [sitesIfLower, sitesIfHigher] = [-1, 1].map((sign) => {
      const move = (value: number) =>
        value + sign * (typeof change === 'number' ? change : (value * change.percent) / 100);
      return (
        pointAt(0, withValues(scenario, movedValues(columns, key, move)), options).totalSites ??
        totalSites
      );
    }) as [number, number];
    return sitesIfLower === sitesIfHigher ? [] : [{ key, change, sitesIfLower, sitesIfHigher }];
  });
  const swing = (bar: TornadoBar) => Math.abs(bar.sitesIfHigher - bar.sitesIfLower);
  return { totalSites, bars: bars.toSorted((a, b) => swing(b) - swing(a)) };
}

/** Neither computed from other inputs, nor masked by a given value further down. */
function isFreeInput(column: Column, key: ParameterKey): boolean {
  const masked = PARAMETERS[key].releases?.some(
    (other) => isClassKey(other) && storedValue(column.scenario, column.entry, other) !== null,
  );
  return !masked && valueInUse(column, key).origin !== 'computed';
}
