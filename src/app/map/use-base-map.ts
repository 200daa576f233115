import type { ExpressionSpecification, Map as MapLibre } from 'maplibre-gl';
import { useEffect } from 'react';
import { classColours, NEUTRAL } from '../../formats/palette.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { dataUrl } from '../engine/data.ts';
import { useJob } from '../engine/use-job.ts';
import { useLevel } from '../controls/LevelSwitch.tsx';
import { useSummary } from '../state/plan.ts';
import { useStore, useView } from '../state/store.ts';
import { layersOf } from './style.ts';
import { useSource, useVisible } from './use-source.ts';

/** Countries, the area's land, borders, names and the selected region, in the theme's colours. */
export function useBaseMap(map: MapLibre, { classes }: Scenario): void {
  const [summary, level, hidden, region] = [
    useSummary(),
    useLevel(),
    useView('hidden'),
    useView('region'),
  ];
  const theme = useStore((state) => state.theme);
  useSource(
    map,
    'world',
    summary && dataUrl(summary.id ? `${summary.id}/neighbours.geojson` : 'world.geojson'),
  );
  useSource(map, 'places', summary?.id && dataUrl(`${summary.id}/places.geojson`));
  useSource(map, 'morphology', useJob('outlines', ['morphology']).value);
  useSource(map, 'state', useJob('outlines', ['state']).value);
  useSource(map, 'district', useJob('outlines', level === 'district' ? ['district'] : null).value);
  const borders = !hidden.includes('borders');
  useVisible(map, {
    'world-borders': borders,
    'state-borders': borders,
    'district-borders': borders,
    labels: !hidden.includes('labels'),
  });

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

  useEffect(() => {
    if (region === null) return undefined;
    const mark = (picked: boolean) =>
      map.getSource(level) && map.setFeatureState({ source: level, id: region }, { picked });
    mark(true);
    return () => void mark(false);
  }, [map, level, region]);
}
