import type { Coordinates, ImageSource, Map as MapLibre } from 'maplibre-gl';
import { useEffect } from 'react';
import type { JobState } from '../engine/use-job.ts';
import type { Picture } from '../engine/worker/paint.ts';
import { notify, useT } from '../state/store.ts';
import { useLegend } from './legend.ts';
import { UNJUDGED_COLOUR } from './scales.ts';
import { removeSource } from './use-source.ts';

const awaited = new Set<string>();

/** Whether a picture is still on its way. */
export const isPainting = () => awaited.size > 0;

/** Shows the answer of a job that paints the viewport. By default it lies under the relief. */
export function usePicture(
  map: MapLibre,
  { value: picture, error, stale }: JobState<Picture | null>,
  { id = 'reach', under = 'cell-edges' } = {},
): void {
  const t = useT();
  useEffect(() => {
    if (!picture) return removeSource(map, id);
    const [west, south, east, north] = picture.bounds;
    const coordinates: Coordinates = [
      [west, north],
      [east, north],
      [east, south],
      [west, south],
    ];
    if (!map.getSource(id)) {
      map.addSource(id, { type: 'image', coordinates });
      map.addLayer({ id, type: 'raster', source: id, paint: { 'raster-fade-duration': 0 } }, under);
    }
    map.getSource<ImageSource>(id)!.updateImage({ image: picture.image, coordinates });
  }, [map, picture, id, under]);
  useEffect(() => {
    if (stale) awaited.add(id);
    return () => void awaited.delete(id);
  }, [id, stale]);
  useEffect(() => () => removeSource(map, id), [map, id]);
  useEffect(() => error && notify(error, 'error'), [error]);
  useLegend(map, {
    entries: picture?.hatched ? [[UNJUDGED_COLOUR, t('No terrain: not judged'), 'hatched']] : [],
  });
}
