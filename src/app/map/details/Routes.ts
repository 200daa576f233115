import type { ExpressionSpecification } from 'maplibre-gl';
import { ROUTE_COLOURS } from '../../../formats/palette.ts';
import { routeLegend } from '../../../formats/tables/routes.ts';
import { useJob } from '../../engine/use-job.ts';
import { useStore, useT } from '../../state/store.ts';
import { useSitesInReach } from '../../steps/network/reach/needed.ts';
import { useLegend } from '../legend.ts';
import type { MapProps } from '../shown-maps.ts';
import { THEMES } from '../style.ts';
import { useShapes } from '../use-source.ts';

const IS_DARK: ExpressionSpecification = ['==', ['get', 'state'], 'dark'];
const COLOUR: ExpressionSpecification = ['get', ['get', 'state'], ['literal', ROUTE_COLOURS]];

export default function Routes({ map, scenario, own }: MapProps) {
  const [t, needed] = [useT(), useSitesInReach()];
  const { halo } = useStore(({ theme }) => THEMES[theme]);
  // The stretches are those of the sites in use, and would mislead beside any others.
  const isOfSites = useStore(
    ({ work }) => scenario === work.scenario && (own || work.activeList === null),
  );
  const { value } = useJob('routes.shapes', isOfSites ? [scenario, needed] : null);
  useShapes(map, 'routes', value?.lines, [
    {
      id: 'route-casing',
      type: 'line',
      layout: { 'line-join': 'round', 'line-cap': 'round' },
      paint: { 'line-color': halo, 'line-width': ['case', IS_DARK, 8, 4.5] },
    },
    {
      id: 'routes',
      type: 'line',
      layout: { 'line-join': 'round' },
      paint: { 'line-color': COLOUR, 'line-width': ['case', IS_DARK, 5.5, 2.5] },
    },
  ]);
  useLegend(map, {
    entries: value
      ? routeLegend(t, [value.total]).map(([colour, label]) => [colour, label, 'line'])
      : [],
  });
  return null;
}
