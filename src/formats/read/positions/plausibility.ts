// A net for layouts that are misread in ways not yet known: the positions themselves look wrong.
import { KM_PER_DEGREE, type Point } from '../../../geo/bounds.ts';
import { msg, type Message } from '../../../text/message.ts';
import { cellsIn, sampleOf } from '../containers/table/columns.ts';
import { parseFigure } from '../containers/table/figures.ts';
import { FAR_DEG, type ExpectedArea } from './axes.ts';
import type { Sample } from './coordinates.ts';
import { isInAreaOfUse } from './crs.ts';
import type { Located } from './locate.ts';

// With fewer, a pattern may well be chance.
const MIN_PLACES = 2;
const MIN_PLACES_FOR_DECIMALS = 12;
const MIN_STRAY_KM = 500;
const STRAY_FACTOR = 20;

export interface Evidence {
  sample: Sample;
  places: Located[];
  /** The columns that were read. */
  used: number[];
  area: ExpectedArea | undefined;
}

const isWhole = (value: number) => Math.abs(value - Math.round(value)) < 1e-7;
const most = <T>(items: T[], test: (item: T) => boolean) =>
  items.filter(test).length > items.length / 2;

function wholeDegrees({ places }: Evidence): Message | undefined {
  const wholeAxes = [0, 1].filter((axis) => places.every(({ point }) => isWhole(point[axis]!)));
  if (wholeAxes.length < (places.length > MIN_PLACES ? 1 : 2)) return undefined;
  return msg(
    'All longitudes or latitudes are whole degrees, which is up to 110 km off. Check whether their minutes or decimals were lost.',
  );
}

/** Numbers right after a coordinate that has room for them may be its minutes, seconds or decimals. */
function unusedNeighbour({ sample, used }: Evidence): Message | undefined {
  const { headers, rows } = sample;
  const numbersIn = (column: number) => cellsIn(rows, column).map((cell) => parseFigure(cell));
  const holdsWholeAngles = (own: number) =>
    cellsIn(rows, own).every((cell) => /^(-?1?\d\d?([.,]0+)?|[a-z])$/i.test(cell));
  // With three columns to each coordinate, the seconds are there, and nothing smaller can follow.
  if (used.length >= 6 || !used.every(holdsWholeAngles)) return undefined;
  const column = used
    .map((own) => own + 1)
    .find((next) => !used.includes(next) && most(numbersIn(next), (value) => value >= 0));
  if (column === undefined) return undefined;
  return msg(
    'Column {number} ("{header}") has numbers right beside the coordinates, and was not read as part of them. If it is, head it "min" or "sec".',
    { number: String(column + 1), header: headers[column] ?? '' },
  );
}

/** 48.0824 may be 48° 08′ 24″: then no pair of decimals is ever 60 or more. */
function sexagesimalDecimals({ sample: { rows, columns } }: Evidence): Message | undefined {
  const cells = new Set([columns.x, columns.y].flatMap((column) => cellsIn(rows, column)));
  const decimals = [...cells].flatMap((cell) => /^-?\d{1,3}[.,](\d{3,})$/.exec(cell)?.[1] ?? []);
  const secondPairs = new Set(decimals.map((digits) => digits.slice(2, 4)));
  if (
    secondPairs.size < MIN_PLACES_FOR_DECIMALS ||
    !decimals.every((digits) => /^[0-5]\d[0-5]/.test(digits))
  )
    return undefined;
  return msg(
    'The decimals look like minutes and seconds, since no pair of them reaches 60. If they are, say so (--angles dd.mmss).',
  );
}

function mirrored({ places, area }: Evidence): Message | undefined {
  if (!area || places.some(({ point }) => area.contains(...point))) return undefined;
  const signs: Point[] = [
    [-1, 1],
    [1, -1],
    [-1, -1],
  ];
  const fits = signs.some(([east, north]) =>
    most(places, ({ point }) => area.contains(east * point[0], north * point[1])),
  );
  return fits
    ? msg(
        'The points lie outside the area, but would lie in it with the opposite sign. If a sign is missing, say where they lie (--hemisphere).',
      )
    : undefined;
}

function outsideSystem({ places }: Evidence): Message | undefined {
  const outside = places.filter(({ crs, point }) => !isInAreaOfUse(crs, point, FAR_DEG));
  if (outside.length <= places.length / 2) return undefined;
  return msg('The points lie far from where {crs} is used. Check the system (--crs).', {
    crs: outside[0]!.crs.name,
  });
}

function sameNumbers({ places }: Evidence): Message | undefined {
  return places.every(({ point }) => point[0] === point[1])
    ? msg(
        'Longitude and latitude are equal in every row. Check the columns (--x-column, --y-column).',
      )
    : undefined;
}

export function doubtsAbout(evidence: Evidence): Message[] {
  const patterns = [wholeDegrees, unusedNeighbour, sexagesimalDecimals, sameNumbers];
  const checks = [
    ...(evidence.places.length >= MIN_PLACES ? patterns : []),
    mirrored,
    outsideSystem,
  ];
  return checks.flatMap((check) => check(evidence) ?? []);
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** The indices of the few points that lie far from all the others, as a slip in one row puts them. */
export function strays(lon: number[], lat: number[]): number[] {
  const some = sampleOf([...lon.keys()]);
  const [midLon, midLat] = [lon, lat].map((values) =>
    median(some.map((at) => values[at]!)),
  ) as Point;
  const shrink = Math.cos((midLat * Math.PI) / 180);
  const distanceKm = (at: number) =>
    KM_PER_DEGREE * Math.sqrt(((lon[at]! - midLon) * shrink) ** 2 + (lat[at]! - midLat) ** 2);
  const limitKm = Math.max(MIN_STRAY_KM, STRAY_FACTOR * median(some.map(distanceKm)));
  const far = [...lon.keys()].filter((at) => distanceKm(at) > limitKm);
  return far.length <= lon.length / 4 ? far : [];
}
