import type { Map as MapLibre } from 'maplibre-gl';
import type { LegendEntry } from './scales.ts';

export interface Legend {
  title: string;
  entries: LegendEntry[];
  note?: string | undefined;
}

/** The maps on screen with their legends, for keeping two in step and for the picture export. */
export const shownMaps = new Map<MapLibre, Legend | undefined>();
