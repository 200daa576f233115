import type { ExpressionSpecification, Map as MapLibre } from 'maplibre-gl';
import { useEffect } from 'react';
import { classColours, NEUTRAL } from '../../formats/palette.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { useJob } from '../engine/use-job.ts';
import { useHighlight } from '../state/highlight.ts';
import { useLevel } from '../state/plan.ts';
import { useStore, useView } from '../state/store.ts';
import { shownMaps } from './shown-maps.ts';
import { DISTRICTS_FROM_ZOOM, layersOf } from './style.ts';
import { useSource } from './use-source.ts';
import { useZoomedIn } from './use-viewport.ts';

function useColours(map: MapLibre, { classes }: Scenario): void {
  const theme = useStore((state) => state.theme);
  const ids = classes.map(({ id }) => id).join();
  useEffect(() => {
    const list = ids.split(',').map((id) => ({ id }));
    const classColour = [
      'match',
      ['get', 'morphology'],
      ...classColours(list).flatMap((colour, index) => [list[index]!.id, colour]),
      NEUTRAL,
    ];
    for (const { id, paint = {} } of layersOf(theme, classColour as ExpressionSpecification)) {
      for (const [name, value] of Object.entries(paint))
        map.setPaintProperty(id, name as 'fill-color', value);
    }
  }, [map, theme, ids]);
}

function useMarkedRegion(map: MapLibre, state: 'picked' | 'pointed', id: string | null): void {
  const source = useLevel();
  useEffect(() => {
    if (id === null) return undefined;
    map.setFeatureState({ source, id }, { [state]: true });
    return () =>
      void (shownMaps.has(map) && map.setFeatureState({ source, id }, { [state]: false }));
  }, [map, source, id, state]);
}

/** What every map has, whatever its layer: countries, the area's land and regions, and what a table points at. */
export function useOutlines(map: MapLibre, scenario: Scenario): void {
  const level = useLevel();
  const withDistricts = useZoomedIn(map, DISTRICTS_FROM_ZOOM) || level === 'district';
  useSource(map, 'world', useJob('area.countries', []).value);
  useSource(map, 'morphology', useJob('area.outlines', ['morphology']).value);
  useSource(map, 'state', useJob('area.outlines', ['state']).value);
  useSource(map, 'district', useJob('area.outlines', withDistricts ? ['district'] : null).value);
  useColours(map, scenario);

  const { highlight } = useHighlight();
  useMarkedRegion(map, 'picked', useView('region'));
  useMarkedRegion(map, 'pointed', highlight && 'region' in highlight ? highlight.region : null);
  useSource(map, 'highlight', highlight && 'geometry' in highlight ? highlight.geometry : null);
}
