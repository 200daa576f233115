// Every path from a tile of points to the antennas around it. Whatever sums over cells reads them here.
import { squaresOf } from '../../geo/squares.ts';
import type { Tier } from '../paths/beams.ts';
import type { PathMast, Paths } from '../paths/paths.ts';
import { nearestMasts, type Points } from '../paths/search.ts';
import { Sight } from '../paths/sight.ts';

/** A bare mast at the height of one tier of its site. */
export interface Radiator extends PathMast {
  tier: Tier;
  site: number;
  /** A beam's cell is this plus its sector. */
  firstCell: number;
}

/** The link from the tile's point p to its radiator r is at p × `near.length` + r. */
export interface TileLinks {
  /** Positions in the lists of points and of radiators. */
  members: Int32Array;
  near: number[];
  distanceKm: Float32Array;
  /** Without the class's offset. Infinity beyond the range. */
  lossDb: Float32Array;
  bearingDeg: Float32Array;
  depressionDeg: Float32Array;
}

const TILE_POINTS = 160;
const MAX_TILE_KM = 12;

/** A tile is valid until the next is asked for. */
export function* tilesOf(
  paths: Paths,
  radiators: Radiator[],
  points: Points,
): Generator<TileLinks> {
  const { batch, setup } = paths;
  let room = new Float32Array(0);
  for (const square of squaresOf(points, TILE_POINTS, MAX_TILE_KM)) {
    const near = nearestMasts(radiators, square.xKm, square.yKm, setup.rangeKm + square.radiusKm);
    // In the list's order, so that of two equal cells the same one serves in every tile.
    near.sort((a, b) => a - b);
    for (let start = 0; start < square.members.length; start += batch.capacity) {
      const members = square.members.subarray(start, start + batch.capacity);
      const size = members.length * near.length;
      if (room.length < 4 * size) room = new Float32Array(4 * size);
      const part = (index: number) => room.subarray(index * size, (index + 1) * size);
      const tile = {
        members,
        near,
        distanceKm: part(0),
        lossDb: part(1).fill(Infinity),
        bearingDeg: part(2),
        depressionDeg: part(3),
      };
      near.forEach((index, column) => traceColumn(paths, radiators[index]!, points, tile, column));
      yield tile;
    }
  }
}

const batched: number[] = [];

function traceColumn(
  paths: Paths,
  radiator: Radiator,
  { xKm, yKm, classIndex }: Points,
  tile: TileLinks,
  column: number,
): void {
  const { batch, setup } = paths;
  const { members, near } = tile;
  let count = 0;
  for (let row = 0; row < members.length; row++) {
    const point = members[row]!;
    const eastKm = xKm[point]! - radiator.xKm;
    const northKm = yKm[point]! - radiator.yKm;
    const distanceKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
    if (distanceKm > setup.rangeKm) continue;
    batch.eastKm[count] = eastKm;
    batch.northKm[count] = northKm;
    batch.classIndex[count] = classIndex[point]!;
    batch.deviceHeightM[count] = setup.classes[classIndex[point]!]!.deviceHeightM;
    batch.limitDb[count] = Infinity;
    batched[count++] = row * near.length + column;
    tile.distanceKm[row * near.length + column] = distanceKm;
  }
  paths.trace(radiator, count);
  const sight = new Sight(setup, radiator, radiator.tier);
  for (let at = 0; at < count; at++) {
    sight.look(batch.eastKm[at]!, batch.northKm[at]!, batch.deviceHeightM[at]!);
    tile.lossDb[batched[at]!] = batch.lossDb[at]!;
    tile.bearingDeg[batched[at]!] = sight.bearingDeg;
    tile.depressionDeg[batched[at]!] = sight.depressionDeg;
  }
}
