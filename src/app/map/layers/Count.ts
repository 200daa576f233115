import { useJob } from '../../engine/use-job.ts';
import { useT } from '../../state/store.ts';
import { useGroundNote, useLegend } from '../legend.ts';
import { RASTER_SCALES } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { usePicture } from '../use-picture.ts';
import { useViewport } from '../use-viewport.ts';

export default function Count({ map, scenario }: MapProps) {
  const t = useT();
  const labels = [t('Out of reach'), t('1: no fallback'), '2', t('{from} and more', { from: 3 })];
  usePicture(map, useJob('picture.count', [useViewport(map), scenario]));
  useLegend(map, {
    title: t('Sites in reach'),
    entries: RASTER_SCALES.count.colours.map((colour, band) => [colour, labels[band]!]),
    note: useGroundNote(),
  });
  return null;
}
