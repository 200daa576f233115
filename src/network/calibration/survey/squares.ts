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
  /** With the rows at the floor as they stand. */
  meanDb: number;
  /** Any greater loss is logged as the floor, or not at all. */
  floorDb: number;
  /** A greater loss than this would have left no row. */
  cutDb: number;
}

export interface Chains {
  /** Of each square. */
  firstRows: Int32Array;
  /** For each row, the next in its square, or -1. */
  next: Int32Array;
}

export function chainsOf(
  { lon, lat }: Measurements,
  links: (Link | undefined)[],
  sideM: number,
): Chains {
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

/** Each row's share of its square. */
export function sharesOf({ firstRows, next }: Chains): Float32Array {
  const shares = new Float32Array(next.length);
  for (const first of firstRows) {
    let rows = 0;
    for (let row = first; row >= 0; row = next[row]!) rows++;
    for (let row = first; row >= 0; row = next[row]!) shares[row] = 1 / rows;
  }
  return shares;
}

/** Either middle row of an even number, by lot. Their mean is unknown where one lies at the floor. */
function medianOf(lossesDb: number[], lot: number): number {
  return Float64Array.from(lossesDb).sort()[Math.floor((lossesDb.length - 1) / 2 + lot)]!;
}

/** `stepDb` is that of the file's figures. */
export function squaresOf(
  measurements: Measurements,
  links: (Link | undefined)[],
  { firstRows, next }: Chains,
  stepDb: number,
): Square[] {
  const random = seededRandom(1);
  const kept = firstRows.filter(() => random() < MAX_SQUARES / firstRows.length);
  return Array.from(kept, (first): Square => {
    const link = links[first]!;
    const lossesDb: number[] = [];
    let [lon, lat] = [0, 0];
    for (let row = first; row >= 0; row = next[row]!) {
      lossesDb.push(lossOf(link, measurements.value[row]!));
      lon += measurements.lon[row]!;
      lat += measurements.lat[row]!;
    }
    const rows = lossesDb.length;
    const isAtFloor = (lossDb: number) => lossDb > link.floorDb - ROUNDING_DB;
    const meanDb = lossesDb.reduce((a, b) => a + b) / rows;
    // With rows at the floor the mean is unknown, but the median is known, or known to be at the floor.
    const centreDb = lossesDb.some(isAtFloor) ? medianOf(lossesDb, random()) : meanDb;
    // Figures are rounded to the floor from half a step before it.
    const floorDb = link.floorDb - stepDb / 2;
    return {
      link,
      lon: lon / rows,
      lat: lat / rows,
      rows,
      firstLine: measurements.line[first]!,
      lossDb: isAtFloor(centreDb) ? floorDb : centreDb,
      atFloor: isAtFloor(centreDb),
      meanDb,
      floorDb,
      cutDb: Infinity,
    };
  });
}
