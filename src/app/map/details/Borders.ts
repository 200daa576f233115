import { useEffect } from 'react';
import { useLevel } from '../../state/plan.ts';
import type { MapProps } from '../shown-maps.ts';
import { DISTRICTS_FROM_ZOOM } from '../style.ts';
import { useShown } from '../use-source.ts';

const ANY_ZOOM = 24;

export default function Borders({ map }: MapProps) {
  const districtsFrom = useLevel() === 'district' ? 0 : DISTRICTS_FROM_ZOOM;
  useShown(map, ['world-borders', 'state-borders', 'district-borders']);
  useEffect(
    () => void map.setLayerZoomRange('district-borders', districtsFrom, ANY_ZOOM),
    [map, districtsFrom],
  );
  return null;
}
