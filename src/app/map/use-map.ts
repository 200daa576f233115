import { Map as MapLibre, NavigationControl, ScaleControl, setWorkerUrl } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Bounds } from '../../geo/bounds.ts';
import { useSummary } from '../state/plan.ts';
import { getState, setView, useStore, useView } from '../state/store.ts';
import type { Camera } from '../state/view.ts';
import { leads, shownMaps } from './shown-maps.ts';
import { emptyStyle } from './style.ts';

setWorkerUrl(workerUrl);

const MAX_FOCUS_ZOOM = 11;

const paddingOf = (map: MapLibre) => Math.min(28, map.getContainer().clientHeight / 30);

function cameraOf(map: MapLibre): Camera {
  const { lng, lat } = map.getCenter();
  return [Number(lng.toFixed(4)), Number(lat.toFixed(4)), Number(map.getZoom().toFixed(2))];
}

const drawable = ([west, south, east, north]: Bounds): Bounds => [
  west,
  Math.max(-85, south),
  east,
  Math.min(85, north),
];

function create(container: HTMLElement): MapLibre {
  const { t, theme } = getState();
  const map = new MapLibre({
    container,
    style: emptyStyle(theme),
    center: [10.5, 51],
    zoom: 5,
    maxZoom: 15,
    attributionControl: false,
    dragRotate: false,
    touchPitch: false,
    renderWorldCopies: false,
    fadeDuration: 0,
    locale: {
      'Map.Title': t('Interactive map'),
      'NavigationControl.ZoomIn': t('Zoom in'),
      'NavigationControl.ZoomOut': t('Zoom out'),
      'Popup.Close': t('Close'),
      'Marker.Title': t('Selected site'),
    },
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map
    .addControl(new ScaleControl(), 'bottom-right')
    .addControl(new NavigationControl({ showCompass: false }), 'bottom-right');
  map.on('move', (event) => {
    if ('follows' in event) return;
    for (const other of shownMaps.keys())
      if (other !== map)
        other.jumpTo({ center: map.getCenter(), zoom: map.getZoom() }, { follows: true });
  });
  map.on('moveend', (event) => {
    if (event.originalEvent || 'asked' in event) setView({ camera: cameraOf(map) });
  });
  // Lets browser tests ask what is drawn.
  Object.assign(container, { map });
  return map;
}

/** A map once its style is ready, following the view's camera. `onRestored` is told when lost graphics are back. */
export function useMap(onRestored: () => void) {
  const container = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<MapLibre>();
  const [fault, setFault] = useState<'no-webgl' | 'lost'>();
  const restored = useEffectEvent(onRestored);
  const [camera, home] = [useView('camera'), useSummary()?.boundsDegrees.join()];

  useEffect(() => {
    let made: MapLibre;
    try {
      made = create(container.current!);
    } catch {
      queueMicrotask(() => setFault('no-webgl'));
      return undefined;
    }
    shownMaps.set(made, undefined);
    made.once('style.load', () => setMap(made));
    made.on('webglcontextlost', () => {
      // At once, since its style is gone and nothing may touch it any more.
      shownMaps.delete(made);
      flushSync(() => {
        setMap(undefined);
        setFault('lost');
      });
    });
    made.on('webglcontextrestored', () => restored());
    const unsubscribe = useStore.subscribe(({ focus }, before) => {
      if (focus && focus !== before.focus && leads(made))
        made.fitBounds(
          drawable(focus.bounds),
          { padding: 2 * paddingOf(made), maxZoom: MAX_FOCUS_ZOOM, duration: 500 },
          { asked: true },
        );
    });
    return () => {
      unsubscribe();
      shownMaps.delete(made);
      made.remove();
    };
  }, []);

  useEffect(() => {
    if (!map) return undefined;
    if (camera) {
      if (String(camera) !== String(cameraOf(map)))
        map.jumpTo({ center: [camera[0], camera[1]], zoom: camera[2] }, { follows: true });
      return undefined;
    }
    const fit = () =>
      home &&
      map.fitBounds(
        drawable(home.split(',').map(Number) as Bounds),
        { padding: paddingOf(map), animate: false },
        { follows: true },
      );
    fit();
    return map.on('resize', fit).unsubscribe;
  }, [map, camera, home]);

  return { container, map, fault };
}
