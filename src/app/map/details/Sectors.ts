import type { ExpressionSpecification } from 'maplibre-gl';
import { ACCENT } from '../../../formats/palette.ts';
import { useJob } from '../../engine/use-job.ts';
import { useStore, useT } from '../../state/store.ts';
import { useOptimiser } from '../../steps/network/optimise/optimiser.ts';
import { useLegend } from '../legend.ts';
import type { MapProps } from '../shown-maps.ts';
import { THEMES } from '../style.ts';
import { useShapes } from '../use-source.ts';
import { useViewport } from '../use-viewport.ts';

export default function Sectors({ map, scenario, own }: MapProps) {
  const [t, viewport] = [useT(), useViewport(map)];
  const plain = useStore(({ theme }) => THEMES[theme].site);
  const selected = useStore(({ selectedSite }) => selectedSite ?? -1);
  const hasAntennas = useStore(({ work }) => !!work.antennas);
  const hasList = useStore(({ work }) => work.activeList !== null);
  const isOptimising = useOptimiser(({ live }) => !!live);
  // The job draws the list if there is one, while this map may show the grid.
  const isShown = (own || !hasList) && !isOptimising;
  const { value } = useJob(
    'sectors.wedges',
    isShown ? [viewport, scenario, hasAntennas, devicePixelRatio] : null,
  );
  const colour: ExpressionSpecification = [
    'case',
    ['==', ['get', 'site'], selected],
    ACCENT,
    plain,
  ];
  useShapes(map, 'sectors', value, [
    { id: 'sectors', type: 'fill', paint: { 'fill-color': colour, 'fill-opacity': 0.3 } },
    {
      id: 'sector-edges',
      type: 'line',
      paint: { 'line-color': colour, 'line-width': 0.8, 'line-opacity': 0.8 },
    },
  ]);
  useLegend(map, {
    entries: [],
    note: value === null ? t('Zoom in to see the sectors.') : undefined,
  });
  return null;
}
