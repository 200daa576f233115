import type { FeatureCollection } from 'geojson';
import type { ExpressionSpecification } from 'maplibre-gl';
import { useMemo } from 'react';
import type { Place } from '../../../geo/area.ts';
import { dataUrl } from '../../engine/data.ts';
import { useSummary } from '../../state/plan.ts';
import { useOwnPlaces, useStore, useT } from '../../state/store.ts';
import type { MapProps } from '../shown-maps.ts';
import { FONT, THEMES } from '../style.ts';
import { useShapes, type OwnLayer } from '../use-source.ts';
import { useZoomedIn } from '../use-viewport.ts';

const SMALL_PLACES_FROM_ZOOM = 7;

/** A place is named once the map is this close, by its size. */
const LABELLED: ExpressionSpecification = [
  '>=',
  ['get', 'population'],
  ['step', ['zoom'], 900_000, 5, 450_000, 6, 150_000, 7, 30_000, 8, 10_000, 9, 2500, 10, 0],
];

function pointsOf(places: Place[]): FeatureCollection {
  return {
    type: 'FeatureCollection',
    features: places.map(({ name, lon, lat, people }) => ({
      type: 'Feature',
      properties: { name, population: people },
      geometry: { type: 'Point', coordinates: [lon, lat] },
    })),
  };
}

export default function Labels({ map }: MapProps) {
  const [{ language }, areaId] = [useT(), useSummary()?.id];
  const colours = useStore(({ theme }) => THEMES[theme]);
  const close = useZoomedIn(map, SMALL_PLACES_FROM_ZOOM);
  const layer = (id: string): OwnLayer => ({
    id,
    type: 'symbol',
    filter: LABELLED,
    layout: {
      'text-field': ['coalesce', ['get', language], ['get', 'name']],
      'text-font': FONT,
      'text-size': ['step', ['get', 'population'], 10.5, 10_000, 11.5, 400_000, 12.5],
      'symbol-sort-key': ['-', ['get', 'population']],
      'text-padding': 6,
    },
    paint: {
      'text-color': ['case', ['has', 'foreign'], colours.faint, colours.text],
      'text-halo-color': colours.halo,
      'text-halo-width': 1.5,
    },
  });
  // Where two names collide, that of the upper layer stays.
  useShapes(map, 'places', areaId && dataUrl(`${areaId}/places.geojson`), [layer('labels')], 'top');
  const small = areaId && close ? dataUrl(`${areaId}/small-places.geojson`) : null;
  useShapes(map, 'small-places', small, [layer('small-labels')], 'labels');
  const places = useOwnPlaces();
  const own = useMemo(() => places && pointsOf(places), [places]);
  // An own area brings few enough to name them all.
  useShapes(
    map,
    'own-places',
    own,
    [{ ...layer('own-labels'), filter: true } as OwnLayer],
    'labels',
  );
  return null;
}
