import type { Level } from '../../geo/levels.ts';
import type { DetailId } from '../map/details/details.ts';
import type { LayerId } from '../map/layers/layers.ts';
import type { Tab } from '../steps/steps.ts';

export const COMPARE_MAPS = { difference: { label: 'Difference' }, split: { label: 'Two maps' } };

export type Camera = [lon: number, lat: number, zoom: number];

/** What is on display. It goes into the link, and never changes a result. */
export interface View {
  tab: Tab;
  /** The layer that the user chose. With null, the map follows the panel. */
  overlay: LayerId | null;
  level: Level;
  /** The id of the selected region at that level. */
  region: string | null;
  hidden: DetailId[];
  /** Each an encoded scenario, or CURRENT. */
  compareA: string;
  compareB: string;
  compareMap: keyof typeof COMPARE_MAPS;
  /** null until the user moves the map: the area then fills it. */
  camera: Camera | null;
}

export const CURRENT = 'current';

export const DEFAULT_VIEW: View = {
  tab: 'plan',
  overlay: null,
  level: 'state',
  region: null,
  hidden: [],
  compareA: 'spanish',
  compareB: 'german',
  compareMap: 'difference',
  camera: null,
};
