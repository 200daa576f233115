import { Marker, type Map as MapLibre, type Point } from 'maplibre-gl';
import { useEffect } from 'react';
import { ACCENT } from '../../../formats/palette.ts';
import { roundDegrees } from '../../../geo/geojson.ts';
import { editSite } from '../../state/site-edits.ts';
import { useActiveList, useStore } from '../../state/store.ts';

const HIT_PIXELS = 7;

/** The position in its list of the site nearest to a click, if one is close. */
export function siteAt(map: MapLibre, point: Point): number | undefined {
  const hits = map.queryRenderedFeatures(
    [
      [point.x - HIT_PIXELS, point.y - HIT_PIXELS],
      [point.x + HIT_PIXELS, point.y + HIT_PIXELS],
    ],
    { layers: ['sites'] },
  );
  const pixelsTo = ({ geometry }: (typeof hits)[number]) =>
    geometry.type === 'Point'
      ? map.project(geometry.coordinates as [number, number]).dist(point)
      : Infinity;
  return hits.toSorted((a, b) => pixelsTo(a) - pixelsTo(b))[0]?.id as number | undefined;
}

/** A marker to drag on the selected site, and the cursor for adding one. */
export function useSiteEditing(map: MapLibre, enabled: boolean): void {
  const [list, site, adding] = [
    useActiveList(),
    useStore((state) => state.selectedSite),
    useStore((state) => state.addingSites),
  ];
  const [lon, lat] = [list?.sites.lon[site ?? -1], list?.sites.lat[site ?? -1]];

  useEffect(() => {
    if (!enabled || site === null || lon === undefined || lat === undefined) return undefined;
    const marker = new Marker({ draggable: true, color: ACCENT }).setLngLat([lon, lat]).addTo(map);
    marker.on('dragend', () => {
      const moved = marker.getLngLat().wrap();
      editSite(site, { lon: roundDegrees(moved.lng), lat: roundDegrees(moved.lat) });
    });
    return () => void marker.remove();
  }, [map, enabled, site, lon, lat]);

  useEffect(() => {
    map.getCanvas().style.setProperty('cursor', enabled && adding ? 'crosshair' : '');
  }, [map, enabled, adding]);
}
