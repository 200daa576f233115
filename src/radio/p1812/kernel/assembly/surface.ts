// Ground and clutter at four places at once. Places are columns and rows of the ground's posts.
import { add, all, clamp, mul, mulAdd, sub, toIntegers } from './lanes';

// Settings are kept as vectors, which saves spreading them in the loops.
let heights: usize = 0;
let heightRowBytes: usize = 0;
let heightWidth = all(0);
let lastColumn = all(0);
let lastRow = all(0);
let metresPerUnit = all(0);

/** Unsigned 16-bit posts, followed by one spare row. */
export function setHeights(address: usize, width: i32, height: i32, unitM: f32): void {
  heights = address;
  heightRowBytes = 2 * width;
  heightWidth = i32x4.splat(width);
  lastColumn = all(<f32>(width - 1));
  lastRow = all(<f32>(height - 1));
  metresPerUnit = all(unitM);
}

/** Each lane gets a post in its low half, and the post to the east in its high half. */
function postPairs(base: usize, offsets: v128): v128 {
  let pairs = v128.load32_zero(base + i32x4.extract_lane(offsets, 0));
  pairs = v128.load32_lane(base + i32x4.extract_lane(offsets, 1), pairs, 1);
  pairs = v128.load32_lane(base + i32x4.extract_lane(offsets, 2), pairs, 2);
  return v128.load32_lane(base + i32x4.extract_lane(offsets, 3), pairs, 3);
}

function between(pairs: v128, eastShare: v128): v128 {
  const west = f32x4.convert_i32x4_s(i32x4.shr_u(i32x4.shl(pairs, 16), 16));
  const east = f32x4.convert_i32x4_s(i32x4.shr_u(pairs, 16));
  return mulAdd(sub(east, west), eastShare, west);
}

/** Bilinear, above the lowest height that a post can hold. Beyond the posts, their edge goes on. */
export function groundM(column: v128, row: v128): v128 {
  const x = clamp(column, all(0), lastColumn);
  const y = clamp(row, all(0), lastRow);
  const left = f32x4.floor(x);
  const top = f32x4.floor(y);
  const offsets = i32x4.shl(
    i32x4.add(i32x4.mul(toIntegers(top), heightWidth), toIntegers(left)),
    1,
  );
  const north = between(postPairs(heights, offsets), sub(x, left));
  const south = between(postPairs(heights + heightRowBytes, offsets), sub(x, left));
  return mul(mulAdd(sub(south, north), sub(y, top), north), metresPerUnit);
}

let clutter: usize = 0;
let clutterWidth = all(0);
let lastCellColumn = all(0);
let lastCellRow = all(0);
let cellsPerColumn = all(0);
let cellsPerRow = all(0);
let metresPerClutterUnit = all(0);

/** Bytes on a grid of their own, whose first cell is centred on the first post. */
export function setClutter(
  address: usize,
  width: i32,
  height: i32,
  perColumn: f32,
  perRow: f32,
  unitM: f32,
): void {
  clutter = address;
  clutterWidth = i32x4.splat(width);
  lastCellColumn = all(<f32>(width - 1));
  lastCellRow = all(<f32>(height - 1));
  cellsPerColumn = all(perColumn);
  cellsPerRow = all(perRow);
  metresPerClutterUnit = all(unitM);
}

/** `groundM` with the clutter of the nearest cell on top. */
export function withClutterM(bareM: v128, column: v128, row: v128): v128 {
  const x = toIntegers(clamp(mul(column, cellsPerColumn), all(0), lastCellColumn));
  const y = toIntegers(clamp(mul(row, cellsPerRow), all(0), lastCellRow));
  const offsets = i32x4.add(i32x4.mul(y, clutterWidth), x);
  let units = v128.load8_lane(clutter + i32x4.extract_lane(offsets, 0), all(0), 0);
  units = v128.load8_lane(clutter + i32x4.extract_lane(offsets, 1), units, 4);
  units = v128.load8_lane(clutter + i32x4.extract_lane(offsets, 2), units, 8);
  units = v128.load8_lane(clutter + i32x4.extract_lane(offsets, 3), units, 12);
  return add(bareM, mul(f32x4.convert_i32x4_s(units), metresPerClutterUnit));
}
