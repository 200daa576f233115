import type { Measure } from './levels.ts';

/** `rate` is the downlink's. */
export const SIGNAL_LAYERS = ['rsrp', 'sinr', 'rate', 'uplink-rate', 'server'] as const;
export type SignalLayer = (typeof SIGNAL_LAYERS)[number];

export const MEASURE_OF = {
  rsrp: 'rsrpDbm',
  sinr: 'sinrDb',
  rate: 'downlinkKbps',
  'uplink-rate': 'uplinkKbps',
} as const satisfies Partial<Record<SignalLayer, Measure>>;
