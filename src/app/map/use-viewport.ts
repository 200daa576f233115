import type { Map as MapLibre } from 'maplibre-gl';
import { useCallback, useEffect, useState, useSyncExternalStore } from 'react';
import type { Viewport } from '../engine/worker/paint.ts';

const TILE_PIXELS = 512;

const settledViews = new WeakMap<MapLibre, string>();

/** What is in view. It changes only when the map comes to rest. */
export function useViewport(map: MapLibre): Viewport {
  const subscribe = useCallback(
    (changed: () => void) => map.on('moveend', changed).unsubscribe,
    [map],
  );
  const view = useSyncExternalStore(subscribe, () => {
    if (!map.isMoving() || !settledViews.has(map)) {
      const bounds = map.getBounds().toArray().flat();
      const pixelsPerDegree = (devicePixelRatio * TILE_PIXELS * 2 ** map.getZoom()) / 360;
      settledViews.set(map, JSON.stringify({ bounds, pixelsPerDegree }));
    }
    return settledViews.get(map)!;
  });
  return JSON.parse(view);
}

/** Whether the map has been this close, for details that load only then. */
export function useZoomedIn(map: MapLibre, zoom: number): boolean {
  const [reached, setReached] = useState(() => map.getZoom() >= zoom);
  useEffect(
    () => map.on('zoom', () => map.getZoom() >= zoom && setReached(true)).unsubscribe,
    [map, zoom],
  );
  return reached;
}
