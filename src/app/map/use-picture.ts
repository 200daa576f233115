import type { Coordinates, ImageSource, Map as MapLibre } from 'maplibre-gl';
import { useEffect } from 'react';
import type { JobState } from '../engine/use-job.ts';
import type { Picture } from '../engine/worker/paint.ts';
import { notify } from '../state/store.ts';
import { addressOf, removeSource } from './use-source.ts';

/** Shows the answer of a job that paints the viewport. */
export function usePicture(
  map: MapLibre,
  { value: picture, error }: JobState<Picture | null>,
  { id = 'reach', under = 'state-fill' } = {},
): void {
  useEffect(() => {
    if (!picture) return removeSource(map, id);
    const [west, south, east, north] = picture.bounds;
    const coordinates: Coordinates = [
      [west, north],
      [east, north],
      [east, south],
      [west, south],
    ];
    const content = { url: addressOf(picture.blob), coordinates };
    const source = map.getSource<ImageSource>(id);
    if (source) return void source.updateImage(content);
    map.addSource(id, { type: 'image', ...content });
    map.addLayer({ id, type: 'raster', source: id, paint: { 'raster-fade-duration': 0 } }, under);
  }, [map, picture, id, under]);
  useEffect(() => () => removeSource(map, id), [map, id]);
  useEffect(() => error && notify(error, 'error'), [error]);
}
