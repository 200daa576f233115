// What the map draws with any layer. The user can hide each.
import type { Load } from '../../controls/OnDemand.tsx';
import type { Backdrop } from '../../state/backdrop.ts';
import { activeListOf, type State } from '../../state/store.ts';
import { terrainOf } from '../../state/terrain.ts';
import type { MapProps } from '../shown-maps.ts';

export interface Detail {
  label: string;
  /** Whether there is anything to draw. Until then it is neither offered nor loaded. */
  present?(state: Pick<State, 'work'> & Backdrop): boolean;
  load: Load<MapProps>;
}

const detail = (about: Detail) => about;

/** In the menu's order. The keys are in users' links, so they never change. */
export const DETAILS = {
  sites: detail({ label: 'Sites', load: () => import('./Sites.ts') }),
  sectors: detail({
    label: 'Sectors',
    present: ({ work }) => !!(work.antennas ?? activeListOf(work)?.sites.sectors),
    load: () => import('./Sectors.ts'),
  }),
  borders: detail({ label: 'Borders', load: () => import('./Borders.ts') }),
  labels: detail({ label: 'Place names', load: () => import('./Labels.ts') }),
  relief: detail({
    label: 'Relief',
    present: ({ work }) => !!terrainOf(work),
    load: () => import('./Relief.ts'),
  }),
  routes: detail({
    label: 'Routes',
    present: ({ work }) => !!work.routes,
    load: () => import('./Routes.ts'),
  }),
  zones: detail({
    label: 'Zones for new sites',
    present: ({ work }) => !!work.zones,
    load: () => import('./Zones.ts'),
  }),
  overlays: detail({
    label: 'Overlays',
    present: ({ overlays }) => overlays.length > 0,
    load: () => import('./Overlays.tsx'),
  }),
  basemap: detail({
    label: 'Base map',
    present: ({ baseMap }) => !!baseMap,
    load: () => import('./BaseMap.ts'),
  }),
};

export type DetailId = keyof typeof DETAILS;
