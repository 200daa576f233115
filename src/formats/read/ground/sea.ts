// Some sources hold the sea's floor, but radio passes over its surface. Mines and basins below sea level are real ground.
import { overlaps, type Bounds } from '../../../geo/bounds.ts';
import { NO_HEIGHT, packHeight, unpackHeight, type Layer } from '../../../geo/ground/ground.ts';
import { msg, type Message } from '../../../text/message.ts';
import { gridResolutionM } from './grid.ts';

/** What ground below sea level is taken for. */
export const BELOW_SEA = ['auto', 'sea', 'land'] as const;
export type BelowSea = (typeof BELOW_SEA)[number];

const SEA_LEVEL = packHeight(0);
/** No polder lies deeper, and shallower water hardly matters. */
const DEEP = packHeight(-12);
const LARGER_THAN_A_MINE_KM2 = 100;
/** Radar heights have stray posts below sea level, which are not worth a note. */
const NOTABLE_KM2 = 1;
/** Land, or inland water, that lies deep below sea level and may reach the edge of an area. */
const BASINS: Record<string, Bounds> = {
  'Rhenish lignite mines': [6.2, 50.7, 6.9, 51.2],
  'Jordan rift': [35.1, 30.5, 35.8, 33],
  Caspian: [44, 36.3, 56, 50.5],
  Sarygamysh: [56, 40, 58.5, 43],
  Turpan: [88.3, 42.3, 90.3, 43.2],
  'Qattara and Faiyum': [24, 28.7, 31.2, 30.6],
  Chotts: [5.7, 33.6, 8.3, 34.7],
  Danakil: [39.9, 13, 41.1, 14.6],
  Assal: [42.3, 11.55, 42.48, 11.8],
  'Death Valley': [-117.4, 35.8, -116.5, 36.8],
  Salton: [-116.4, 32.2, -115.2, 33.9],
  Enriquillo: [-72, 18.3, -71.3, 18.6],
  'San Julián': [-68.7, -49.8, -68, -49.4],
  Eyre: [136.5, -29.6, 138.2, -27.7],
};

/** Connected posts below sea level. */
interface Hollow {
  /** The start and the end of each stretch of a row. */
  spans: number[];
  posts: number;
  deepestAt: number;
  /** It meets the grid's edge or missing ground, and may go on beyond. */
  isOpen: boolean;
}

/** Raises the sea's floor to its surface, and says what it did. */
export function raiseSea(layer: Layer<Uint16Array>, belowSea: BelowSea = 'auto'): Message[] {
  if (belowSea === 'land') return [];
  const { grid, values } = layer;
  const postKm2 = (gridResolutionM(grid) / 1000) ** 2;
  function isSea({ posts, deepestAt, isOpen }: Hollow): boolean {
    const lon = grid.westDeg + (deepestAt % grid.width) * grid.stepLonDeg;
    const lat = grid.northDeg - Math.floor(deepestAt / grid.width) * grid.stepLatDeg;
    const inBasin = Object.values(BASINS).some((basin) => overlaps(basin, [lon, lat, lon, lat]));
    return !inBasin && (isOpen || posts * postKm2 > LARGER_THAN_A_MINE_KM2);
  }

  const [raised, kept] = [0, 1].map(() => ({ posts: 0, lowest: SEA_LEVEL })) as [Tally, Tally];
  const limit = belowSea === 'sea' ? SEA_LEVEL : DEEP;
  const seen = new Uint8Array(values.length);
  for (let at = nextBelow(values, limit, 0); at >= 0; at = nextBelow(values, limit, at + 1)) {
    if (seen[at]) continue;
    const hollow = hollowAround(layer, at, seen);
    const tally = belowSea === 'sea' || isSea(hollow) ? raised : kept;
    tally.posts += hollow.posts;
    tally.lowest = Math.min(tally.lowest, values[hollow.deepestAt]!);
    if (tally === kept) continue;
    for (let i = 0; i < hollow.spans.length; i += 2)
      values.fill(SEA_LEVEL, hollow.spans[i], hollow.spans[i + 1]);
  }
  const figures = ({ posts, lowest }: Tally) => ({
    area: Number((posts * postKm2).toPrecision(2)),
    depth: Math.round(-unpackHeight(lowest)),
  });
  return [
    ...(raised.posts
      ? [
          msg(
            '{area} km² down to {depth} m below sea level were taken as sea, and raised to 0 m. If they are land, say so (--below-sea land).',
            figures(raised),
          ),
        ]
      : []),
    ...(kept.posts * postKm2 >= NOTABLE_KM2
      ? [
          msg(
            '{area} km² down to {depth} m below sea level were taken as mines or basins, and kept. If they are sea, say so (--below-sea sea).',
            figures(kept),
          ),
        ]
      : []),
  ];
}

interface Tally {
  posts: number;
  lowest: number;
}

function nextBelow(values: Uint16Array, limit: number, from: number): number {
  for (let at = from; at < values.length; at++) {
    if (values[at]! < limit && values[at] !== NO_HEIGHT) return at;
  }
  return -1;
}

/** A flood fill by stretches of rows. */
function hollowAround(
  { grid: { width }, values }: Layer<Uint16Array>,
  seed: number,
  seen: Uint8Array,
): Hollow {
  const hollow: Hollow = { spans: [], posts: 0, deepestAt: seed, isOpen: false };
  // Beyond the first and the last row, a value is undefined.
  const isNew = (at: number) => values[at]! < SEA_LEVEL && values[at] !== NO_HEIGHT && !seen[at];
  for (const seeds = [seed]; seeds.length > 0;) {
    let start = seeds.pop()!;
    if (seen[start]) continue;
    const rowStart = start - (start % width);
    let end = start + 1;
    while (start > rowStart && isNew(start - 1)) start--;
    while (end < rowStart + width && isNew(end)) end++;
    seen.fill(1, start, end);
    hollow.spans.push(start, end);
    hollow.posts += end - start;
    hollow.isOpen ||=
      start === rowStart || end === rowStart + width || !values[start - 1] || !values[end];
    for (let at = start; at < end; at++) {
      if (values[at]! < values[hollow.deepestAt]!) hollow.deepestAt = at;
      hollow.isOpen ||= !values[at - width] || !values[at + width];
      if (isNew(at - width) && (at === start || !isNew(at - width - 1))) seeds.push(at - width);
      if (isNew(at + width) && (at === start || !isNew(at + width - 1))) seeds.push(at + width);
    }
  }
  return hollow;
}
