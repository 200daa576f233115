import type { MapMouseEvent } from 'maplibre-gl';
import { useEffect, useEffectEvent, useState } from 'react';
import { addSite } from '../../state/site-edits.ts';
import { getState, setState, setView, useStore } from '../../state/store.ts';
import { useOptimiser } from '../../steps/network/optimise/optimiser.ts';
import { stepAt } from '../../steps/steps.ts';
import { siteAt } from '../details/use-site-editing.ts';
import { leads, type MapProps } from '../shown-maps.ts';
import { factsAt } from './facts.ts';
import type { Spot } from './inspections.ts';

/** The point to inspect: a place that was found, or a click that neither adds nor selects a site. */
export function useSpot({ map, own }: MapProps) {
  const [spot, setSpot] = useState<Spot | null>(null);

  const onClick = useEffectEvent(({ lngLat, point, defaultPrevented }: MapMouseEvent) => {
    if (defaultPrevented) return undefined;
    const { lng: lon, lat } = lngLat.wrap();
    const { addingSites, view } = getState();
    if (own && addingSites) return addSite(lon, lat);
    const site = own && !useOptimiser.getState().live ? siteAt(map, point) : undefined;
    if (site === undefined) return setSpot({ lon, lat, facts: factsAt(map, point) });
    setState({ selectedSite: site });
    if (stepAt(view.tab) !== 'network') setView({ tab: 'network' });
    return setSpot(null);
  });
  // After the other listeners, so that a tool can claim the click with `preventDefault`.
  useEffect(
    () => map.on('click', (event) => queueMicrotask(() => onClick(event))).unsubscribe,
    [map],
  );

  useEffect(
    () =>
      useStore.subscribe(({ focus, work }, before) => {
        if (work.areaId !== before.work.areaId) setSpot(null);
        if (focus !== before.focus && leads(map))
          setSpot(focus?.place ? { ...focus.place, facts: [] } : null);
      }),
    [map],
  );
  return [spot, setSpot] as const;
}
