import type { Coordinates, ImageSource, Map as MapLibre } from 'maplibre-gl';
import { useCallback, useEffect, useSyncExternalStore } from 'react';
import type { Bounds } from '../../geo/bounds.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { useJob } from '../engine/use-job.ts';
import type { RasterOverlay } from './scales.ts';
import { addressOf } from './use-source.ts';

const ID = 'reach';
const TILE_PIXELS = 512;

const settledViews = new WeakMap<MapLibre, string>();

function useViewport(map: MapLibre): [Bounds, pixelsPerDegree: number] {
  const subscribe = useCallback(
    (changed: () => void) => map.on('moveend', changed).unsubscribe,
    [map],
  );
  const view = useSyncExternalStore(subscribe, () => {
    if (!map.isMoving() || !settledViews.has(map)) {
      settledViews.set(
        map,
        JSON.stringify([
          map.getBounds().toArray().flat(),
          (devicePixelRatio * TILE_PIXELS * 2 ** map.getZoom()) / 360,
        ]),
      );
    }
    return settledViews.get(map)!;
  });
  return JSON.parse(view);
}

/** Reach as an image of what is in view, painted anew whenever the map comes to rest. */
export function useRaster(
  map: MapLibre,
  scenario: Scenario,
  overlay: RasterOverlay | undefined,
): void {
  const viewport = useViewport(map);
  const { value: image } = useJob('image', overlay ? [scenario, overlay, ...viewport] : null);
  useEffect(() => {
    if (map.getLayer(ID)) map.setLayoutProperty(ID, 'visibility', image ? 'visible' : 'none');
    if (!image) return;
    const [west, south, east, north] = image.bounds;
    const content = {
      url: addressOf(image.blob),
      coordinates: [
        [west, north],
        [east, north],
        [east, south],
        [west, south],
      ] as Coordinates,
    };
    if (map.getSource(ID)) map.getSource<ImageSource>(ID)!.updateImage(content);
    else
      map
        .addSource(ID, { type: 'image', ...content })
        .addLayer(
          { id: ID, type: 'raster', source: ID, paint: { 'raster-fade-duration': 0 } },
          'district-borders',
        );
  }, [map, image]);
}
