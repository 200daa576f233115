import { useJob } from '../../engine/use-job.ts';
import { useT } from '../../state/store.ts';
import { gapEntry, useGroundNote, useLegend } from '../legend.ts';
import { SERVER_COLOURS } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { usePicture } from '../use-picture.ts';
import { useViewport } from '../use-viewport.ts';

export default function Server({ map, scenario }: MapProps) {
  const t = useT();
  usePicture(map, useJob('picture.server', [useViewport(map), scenario]));
  useLegend(map, {
    title: t('Best server'),
    entries: [[SERVER_COLOURS[0]!, t('One colour per site')], gapEntry(t)],
    note: useGroundNote(),
  });
  return null;
}
