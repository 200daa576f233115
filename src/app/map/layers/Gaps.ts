import { useJob } from '../../engine/use-job.ts';
import { useT } from '../../state/store.ts';
import { useSitesInReach } from '../../steps/network/reach/needed.ts';
import { gapEntry, useGroundNote, useLegend } from '../legend.ts';
import { GAP_COLOUR, REACH_COLOUR } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { usePicture } from '../use-picture.ts';
import { useViewport } from '../use-viewport.ts';

export default function Gaps({ map, scenario }: MapProps) {
  const [t, needed] = [useT(), useSitesInReach()];
  usePicture(map, useJob('picture.gaps', [useViewport(map), scenario, needed]));
  useLegend(map, {
    title: t('Reach and gaps'),
    entries:
      needed > 1
        ? [
            [REACH_COLOUR, t('In reach of {count} sites', { count: needed })],
            [GAP_COLOUR, t('Of fewer')],
          ]
        : [[REACH_COLOUR, t('In reach')], gapEntry(t)],
    note: useGroundNote(),
  });
  return null;
}
