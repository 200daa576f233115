import type { Map as MapLibre } from 'maplibre-gl';
import { useMemo } from 'react';
import { useStore } from '../../state/store.ts';
import { THEMES } from '../style.ts';
import { useShapes } from '../use-source.ts';

/** On a phone the popup is a sheet, with no tip to point at its place. */
export function useSpotMark(map: MapLibre, lon: number, lat: number): void {
  const { halo, picked } = useStore(({ theme }) => THEMES[theme]);
  const point = useMemo(() => ({ type: 'Point' as const, coordinates: [lon, lat] }), [lon, lat]);
  const paint = {
    'circle-radius': 3.5,
    'circle-color': picked,
    'circle-stroke-color': halo,
    'circle-stroke-width': 1.5,
  };
  useShapes(map, 'spot', point, [{ id: 'spot', type: 'circle', paint }], 'top');
}
