import type { Map as MapLibre, Point } from 'maplibre-gl';
import { useEffect, useEffectEvent } from 'react';

export type Fact = [label: string, value: string];

const tellers = new Set<{ map: MapLibre; tell(point: Point): Fact[] }>();

/** Adds what a layer knows at a clicked pixel to the popup. */
export function useFacts(map: MapLibre, tell: (point: Point) => Fact[]): void {
  const tellNow = useEffectEvent(tell);
  useEffect(() => {
    const teller = { map, tell: (point: Point) => tellNow(point) };
    tellers.add(teller);
    return () => void tellers.delete(teller);
  }, [map]);
}

export function factsAt(map: MapLibre, point: Point): Fact[] {
  return [...tellers].flatMap((teller) => (teller.map === map ? teller.tell(point) : []));
}
