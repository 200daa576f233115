import type { GeoJSONSource, Map as MapLibre } from 'maplibre-gl';
import { useEffect } from 'react';
import { EMPTY, type SourceId } from './style.ts';

// The map's worker may not have fetched an address yet when the next replaces it.
const REVOKE_AFTER_MS = 20_000;

export function addressOf(blob: Blob): string {
  const url = URL.createObjectURL(blob);
  setTimeout(() => URL.revokeObjectURL(url), REVOKE_AFTER_MS);
  return url;
}

/** Fills a source from GeoJSON in a Blob or at an address. */
export function useSource(
  map: MapLibre,
  id: SourceId,
  data: Blob | string | null | undefined,
): void {
  useEffect(() => {
    void map
      .getSource<GeoJSONSource>(id)
      ?.setData(data instanceof Blob ? addressOf(data) : (data ?? EMPTY));
  }, [map, id, data]);
}

export function useVisible(map: MapLibre, layers: Record<string, boolean>): void {
  const wanted = JSON.stringify(layers);
  useEffect(() => {
    for (const [layer, visible] of Object.entries(JSON.parse(wanted)))
      map.setLayoutProperty(layer, 'visibility', visible ? 'visible' : 'none');
  }, [map, wanted]);
}
