import { wrap } from 'comlink';
import { addProtocol, type Map as MapLibre, type VectorTileSource } from 'maplibre-gl';
import { useEffect, useState } from 'react';
import type { Packed } from './packed.ts';
import type { TileJobs } from './tiles.worker.ts';
import { tileAddress, TILE_PROTOCOL, type TILED_SOURCES } from '../style.ts';

const cutter = wrap<TileJobs>(
  new Worker(new URL('./tiles.worker.ts', import.meta.url), { type: 'module' }),
);

addProtocol(TILE_PROTOCOL, async ({ url }) => {
  const [slot, zoom, x, y] = url.split('/').slice(-4).map(Number) as [
    number,
    number,
    number,
    number,
  ];
  return { data: await cutter.tile(slot, zoom, x, y) };
});

let serial = 0;

/** Fills one of the map's tiled sources. */
export function useTiles(
  map: MapLibre,
  id: (typeof TILED_SOURCES)[number],
  packed: Packed | null | undefined,
): void {
  const [slot] = useState(() => ++serial);
  useEffect(() => {
    void cutter.fill(slot, packed ?? undefined);
    // MapLibre does not fetch a tile again that is still on its way, and would keep the old content.
    function refresh(): void {
      const source = map.getSource<VectorTileSource>(id);
      if (!source || !map.isSourceLoaded(id)) return;
      stop();
      source.setTiles([tileAddress(slot, ++serial)]);
    }
    const waits = [map.on('sourcedata', refresh), map.on('render', refresh)];
    const stop = () => waits.forEach(({ unsubscribe }) => unsubscribe());
    refresh();
    return stop;
  }, [map, id, slot, packed]);
  useEffect(() => () => void cutter.fill(slot, undefined), [slot]);
}
