// The one parameter table: it feeds validation, the form, the command line's help and the docs.
import { CLASS_PARAMETERS } from './class.ts';
import type { Group, Parameter, ValuesOf } from './definition.ts';
import { SCENARIO_PARAMETERS } from './scenario.ts';

export { CLASS_PARAMETERS, SCENARIO_PARAMETERS };

export type ClassValues = ValuesOf<typeof CLASS_PARAMETERS>;
export type ScenarioValues = ValuesOf<typeof SCENARIO_PARAMETERS>;
export type ClassKey = keyof ClassValues;
export type ParameterKey = ClassKey | keyof ScenarioValues;

export const PARAMETERS: Record<ParameterKey, Parameter> = {
  ...CLASS_PARAMETERS,
  ...SCENARIO_PARAMETERS,
};
export const PARAMETER_KEYS = Object.keys(PARAMETERS) as ParameterKey[];

export const GROUPS: Record<Group, { label: string }> = {
  general: { label: 'General' },
  uplink: { label: 'Uplink' },
  margins: { label: 'Margins and losses' },
  downlink: { label: 'Downlink' },
  cell: { label: 'Range and sites' },
  ground: { label: 'Paths over terrain' },
  cover: { label: 'Clutter height by land cover' },
  antenna: { label: 'Antenna pattern' },
  capacity: { label: 'Capacity' },
  incident: { label: 'Incident' },
  cost: { label: 'Cost' },
  ledger: { label: 'Margin ledger' },
};

export function isParameterKey(key: string): key is ParameterKey {
  return Object.hasOwn(PARAMETERS, key);
}

export function isClassKey(key: string): key is ClassKey {
  return Object.hasOwn(CLASS_PARAMETERS, key);
}

export function keysOf(group: Group): ParameterKey[] {
  return PARAMETER_KEYS.filter((key) => PARAMETERS[key].group === group);
}

export function unitOf(key: ParameterKey, currency = 'currency'): string {
  const parameter = PARAMETERS[key];
  return 'unit' in parameter ? parameter.unit.replace('¤', currency) : '';
}
