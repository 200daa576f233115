import { inputRow } from '../../../../plan/budget-rows.ts';
import type { Group } from '../../../../plan/parameters/definition.ts';
import { GROUPS, keysOf, type ParameterKey } from '../../../../plan/parameters/index.ts';
import { Sheet } from './Sheet.tsx';

/** Every parameter of one group. */
export function GroupSheet({ group, also = [] }: { group: Group; also?: ParameterKey[] }) {
  return (
    <Sheet
      sections={[
        {
          label: GROUPS[group].label,
          rows: [...keysOf(group), ...also].map((key) => inputRow(key)),
        },
      ]}
    />
  );
}
