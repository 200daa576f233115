import type { Area } from '../../geo/area.ts';
import type { Cells } from '../../geo/cells.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { unserved } from '../paths/search.ts';
import type { ReachField } from './footprints.ts';

/** With its classes, and nothing in reach. */
export function blankField<On extends Cells>(
  scenario: Scenario,
  area: Area,
  frame: On,
): ReachField<On> {
  const classIndex = new Int8Array(frame.size).fill(-1);
  scenario.classes.forEach(({ id }, index) =>
    frame.runs(area.shape(id), (start, end) => classIndex.fill(index, start, end)),
  );
  return { frame, classIndex, ...unserved(frame.size) };
}
