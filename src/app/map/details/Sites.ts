import { useJob } from '../../engine/use-job.ts';
import { useStore, useT } from '../../state/store.ts';
import { useOptimiser } from '../../steps/network/optimise/optimiser.ts';
import { useLegend } from '../legend.ts';
import type { MapProps } from '../shown-maps.ts';
import { THEMES } from '../style.ts';
import { useTiles } from '../tiles/use-tiles.ts';
import { useShown } from '../use-source.ts';

export default function Sites({ map, scenario, own }: MapProps) {
  const [t, live] = [useT(), useOptimiser((state) => state.live?.points)];
  const colour = useStore(({ theme }) => THEMES[theme].site);
  const { value: points } = useJob('grid.points', [own ? null : scenario]);
  useTiles(map, 'sites', live ?? points);
  useShown(map, ['sites']);
  useLegend(map, {
    entries: [[colour, t('Site'), 'dot']],
    note:
      points === null ? t('Too many cells to draw. Tables and exports have them all.') : undefined,
  });
  return null;
}
