import { useT } from '../../state/store.ts';
import { classEntries, useLegend } from '../legend.ts';
import type { MapProps } from '../shown-maps.ts';
import { useShown } from '../use-source.ts';

export default function Classes({ map, scenario }: MapProps) {
  const t = useT();
  useShown(map, ['classes']);
  useLegend(map, { title: t('Classes'), entries: classEntries(t, scenario) });
  return null;
}
