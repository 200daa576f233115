import { withUnit } from '../../../formats/tables/table.ts';
import { useJob } from '../../engine/use-job.ts';
import { useT } from '../../state/store.ts';
import { useGroundNote, useLegend } from '../legend.ts';
import { GAP_COLOUR, legendOf, RASTER_SCALES } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { usePicture } from '../use-picture.ts';
import { useViewport } from '../use-viewport.ts';

export default function Rate({ map, scenario }: MapProps) {
  const t = useT();
  usePicture(map, useJob('picture.rate', [useViewport(map), scenario]));
  useLegend(map, {
    title: withUnit(t('Uplink rate'), 'kbit/s'),
    entries: legendOf(t, RASTER_SCALES.rate).with(0, [GAP_COLOUR, t('None')]),
    note: useGroundNote(),
  });
  return null;
}
