// Rows are averaged within small squares, so that a stop at a red light counts as one place.
import { KM_PER_DEGREE } from '../../../geo/bounds.ts';
import { seededRandom } from '../../../geo/random.ts';
import type { Measurements } from '../measurements.ts';
import { ROUNDING_DB } from './floor.ts';
import { lossOf, type Link } from './links.ts';

/** More would add time, and nothing to a handful of values. */
export const MAX_SQUARES = 200_000;
// More than the squares across the longest path.
const ROW_STRIDE = 2 ** 15;

export interface Square {
  link: Link;
  /** The mean of its rows. */
  lon: number;
  lat: number;
  rows: number;
  firstLine: number;
  lossDb: number;
  /** The loss is at least `lossDb`. */
  atFloor: boolean;
  /** A greater loss than this would have left no row. */
  cutDb: number;
}

/** Each square's first row, and for each row the next in its square, or -1. */
function chains({ lon, lat }: Measurements, links: (Link | undefined)[], sideM: number) {
  const stepDeg = sideM / 1000 / KM_PER_DEGREE;
  const byLink = new Map<Link, Map<number, number>>();
  const next = new Int32Array(links.length);
  for (let row = links.length - 1; row >= 0; row--) {
    const link = links[row];
    if (!link) continue;
    const [siteLon, siteLat] = link.transmitter.position;
    const east = (lon[row]! - siteLon) * Math.cos((siteLat * Math.PI) / 180);
    const key =
      Math.floor((lat[row]! - siteLat) / stepDeg) * ROW_STRIDE + Math.floor(east / stepDeg);
    const firsts = byLink.get(link) ?? byLink.set(link, new Map()).get(link)!;
    next[row] = firsts.get(key) ?? -1;
    firsts.set(key, row);
  }
  const firstRows = Int32Array.from([...byLink.values()].flatMap((firsts) => [...firsts.values()]));
  return { firstRows: firstRows.sort(), next };
}

/** With rows at the floor the mean is unknown, but the median is known, or known to be at the floor. */
function centreOf(lossesDb: number[], floorDb: number): Pick<Square, 'lossDb' | 'atFloor'> {
  const isAtFloor = (lossDb: number) => lossDb > floorDb - ROUNDING_DB;
  if (!lossesDb.some(isAtFloor))
    return { lossDb: lossesDb.reduce((a, b) => a + b) / lossesDb.length, atFloor: false };
  const sorted = Float64Array.from(lossesDb, (lossDb) => Math.min(lossDb, floorDb)).sort();
  const [lower, upper] = [sorted[(sorted.length - 1) >> 1]!, sorted[sorted.length >> 1]!];
  return { lossDb: (lower + upper) / 2, atFloor: isAtFloor(upper) };
}

/** `count` is the number of squares before they were thinned out. */
export function squaresOf(
  measurements: Measurements,
  links: (Link | undefined)[],
  { sideM, isTruncated }: { sideM: number; isTruncated: boolean },
): { squares: Square[]; count: number } {
  const { firstRows, next } = chains(measurements, links, sideM);
  const random = seededRandom(1);
  const kept = firstRows.filter(() => random() < MAX_SQUARES / firstRows.length);
  const squares = Array.from(kept, (first): Square => {
    const link = links[first]!;
    const lossesDb: number[] = [];
    let [lon, lat] = [0, 0];
    for (let row = first; row >= 0; row = next[row]!) {
      lossesDb.push(lossOf(link, measurements.value[row]!));
      lon += measurements.lon[row]!;
      lat += measurements.lat[row]!;
    }
    const rows = lossesDb.length;
    const { lossDb, atFloor } = centreOf(lossesDb, isTruncated ? Infinity : link.floorDb);
    return {
      link,
      lon: lon / rows,
      lat: lat / rows,
      rows,
      firstLine: measurements.line[first]!,
      lossDb,
      atFloor,
      cutDb: isTruncated ? link.floorDb + ROUNDING_DB : Infinity,
    };
  });
  return { squares, count: firstRows.length };
}
