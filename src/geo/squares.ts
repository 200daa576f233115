export interface PlanePoints {
  xKm: ArrayLike<number>;
  yKm: ArrayLike<number>;
}

export interface Square {
  /** Positions in the list of points, in their order. */
  members: Int32Array;
  xKm: number;
  yKm: number;
  /** No member lies further from the centre. */
  radiusKm: number;
}

const MAX_SQUARES = 1e6;

/** Groups points into squares of at most `maxSideKm`, which would hold `wanted` each if they lay evenly. */
export function squaresOf({ xKm, yKm }: PlanePoints, wanted: number, maxSideKm: number): Square[] {
  const count = xKm.length;
  if (count === 0) return [];
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < count; at++) {
    west = Math.min(west, xKm[at]!);
    east = Math.max(east, xKm[at]!);
    south = Math.min(south, yKm[at]!);
    north = Math.max(north, yKm[at]!);
  }
  const evenSideKm = Math.sqrt(((east - west) * (north - south) * wanted) / count);
  const leastSideKm = Math.max(0.001, east - west, north - south) / Math.sqrt(MAX_SQUARES);
  const sideKm = Math.max(leastSideKm, Math.min(maxSideKm, evenSideKm || maxSideKm));
  const columns = Math.floor((east - west) / sideKm) + 1;
  const squareOf = (at: number) =>
    Math.floor((yKm[at]! - south) / sideKm) * columns + Math.floor((xKm[at]! - west) / sideKm);

  // A counting sort. Once the points are placed, `ends` has moved from each square's start to its end.
  const ends = new Int32Array(columns * (Math.floor((north - south) / sideKm) + 1) + 1);
  for (let at = 0; at < count; at++) ends[squareOf(at) + 1]!++;
  for (let square = 1; square < ends.length; square++) ends[square]! += ends[square - 1]!;
  const sorted = new Int32Array(count);
  for (let at = 0; at < count; at++) sorted[ends[squareOf(at)]!++] = at;

  const squares: Square[] = [];
  for (let square = 0, start = 0; start < count; start = ends[square++]!) {
    if (ends[square] === start) continue;
    squares.push({
      members: sorted.subarray(start, ends[square]),
      xKm: west + ((square % columns) + 0.5) * sideKm,
      yKm: south + (Math.floor(square / columns) + 0.5) * sideKm,
      radiusKm: sideKm * Math.SQRT1_2,
    });
  }
  return squares;
}
