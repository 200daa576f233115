import type { Level } from '../../geo/levels.ts';

export const TABS = {
  regions: { label: 'Regions' },
  budget: { label: 'Budget' },
  analysis: { label: 'Analysis' },
  sites: { label: 'Sites' },
  optimise: { label: 'Optimise' },
  area: { label: 'Land' },
  export: { label: 'Export' },
};

export const ANALYSES = {
  margins: { label: 'Margins' },
  sensitivity: { label: 'What if' },
  compare: { label: 'Compare' },
  capacity: { label: 'Capacity' },
  cost: { label: 'Cost' },
  check: { label: 'Report check' },
};

export const OVERLAYS = {
  cells: { label: 'Cells' },
  density: { label: 'Density by region' },
  h3: { label: 'Density in H3 cells' },
  margin: { label: 'Margin' },
  server: { label: 'Best server' },
  rate: { label: 'Uplink rate' },
  count: { label: 'Sites in reach' },
  classes: { label: 'Classes only' },
};

export const LAYERS = {
  sites: { label: 'Sites' },
  borders: { label: 'Borders' },
  labels: { label: 'Place names' },
};
export const COMPARE_MAPS = { difference: { label: 'Difference' }, split: { label: 'Two maps' } };

export type Overlay = keyof typeof OVERLAYS;
export type Layer = keyof typeof LAYERS;
export type Camera = [lon: number, lat: number, zoom: number];

/** What is on display. It goes into the link, and never changes a result. */
export interface View {
  tab: keyof typeof TABS;
  analysis: keyof typeof ANALYSES;
  overlay: Overlay;
  level: Level;
  /** The id of the selected region at that level. */
  region: string | null;
  hidden: Layer[];
  /** Each an encoded scenario, or CURRENT. */
  compareA: string;
  compareB: string;
  compareMap: keyof typeof COMPARE_MAPS;
  /** null until the user moves the map: the area then fills it. */
  camera: Camera | null;
}

export const CURRENT = 'current';

export const DEFAULT_VIEW: View = {
  tab: 'regions',
  analysis: 'margins',
  overlay: 'cells',
  level: 'state',
  region: null,
  hidden: [],
  compareA: 'spanish',
  compareB: 'german',
  compareMap: 'difference',
  camera: null,
};

export function isComparing({ tab, analysis }: View): boolean {
  return tab === 'analysis' && analysis === 'compare';
}
