import type { GeoJSON } from 'geojson';
import type { GeoJSONSource, LayerSpecification, Map as MapLibre } from 'maplibre-gl';
import { useEffect } from 'react';
import { shownMaps } from './shown-maps.ts';
import { EMPTY } from './style.ts';

// The map's worker may not have fetched an address yet when the next replaces it.
const REVOKE_AFTER_MS = 20_000;

/** GeoJSON itself, in a Blob, or at an address. */
type Data = GeoJSON | Blob | string | null | undefined;

function addressOf(blob: Blob): string {
  const url = URL.createObjectURL(blob);
  setTimeout(() => URL.revokeObjectURL(url), REVOKE_AFTER_MS);
  return url;
}

/** Fills a source. */
export function useSource(map: MapLibre, id: string, data: Data): void {
  useEffect(() => {
    void map
      .getSource<GeoJSONSource>(id)
      ?.setData(data instanceof Blob ? addressOf(data) : (data ?? EMPTY));
  }, [map, id, data]);
}

/** Shows those of the style's layers that are hidden at first, for as long as the component is shown. */
export function useShown(map: MapLibre, layers: string[]): void {
  const ids = layers.join();
  useEffect(() => {
    function set(visibility: 'visible' | 'none'): void {
      if (!shownMaps.has(map)) return;
      for (const id of ids.split(',').filter(Boolean))
        map.setLayoutProperty(id, 'visibility', visibility);
    }
    set('visible');
    return () => set('none');
  }, [map, ids]);
}

type WithoutSource<Layer> = Layer extends unknown ? Omit<Layer, 'source'> : never;
export type OwnLayer = WithoutSource<LayerSpecification>;

/** Draws GeoJSON with layers of the component's own, under the sites or another layer of the style. */
export function useShapes(
  map: MapLibre,
  id: string,
  data: Data,
  layers: OwnLayer[],
  under = 'sites',
): void {
  useEffect(() => {
    map.addSource(id, { type: 'geojson', data: EMPTY });
    return () => removeSource(map, id);
  }, [map, id]);
  const json = JSON.stringify(layers);
  useEffect(() => {
    removeLayers(map, id);
    for (const layer of JSON.parse(json)) map.addLayer({ ...layer, source: id }, under);
  }, [map, id, json, under]);
  useSource(map, id, data);
}

function removeLayers(map: MapLibre, source: string): void {
  for (const id of map.getLayersOrder())
    if (map.getLayer(id)?.source === source) map.removeLayer(id);
}

/** With the layers that draw it. */
export function removeSource(map: MapLibre, id: string): void {
  if (!shownMaps.has(map) || !map.getSource(id)) return;
  removeLayers(map, id);
  map.removeSource(id);
}
