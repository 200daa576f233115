import { useJob } from '../../engine/use-job.ts';
import { useCompared } from '../../state/comparison.ts';
import { useLevel } from '../../state/plan.ts';
import { useT } from '../../state/store.ts';
import { useLegend } from '../legend.ts';
import { differenceScale, wholeNumberLegend } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { useChoropleth } from '../use-region-colours.ts';

export default function Difference({ map }: MapProps) {
  const [t, level, { scenarios, names }] = [useT(), useLevel(), useCompared()];
  const { value: comparison } = useJob('regions.compare', [...scenarios, level]);
  const values = new Map<string, number>();
  for (const { id, difference } of comparison?.regions ?? [])
    if (id !== null) values.set(id, difference);
  const scale = differenceScale([...values.values()]);
  const title = t('Sites: {b} minus {a}', { a: names[0], b: names[1] });
  useChoropleth(map, { level: comparison?.level ?? level, values, scale, title, decimals: 0 });
  useLegend(map, { title, entries: values.size ? wholeNumberLegend(t, scale) : [] });
  return null;
}
