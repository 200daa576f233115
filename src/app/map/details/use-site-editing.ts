import { Marker, type Map as MapLibre, type Point } from 'maplibre-gl';
import { useEffect, useRef } from 'react';
import { ACCENT } from '../../../formats/palette.ts';
import { roundDegrees } from '../../../geo/geojson.ts';
import { editSite } from '../../state/site-edits.ts';
import { getState, useActiveList, useStore } from '../../state/store.ts';
import { terrainOf } from '../../state/terrain.ts';
import { isPainting } from '../use-picture.ts';

const HIT_PIXELS = 7;
const FOLLOW_EVERY_MS = 50;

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

type SiteHandle = ReturnType<typeof siteHandle>;

/** Over terrain the site follows the drag, as fast as its shadows can be drawn. */
function siteHandle(map: MapLibre, site: number) {
  const marker = new Marker({ draggable: true, color: ACCENT }).setLngLat([0, 0]).addTo(map);
  let following: ReturnType<typeof setInterval> | undefined;
  let [moved, drags] = [false, 0];
  function place(): void {
    const { lng, lat } = marker.getLngLat().wrap();
    moved = false;
    editSite(site, { lon: roundDegrees(lng), lat: roundDegrees(lat) }, `drag ${site} ${drags}`);
  }
  marker.on('dragstart', () => {
    drags++;
    const isLive = !!terrainOf(getState().work);
    following = setInterval(() => isLive && moved && !isPainting() && place(), FOLLOW_EVERY_MS);
  });
  marker.on('drag', () => (moved = true));
  marker.on('dragend', () => {
    clearInterval(following);
    following = undefined;
    if (moved) place();
  });
  return {
    moveTo: (lon: number, lat: number) => void (following ?? marker.setLngLat([lon, lat])),
    remove() {
      clearInterval(following);
      marker.remove();
    },
  };
}

/** A marker to drag on the selected site, and the cursor for adding one. */
export function useSiteEditing(map: MapLibre, enabled: boolean): void {
  const [list, site, adding] = [
    useActiveList(),
    useStore((state) => state.selectedSite),
    useStore((state) => state.addingSites),
  ];
  const [lon, lat] = [list?.sites.lon[site ?? -1], list?.sites.lat[site ?? -1]];

  const isShown = enabled && lon !== undefined;
  const handle = useRef<SiteHandle>(null);

  useEffect(() => {
    if (!isShown || site === null) return undefined;
    const own = (handle.current = siteHandle(map, site));
    return () => own.remove();
  }, [map, isShown, site]);
  useEffect(() => {
    if (isShown) handle.current?.moveTo(lon, lat!);
  }, [map, isShown, site, lon, lat]);

  useEffect(() => {
    map.getCanvas().style.setProperty('cursor', enabled && adding ? 'crosshair' : '');
  }, [map, enabled, adding]);
}
