// What the map can be about. It shows one layer at a time, and each brings its own legend.
import type { SignalLayer } from '../../../network/signal/layers.ts';
import type { Load } from '../../controls/OnDemand.tsx';
import type { State } from '../../state/store.ts';
import type { DetailId } from '../details/details.ts';
import type { MapProps } from '../shown-maps.ts';

export interface Layer {
  label: string;
  /** Whether the menu offers it. Without: always. */
  offered?(state: Pick<State, 'work'>): boolean;
  /** Details that would only clutter it, or be taken for a part of it. */
  without?: DetailId[];
  /** With it on the map, a click lists the servers. */
  ofSignal?: true;
  load: Load<MapProps>;
}

const layer = (about: Layer) => about;
const never = () => false;
const ofSignal = ({ label }: Pick<Layer, 'label'>, name: SignalLayer) =>
  layer({
    label,
    offered: ({ work }) => !!work.antennas,
    ofSignal: true,
    load: async () => (await import('./signal/layer.ts')).signalLayer(name),
  });

/** In the menu's order. The keys are in users' links, so they never change. */
export const LAYERS = {
  cells: layer({ label: 'Cells', load: () => import('./Cells.tsx') }),
  density: layer({
    label: 'Density by region',
    without: ['sites'],
    load: () => import('./Density.ts'),
  }),
  h3: layer({
    label: 'Density in H3 cells',
    without: ['sites'],
    load: () => import('./H3Density.ts'),
  }),
  classes: layer({ label: 'Classes', load: () => import('./Classes.ts') }),
  gaps: layer({ label: 'Reach and gaps', load: () => import('./Gaps.ts') }),
  margin: layer({ label: 'Margin', load: () => import('./Margin.ts') }),
  server: layer({ label: 'Best server', load: () => import('./Server.ts') }),
  rate: layer({ label: 'Uplink rate', load: () => import('./Rate.ts') }),
  count: layer({ label: 'Sites in reach', load: () => import('./Count.ts') }),
  sinr: ofSignal({ label: 'SINR' }, 'sinr'),
  rsrp: ofSignal({ label: 'RSRP' }, 'rsrp'),
  downlink: ofSignal({ label: 'Median downlink rate' }, 'rate'),
  uplink: ofSignal({ label: 'Median uplink rate' }, 'uplink-rate'),
  cell: ofSignal({ label: 'Best cell' }, 'server'),
  change: layer({
    label: 'Won and lost',
    offered: ({ work }) => work.lists.length > 0,
    load: () => import('./Change.ts'),
  }),
  plain: layer({ label: 'Routes', offered: never, load: () => import('./Plain.ts') }),
  drill: layer({ label: 'Outage drill', offered: never, load: () => import('./Drill.ts') }),
  difference: layer({
    label: 'Difference',
    offered: never,
    without: ['sites'],
    load: () => import('./Difference.ts'),
  }),
  errors: layer({
    label: 'Errors of the model',
    offered: never,
    without: ['routes'],
    load: () => import('./Errors.tsx'),
  }),
  extent: layer({ label: 'To be exported', offered: never, load: () => import('./Extent.tsx') }),
};

export type LayerId = keyof typeof LAYERS;
