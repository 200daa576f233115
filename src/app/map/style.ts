import type { ExpressionSpecification, LayerSpecification, StyleSpecification } from 'maplibre-gl';
import { LEVELS } from '../../geo/levels.ts';

export const EMPTY = { type: 'FeatureCollection' as const, features: [] };
// With no glyph server in the style, these are the system's fonts.
export const FONT = ['Inter', 'Segoe UI', 'Helvetica Neue', 'sans-serif'];
export const DISTRICTS_FROM_ZOOM = 7.5;
const SOURCES = ['world', 'morphology', 'state', 'district', 'highlight'] as const;
export const TILED_SOURCES = ['cells', 'sites'] as const;
export const TILE_PROTOCOL = 'hexplan';
// Tiles of this zoom are good to a few metres, and are enlarged beyond it.
const MAX_TILE_ZOOM = 11;

/** `version` makes the map ask again. */
export function tileAddress(slot: number, version: number): string {
  return `${TILE_PROTOCOL}://${version}/${slot}/{z}/{x}/{y}`;
}

export const THEMES = {
  light: {
    sea: '#dde6ee',
    land: '#f4f4f1',
    border: '#b9bfc6',
    region: '#39424c',
    text: '#20272f',
    faint: '#67717c',
    halo: '#ffffff',
    site: '#141a20',
    picked: '#000000',
    cellOpacity: 0.36,
  },
  dark: {
    sea: '#0e141b',
    land: '#1d242c',
    border: '#3b4652',
    region: '#b5c0cc',
    text: '#eef2f6',
    faint: '#98a4b1',
    halo: '#0e141b',
    site: '#ffffff',
    picked: '#ffffff',
    cellOpacity: 0.42,
  },
};

const byZoom = (...stops: number[]) =>
  ['interpolate', ['linear'], ['zoom'], ...stops] as ExpressionSpecification;
const isMarked = (state: string): ExpressionSpecification => [
  'boolean',
  ['feature-state', state],
  false,
];
/** Until a layer or a detail shows it. */
const HIDDEN = { layout: { visibility: 'none' } } as const;

/** From the bottom up. */
export function layersOf(
  theme: keyof typeof THEMES,
  classColour: ExpressionSpecification | string,
): LayerSpecification[] {
  const colours = THEMES[theme];
  const regionLayers = LEVELS.map((source): LayerSpecification => ({
    id: `${source}-fill`,
    ...HIDDEN,
    type: 'fill',
    source,
    paint: {
      'fill-color': ['coalesce', ['feature-state', 'colour'], 'rgba(0,0,0,0)'],
      'fill-opacity': 0.9,
    },
  }));
  return [
    { id: 'sea', type: 'background', paint: { 'background-color': colours.sea } },
    { id: 'world', type: 'fill', source: 'world', paint: { 'fill-color': colours.land } },
    {
      id: 'world-borders',
      ...HIDDEN,
      type: 'line',
      source: 'world',
      filter: ['!', ['get', 'home']],
      paint: { 'line-color': colours.border, 'line-width': 0.7 },
    },
    { id: 'land', type: 'fill', source: 'morphology', paint: { 'fill-color': colours.land } },
    {
      id: 'classes',
      ...HIDDEN,
      type: 'fill',
      source: 'morphology',
      paint: { 'fill-color': classColour, 'fill-opacity': 0.45, 'fill-antialias': false },
    },
    // A fragment has no site of its own, and is paler.
    {
      id: 'cells',
      ...HIDDEN,
      type: 'fill',
      source: 'cells',
      'source-layer': 'features',
      paint: {
        'fill-color': classColour,
        'fill-opacity': ['case', ['has', 'site'], colours.cellOpacity, 0.55 * colours.cellOpacity],
        'fill-antialias': false,
      },
    },
    {
      id: 'cell-edges',
      ...HIDDEN,
      type: 'line',
      source: 'cells',
      'source-layer': 'features',
      paint: {
        'line-color': classColour,
        'line-width': byZoom(5, 0.33, 9, 1.2),
        'line-opacity': 0.9,
      },
    },
    ...regionLayers,
    {
      id: 'district-borders',
      ...HIDDEN,
      type: 'line',
      source: 'district',
      paint: { 'line-color': colours.region, 'line-width': 0.5, 'line-opacity': 0.5 },
    },
    {
      id: 'state-borders',
      ...HIDDEN,
      type: 'line',
      source: 'state',
      paint: {
        'line-color': colours.region,
        'line-width': byZoom(5, 0.7, 9, 1.5),
        'line-opacity': 0.75,
      },
    },
    ...LEVELS.flatMap((source): LayerSpecification[] => [
      {
        id: `${source}-pointed`,
        type: 'fill',
        source,
        paint: {
          'fill-color': '#ffd23f',
          'fill-opacity': ['case', isMarked('pointed'), 0.3, 0],
        },
      },
      {
        id: `${source}-picked`,
        type: 'line',
        source,
        paint: {
          'line-color': colours.picked,
          'line-width': 2.5,
          'line-opacity': ['case', ['any', isMarked('picked'), isMarked('pointed')], 1, 0],
        },
      },
    ]),
    {
      id: 'highlight-lines',
      type: 'line',
      source: 'highlight',
      layout: { 'line-join': 'round' },
      paint: { 'line-color': colours.picked, 'line-width': 2.5 },
    },
    {
      id: 'highlight-points',
      type: 'circle',
      source: 'highlight',
      filter: ['==', ['geometry-type'], 'Point'],
      paint: {
        'circle-radius': 11,
        'circle-opacity': 0,
        'circle-stroke-color': colours.picked,
        'circle-stroke-width': 2.5,
      },
    },
    {
      id: 'sites',
      ...HIDDEN,
      type: 'circle',
      source: 'sites',
      'source-layer': 'features',
      paint: {
        'circle-radius': byZoom(3.5, 0.3, 5, 0.75, 7, 1.7, 10, 4),
        'circle-color': ['case', ['has', 'off'], colours.halo, colours.site],
        'circle-opacity': byZoom(5, 0.8, 8, 1),
        'circle-stroke-color': colours.site,
        'circle-stroke-width': ['case', ['has', 'off'], 1.2, 0],
      },
    },
    // Draws nothing: names are put under it, and so above all else.
    { id: 'top', type: 'background', ...HIDDEN },
  ];
}

export function emptyStyle(theme: keyof typeof THEMES): StyleSpecification {
  const sources = SOURCES.map((id) => [
    id,
    {
      type: 'geojson',
      data: EMPTY,
      // Simplified as usual, small classes would leave specks of bare land.
      ...(id === 'morphology' && { tolerance: 0.1 }),
      ...((id === 'state' || id === 'district') && { promoteId: 'id' }),
    },
  ]);
  return {
    version: 8,
    sources: Object.fromEntries([
      ...sources,
      ...TILED_SOURCES.map((id) => [
        id,
        { type: 'vector', tiles: [tileAddress(0, 0)], maxzoom: MAX_TILE_ZOOM },
      ]),
    ]),
    layers: layersOf(theme, '#888888'),
    transition: { duration: 0 },
  };
}
