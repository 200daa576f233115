// Colour scales, from ColorBrewer and viridis, all readable under colour blindness.
import { GAP_COLOUR, UNJUDGED_COLOUR } from '../../formats/palette.ts';
import type { Translator } from '../../text/translator.ts';

export { GAP_COLOUR, UNJUDGED_COLOUR };
export const REACH_COLOUR = '#52a896';
export const CHANGE_COLOURS = { won: '#1b84c7', lost: '#e66101', neither: '#8a94a0' };
export const ZONE_COLOURS = { forbidden: '#e66101', allowed: '#1b84c7' };
export const SERVER_COLOURS = [
  '#88ccee',
  '#44aa99',
  '#ddcc77',
  '#6f63b8',
  '#117733',
  '#bbbbbb',
  '#999933',
  '#3d7fc1',
  '#e6b88a',
];
const OVERLAY_COLOURS = ['#8856d9', '#c98a00', '#00939c', '#a0522d', '#5a7d1a'];
export const overlayColour = (index: number) => OVERLAY_COLOURS[index % OVERLAY_COLOURS.length]!;
const DENSITY_COLOURS = [
  '#f2f0f7',
  '#dadaeb',
  '#bcbddc',
  '#9e9ac8',
  '#807dba',
  '#6a51a3',
  '#4a1486',
];
const DIFFERENCE_COLOURS = [
  '#01665e',
  '#5ab4ac',
  '#c7eae5',
  '#f5f5f5',
  '#f6e8c3',
  '#d8b365',
  '#8c510a',
];

/** One colour more than breaks. A value on a break takes the colour above it. */
export interface Scale {
  breaks: number[];
  colours: string[];
}

export const RASTER_SCALES = {
  margin: {
    breaks: [-6, 0, 3, 6, 10, 20],
    colours: ['#7a0c36', GAP_COLOUR, '#fde725', '#7ad151', '#22a884', '#2a788e', '#414487'],
  },
  rate: {
    breaks: [1, 64, 256, 1000, 3000, 6000],
    colours: [GAP_COLOUR, '#fde725', '#a0da39', '#4ac16d', '#1fa187', '#2a788e', '#414487'],
  },
  count: { breaks: [1, 2, 3], colours: [GAP_COLOUR, '#f6d55c', '#7fcdbb', '#2c7fb8'] },
} satisfies Record<string, Scale>;

export function bandOf({ breaks }: Scale, value: number): number {
  let band = 0;
  while (band < breaks.length && value >= breaks[band]!) band++;
  return band;
}

const rounded = (value: number) => Number(value.toPrecision(2));

/** About as many values in each band, since a few cities are a hundred times as dense as the rest. */
export function densityScale(values: number[]): Scale {
  const sorted = values.toSorted((a, b) => a - b);
  const bands = DENSITY_COLOURS.length;
  const breaks = [
    ...new Set(
      DENSITY_COLOURS.slice(1).map((_, at) =>
        rounded(sorted[Math.floor((sorted.length * (at + 1)) / bands)] ?? 0),
      ),
    ),
  ].filter(Boolean);
  return {
    breaks,
    colours: Array.from(
      { length: breaks.length + 1 },
      (_, at) => DENSITY_COLOURS[Math.round((at * (bands - 1)) / Math.max(1, breaks.length))]!,
    ),
  };
}

export function differenceScale(values: number[]): Scale {
  const sizes = values.map(Math.abs).toSorted((a, b) => a - b);
  const large = Math.max(3, Math.round(rounded(sizes[Math.floor(0.8 * sizes.length)] ?? 0)));
  const small = Math.max(2, Math.round(rounded(large / 3)));
  return { breaks: [1 - large, 1 - small, 0, 1, small, large], colours: DIFFERENCE_COLOURS };
}

export type LegendEntry = [colour: string, label: string, shape?: 'dot' | 'line' | 'hatched'];

export function legendOf(t: Translator, { breaks, colours }: Scale): LegendEntry[] {
  return colours.map((colour, band) => {
    const [from, to] = [breaks[band - 1], breaks[band]];
    if (from === undefined) return [colour, to === undefined ? t('all') : t('below {to}', { to })];
    return [
      colour,
      to === undefined ? t('{from} and more', { from }) : t('{from} to under {to}', { from, to }),
    ];
  });
}

/** For differences in counts, where "2 to under 3" is just 2. */
export function wholeNumberLegend(t: Translator, { breaks, colours }: Scale): LegendEntry[] {
  return colours.map((colour, band) => {
    const [from, to] = [breaks[band - 1] ?? -Infinity, (breaks[band] ?? Infinity) - 1];
    const ends = [...new Set([from, to])].filter(Number.isFinite).map((end) => t.signed(end));
    return [colour, (from === -Infinity ? '≤ ' : to === Infinity ? '≥ ' : '') + ends.join(' … ')];
  });
}
