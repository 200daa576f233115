// Okabe and Ito's colours, which stay distinct under colour blindness, then Paul Tol's muted set.
const STANDARD = new Map([
  ['urban', '#d55e00'],
  ['suburban', '#0072b2'],
  ['open', '#009e73'],
]);
const FURTHER = [
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#882255',
  '#999933',
  '#332288',
  '#44aa99',
  '#aa4499',
  '#117733',
  '#cc6677',
  '#88ccee',
  '#777777',
];

/** One colour per class, the same on the map, in tables and in charts. */
export function classColours(classes: { id: string }[]): string[] {
  let next = 0;
  return classes.map(({ id }) => STANDARD.get(id) ?? FURTHER[next++ % FURTHER.length]!);
}

export const NEUTRAL = '#8a94a0';
export const ACCENT = '#7b5cd6';
export const GAP_COLOUR = '#d81b60';
/** Of land without ground. */
export const UNJUDGED_COLOUR = '#7b8591';
export const DEFICIT = '#c8332b';

/** What becomes of the land in a drill. */
export const DRILL_COLOURS = {
  dark: GAP_COLOUR,
  won: '#1b84c7',
  never: NEUTRAL,
  outage: '#c77700',
  failed: '#f0a202',
  deployable: '#0b4f80',
};

/** By a stretch's state, from the bottom up. */
export const ROUTE_COLOURS = {
  'off-land': NEUTRAL,
  'no-ground': NEUTRAL,
  reached: '#2f5fa8',
  dark: GAP_COLOUR,
};
