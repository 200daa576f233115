import { useJob } from '../../engine/use-job.ts';
import { baselineOf, useStore, useT } from '../../state/store.ts';
import { useSitesInReach } from '../../steps/network/reach/needed.ts';
import { useGroundNote, useLegend } from '../legend.ts';
import { CHANGE_COLOURS } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { usePicture } from '../use-picture.ts';
import { useViewport } from '../use-viewport.ts';

export default function Change({ map, scenario }: MapProps) {
  const [t, needed] = [useT(), useSitesInReach()];
  const baseline = useStore(baselineOf);
  usePicture(map, useJob('change.picture', [useViewport(map), scenario, needed]));
  useLegend(map, {
    title: t('Against {name}', { name: baseline?.name ?? t('Nominal grid') }),
    entries: [
      [CHANGE_COLOURS.won, t('Won')],
      [CHANGE_COLOURS.lost, t('Lost')],
      [CHANGE_COLOURS.neither, t('Out of reach of both')],
    ],
    note: useGroundNote(),
  });
  return null;
}
