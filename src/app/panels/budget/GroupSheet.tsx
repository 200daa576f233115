import { inputRow } from '../../../plan/budget-rows.ts';
import type { Group } from '../../../plan/parameters/definition.ts';
import { GROUPS, keysOf } from '../../../plan/parameters/index.ts';
import { Sheet } from './Sheet.tsx';

/** Every parameter of one group. */
export function GroupSheet({ group }: { group: Group }) {
  return (
    <Sheet
      sections={[{ label: GROUPS[group].label, rows: keysOf(group).map((key) => inputRow(key)) }]}
    />
  );
}
