import type { SignalLayer } from '../../../../network/signal/layers.ts';
import { GAP_COLOUR, type Scale } from '../../scales.ts';

export const UNSERVED_COLOUR = '#8a94a0';

/** No grey, which is the land out of reach. Eleven, so that sites with three or two sectors do not repeat in step. */
export const CELL_COLOURS = [
  '#88ccee',
  '#e6b88a',
  '#117733',
  '#cc6677',
  '#3d7fc1',
  '#ddcc77',
  '#6f63b8',
  '#44aa99',
  '#aa4499',
  '#999933',
  '#a0522d',
];

const POOR_TO_GOOD = [GAP_COLOUR, '#f59542', '#fde725', '#7ad151', '#22a884', '#2a788e', '#414487'];
const scale = (...breaks: number[]): Scale => ({ breaks, colours: POOR_TO_GOOD });

export const SIGNAL_SCALES: Record<Exclude<SignalLayer, 'server'>, Scale> = {
  rsrp: scale(-120, -110, -100, -90, -80, -70),
  sinr: scale(-3, 0, 3, 6, 10, 20),
  rate: scale(1000, 2000, 4000, 8000, 16_000, 32_000),
  'uplink-rate': scale(256, 1000, 2000, 4000, 8000, 16_000),
};
