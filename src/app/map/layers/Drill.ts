import type { Feature, FeatureCollection, Geometry } from 'geojson';
import type { ExpressionSpecification } from 'maplibre-gl';
import { useMemo } from 'react';
import { DRILL_COLOURS } from '../../../formats/palette.ts';
import type { Point } from '../../../geo/bounds.ts';
import type { Drill as Result } from '../../../network/drill/drill.ts';
import type { SavedDrill } from '../../../network/drill/settings.ts';
import { useJob } from '../../engine/use-job.ts';
import { useStore, useT } from '../../state/store.ts';
import { useDrillMap, useSavedDrill } from '../../steps/network/drill/state.ts';
import { useGroundNote, useLegend } from '../legend.ts';
import type { LegendEntry } from '../scales.ts';
import type { MapProps } from '../shown-maps.ts';
import { FONT, THEMES } from '../style.ts';
import { usePicture } from '../use-picture.ts';
import { useShapes, type OwnLayer } from '../use-source.ts';
import { useViewport } from '../use-viewport.ts';
import { useDrillTool } from './use-drill-tool.ts';

type Part = 'outage' | 'draft' | 'corner' | 'failed' | 'spot' | 'deployable';

const feature = (part: Part, geometry: Geometry, rank?: number): Feature => ({
  type: 'Feature',
  properties: { part, rank },
  geometry,
});
const point = (lon: number, lat: number): Geometry => ({ type: 'Point', coordinates: [lon, lat] });
const only = (part: Part) => ({
  id: `drill-${part}`,
  filter: ['==', ['get', 'part'], part] as ExpressionSpecification,
});

function layersOf(halo: string): OwnLayer[] {
  const dot = (part: Part, colour: string, radius: number | ExpressionSpecification): OwnLayer => ({
    ...only(part),
    type: 'circle',
    paint: {
      'circle-color': colour,
      'circle-radius': radius,
      'circle-stroke-color': halo,
      'circle-stroke-width': ['interpolate', ['linear'], ['zoom'], 5, 0.3, 9, 1.5],
    },
  });
  const line = { 'line-color': DRILL_COLOURS.outage, 'line-width': 2.5 };
  return [
    { ...only('outage'), type: 'line', paint: { ...line, 'line-dasharray': [3, 1.5] } },
    { ...only('draft'), type: 'line', paint: line },
    dot('corner', DRILL_COLOURS.outage, 5),
    dot('spot', DRILL_COLOURS.won, 3),
    dot('failed', DRILL_COLOURS.failed, ['interpolate', ['linear'], ['zoom'], 5, 1.3, 10, 6.5]),
    dot('deployable', DRILL_COLOURS.deployable, 10),
    {
      ...only('deployable'),
      id: 'drill-ranks',
      type: 'symbol',
      layout: {
        'text-field': ['to-string', ['get', 'rank']],
        'text-font': FONT,
        'text-size': 12,
        'text-allow-overlap': true,
      },
      paint: { 'text-color': '#ffffff' },
    },
  ];
}

function shapesOf(
  { polygons, spots }: SavedDrill,
  corners: Point[],
  answer: Result | undefined,
): FeatureCollection {
  const features = [
    ...polygons.map((geometry) => feature('outage', geometry)),
    ...(corners.length > 1 ? [feature('draft', { type: 'LineString', coordinates: corners })] : []),
    ...corners.map((corner) => feature('corner', point(...corner))),
    ...(spots?.lon.map((lon, at) => feature('spot', point(lon, spots.lat[at]!))) ?? []),
    ...(answer?.failed.map(({ lon, lat }) => feature('failed', point(lon, lat))) ?? []),
    ...(answer?.deployables.map(({ lon, lat }, at) =>
      feature('deployable', point(lon, lat), at + 1),
    ) ?? []),
  ];
  return { type: 'FeatureCollection', features };
}

export default function Drill({ map, scenario }: MapProps) {
  const t = useT();
  const saved = useSavedDrill();
  const { corners, answer, isStopped } = useDrillMap();
  const { halo } = useStore(({ theme }) => THEMES[theme]);
  const stands = answer?.deployables.map(({ lon, lat, name }) => ({ lon, lat, name })) ?? [];
  useDrillTool(map);
  // Stopping the search ends its picture too, which would leave the land that is won back dark.
  usePicture(map, useJob('outage.picture', [useViewport(map), scenario, stands], isStopped));

  const shapes = useMemo(() => shapesOf(saved, corners, answer), [saved, corners, answer]);
  useShapes(map, 'drill', shapes, layersOf(halo), 'top');

  const entries: (LegendEntry | false)[] = [
    !!answer && [DRILL_COLOURS.dark, stands.length ? t('Stays dark') : t('Goes dark')],
    stands.length > 0 && [DRILL_COLOURS.won, t('Won back')],
    [DRILL_COLOURS.never, t('Out of reach before')],
    saved.polygons.length > 0 && [DRILL_COLOURS.outage, t('Outage'), 'line'],
    stands.length > 0 && [DRILL_COLOURS.deployable, t('Deployable mast'), 'dot'],
    !!answer && [DRILL_COLOURS.failed, t('Failed site'), 'dot'],
  ];
  useLegend(map, {
    title: t('Outage drill'),
    entries: entries.filter((entry) => entry !== false),
    note: useGroundNote(),
  });
  return null;
}
