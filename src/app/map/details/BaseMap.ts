import { addProtocol, type LayerSpecification } from 'maplibre-gl';
import { useEffect } from 'react';
import { useBackdrop } from '../../state/backdrop.ts';
import { act, isCancellation, messageOf, notify, useStore } from '../../state/store.ts';
import { baseTiles } from '../base-tiles/client.ts';
import type { MapProps } from '../shown-maps.ts';
import { THEMES } from '../style.ts';
import { removeSource } from '../use-source.ts';

const ID = 'basemap';
type Theme = keyof typeof THEMES;

let failureTold = false;

addProtocol(ID, async ({ url }) => {
  const [zoom, x, y] = url.split('/').slice(-3).map(Number) as [number, number, number];
  const tiles = useBackdrop.getState().baseMap?.tiles;
  try {
    return {
      data:
        (tiles && (await baseTiles.call((api) => api.tile(tiles, zoom, x, y)))) ??
        new ArrayBuffer(0),
    };
  } catch (error) {
    if (!failureTold && !isCancellation(error)) notify(messageOf(error), 'error');
    failureTold = true;
    return { data: new ArrayBuffer(0) };
  }
});

/** Pictures are muted, so that the answer stays what the eye finds first. */
function pictureLayer(theme: Theme): LayerSpecification {
  const dimmed = theme === 'dark' && { 'raster-brightness-max': 0.5 };
  return { id: ID, type: 'raster', source: ID, paint: { 'raster-saturation': -0.6, ...dimmed } };
}

/** Vector tiles come without a style, so their layers are drawn by what they are called. */
function vectorLayers(theme: Theme, name: string): LayerSpecification[] {
  const { sea, faint, border } = THEMES[theme];
  if (/label|name|place|poi|earth|land|park|natural|mask|address|housenumber/.test(name)) return [];
  const from = { source: ID, 'source-layer': name };
  const isWater = /water|river|ocean/.test(name);
  const fill: LayerSpecification = {
    ...from,
    id: `${ID}-${name}-fill`,
    type: 'fill',
    filter: ['in', ['geometry-type'], ['literal', ['Polygon', 'MultiPolygon']]],
    paint: { 'fill-color': isWater ? sea : border },
  };
  const line: LayerSpecification = {
    ...from,
    id: `${ID}-${name}`,
    type: 'line',
    paint: { 'line-color': isWater ? '#7fa8c9' : faint, 'line-width': 1.1 },
  };
  if (/building/.test(name)) return [fill];
  return isWater ? [fill, line] : [line];
}

export default function BaseMap({ map }: MapProps) {
  const [tiles, theme] = [
    useBackdrop(({ baseMap }) => baseMap?.tiles),
    useStore((state) => state.theme),
  ];
  useEffect(() => {
    if (!tiles) return undefined;
    let current = true;
    failureTold = false;
    void act(async () => {
      const {
        vectorLayers: names,
        minzoom,
        maxzoom,
      } = await baseTiles.call((api) => api.describe(tiles));
      if (!current) return;
      const source = { tiles: [`${ID}://{z}/{x}/{y}`], minzoom, maxzoom };
      map.addSource(
        ID,
        names ? { ...source, type: 'vector' } : { ...source, type: 'raster', tileSize: 256 },
      );
      for (const layer of names?.flatMap((name) => vectorLayers(theme, name)) ?? [
        pictureLayer(theme),
      ])
        map.addLayer(layer, 'classes');
    });
    return () => {
      current = false;
      removeSource(map, ID);
    };
  }, [map, tiles, theme]);
  return null;
}
