// The ground at one place.
import {
  LOWEST_M,
  NO_HEIGHT,
  STEPS_PER_M,
  type DegreeGrid,
  type Ground,
  type Layer,
} from './ground.ts';

// A place on the very edge of the last cell still belongs to it.
const EDGE_CELLS = 0.5 + 1e-6;

function nearest(position: number, count: number): number {
  if (!(position >= -EDGE_CELLS && position <= count - 1 + EDGE_CELLS)) return -1;
  return Math.min(count - 1, Math.max(0, Math.round(position)));
}

/** These two give -1 off the grid. */
export function nearestColumn(grid: DegreeGrid, lon: number): number {
  return nearest((lon - grid.westDeg) / grid.stepLonDeg, grid.width);
}

export function nearestRow(grid: DegreeGrid, lat: number): number {
  return nearest((grid.northDeg - lat) / grid.stepLatDeg, grid.height);
}

/** 0 off the grid, which in both layers means unknown. */
export function nearestValue(
  { grid, values }: Layer<ArrayLike<number>>,
  lon: number,
  lat: number,
): number {
  const column = nearestColumn(grid, lon);
  const row = nearestRow(grid, lat);
  return column < 0 || row < 0 ? 0 : values[row * grid.width + column]!;
}

export function hasGround({ heights }: Ground, lon: number, lat: number): boolean {
  return nearestValue(heights, lon, lat) !== NO_HEIGHT;
}

/** Bilinear, on heights that have been bridged. Beyond the posts, their edge goes on. */
export function heightAtM({ grid, values }: Layer<Uint16Array>, lon: number, lat: number): number {
  const { width, height } = grid;
  const x = Math.min(width - 1, Math.max(0, (lon - grid.westDeg) / grid.stepLonDeg));
  const y = Math.min(height - 1, Math.max(0, (grid.northDeg - lat) / grid.stepLatDeg));
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const along = (row: number) => {
    const west = values[row * width + left]!;
    return west + (x - left) * (values[row * width + Math.ceil(x)]! - west);
  };
  return (along(top) + (y - top) * (along(Math.ceil(y)) - along(top))) / STEPS_PER_M + LOWEST_M;
}
