// Drawing an outage and picking sites, by pointer or by keyboard.
import type { Map as MapLibre, MapMouseEvent } from 'maplibre-gl';
import { useEffect } from 'react';
import { act } from '../../state/store.ts';
import {
  applyTool,
  dropLastCorner,
  finishTool,
  takeTool,
  useDrillMap,
} from '../../steps/network/drill/state.ts';
import './drill-tool.css';

const HIT_PIXELS = 8;

function onClick(event: MapMouseEvent): void {
  event.preventDefault();
  const { corners } = useDrillMap.getState();
  // The first corner closes the ring, and so does the last, which a double click hits again.
  const isOnEnd = [...corners.slice(0, 1), ...corners.slice(-1)].some(
    (corner) => event.target.project(corner).dist(event.point) < HIT_PIXELS,
  );
  const { lng, lat } = event.lngLat.wrap();
  if (!isOnEnd) void act(() => applyTool(lng, lat));
  else if (corners.length >= 3) finishTool();
}

export function useDrillTool(map: MapLibre): void {
  const isInHand = useDrillMap(({ tool }) => tool !== null);
  useEffect(() => {
    if (!isInHand) return undefined;
    const [canvas, opener] = [map.getCanvas(), document.activeElement as HTMLElement | null];
    const keys: Record<string, () => unknown> = {
      ' ': () => applyTool(...map.getCenter().wrap().toArray()),
      Enter: finishTool,
      Backspace: dropLastCorner,
      Escape: () => takeTool(null),
    };
    function onKeyDown(event: KeyboardEvent): void {
      if (!Object.hasOwn(keys, event.key)) return;
      event.preventDefault();
      void act(keys[event.key]!);
    }
    const clicks = map.on('click', onClick);
    const doubleClicks = map.on('dblclick', (event) => event.preventDefault());
    canvas.addEventListener('keydown', onKeyDown);
    canvas.classList.add('aiming');
    canvas.focus({ preventScroll: true });
    return () => {
      clicks.unsubscribe();
      doubleClicks.unsubscribe();
      canvas.removeEventListener('keydown', onKeyDown);
      canvas.classList.remove('aiming');
      opener?.focus({ preventScroll: true });
    };
  }, [map, isInHand]);
}
