import { useJob } from '../../engine/use-job.ts';
import { useLevel } from '../../state/plan.ts';
import { useT } from '../../state/store.ts';
import { useLegend } from '../legend.ts';
import { densityScale, legendOf } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { useChoropleth } from '../use-region-colours.ts';

export default function Density({ map, scenario }: MapProps) {
  const [t, level] = [useT(), useLevel()];
  const { value: density } = useJob('regions.density', [scenario, level]);
  const values = new Map<string, number>();
  for (const { id, sitesPer1000Km2 } of density?.regions ?? [])
    if (id !== null) values.set(id, sitesPer1000Km2 ?? 0);
  const [scale, title] = [densityScale([...values.values()]), t('Sites per 1,000 km²')];
  useChoropleth(map, { level: density?.level ?? level, values, scale, title, decimals: 1 });
  useLegend(map, { title, entries: values.size ? legendOf(t, scale) : [] });
  return null;
}
