import { withUnit } from '../../../formats/tables/table.ts';
import { useJob } from '../../engine/use-job.ts';
import { useT } from '../../state/store.ts';
import { useGroundNote, useLegend } from '../legend.ts';
import { legendOf, RASTER_SCALES } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { usePicture } from '../use-picture.ts';
import { useViewport } from '../use-viewport.ts';

export default function Margin({ map, scenario }: MapProps) {
  const t = useT();
  usePicture(map, useJob('picture.margin', [useViewport(map), scenario]));
  useLegend(map, {
    title: withUnit(t('Margin'), 'dB'),
    entries: legendOf(t, RASTER_SCALES.margin),
    note: useGroundNote(),
  });
  return null;
}
