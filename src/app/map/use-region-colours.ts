import type { Map as MapLibre } from 'maplibre-gl';
import { useEffect } from 'react';
import type { Level } from '../../geo/levels.ts';
import { getState, setView } from '../state/store.ts';
import { useFacts } from './inspect/facts.ts';
import { bandOf, type Scale } from './scales.ts';
import { shownMaps } from './shown-maps.ts';
import { useShown } from './use-source.ts';

/** Fills the regions of a level, by their ids. */
export function useRegionColours(
  map: MapLibre,
  level: Level,
  colours: [id: string, colour: string][],
): void {
  useShown(map, colours.length ? [`${level}-fill`] : []);
  const json = JSON.stringify(colours);
  useEffect(() => {
    const pairs: [string, string][] = JSON.parse(json);
    for (const [id, colour] of pairs) map.setFeatureState({ source: level, id }, { colour });
    return () => {
      if (shownMaps.has(map))
        for (const [id] of pairs) map.setFeatureState({ source: level, id }, { colour: null });
    };
  }, [map, level, json]);
}

interface Choropleth {
  level: Level;
  values: Map<string, number>;
  scale: Scale;
  title: string;
  decimals: number;
}

/** Colours regions by a value. A click selects the region, and tells its value. */
export function useChoropleth(
  map: MapLibre,
  { level, values, scale, title, decimals }: Choropleth,
): void {
  useRegionColours(
    map,
    level,
    [...values].map(([id, value]) => [id, scale.colours[bandOf(scale, value)]!]),
  );
  useFacts(map, (point) => {
    const id = map.queryRenderedFeatures(point, { layers: [`${level}-fill`] })[0]?.properties.id;
    setView({ region: id ?? null });
    return values.has(id) ? [[title, getState().t.number(values.get(id)!, decimals)]] : [];
  });
}
