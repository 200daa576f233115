import type { Parameter } from '../../plan/parameters/definition.ts';
import { readValue } from '../../plan/parameters/validation.ts';

export interface SignalOptions {
  /** How busy every other cell is, from 0 to 1; by default 1. */
  load?: number | undefined;
  /** Sites further from a point than this are not heard there. */
  interfererRangeKm?: number | undefined;
}

export const SIGNAL_FIELDS = {
  load: {
    group: 'general',
    label: 'Load of the other cells',
    help: 'The share of its blocks that every other cell uses; 1 is fully busy.',
    unit: '',
    min: 0,
    max: 1,
    default: 1,
    usual: [0, 1, 0.05],
  },
  interfererRangeKm: {
    group: 'general',
    label: 'Interferers count up to',
    help: 'Unless given: twice the longest path, or less where sites stand densely.',
    unit: 'km',
    min: 1,
    max: 500,
    default: null,
    usual: [10, 150, 5],
  },
} as const satisfies Record<keyof SignalOptions, Parameter>;

/** A checked option, or its default. */
export function optionOf<Field extends Parameter & { default: number | null }>(
  field: Field,
  name: string,
  given: unknown,
): number | Field['default'] {
  return readValue(field, name, given ?? field.default) as number;
}

export const loadOf = ({ load }: SignalOptions) => optionOf(SIGNAL_FIELDS.load, 'load', load);
