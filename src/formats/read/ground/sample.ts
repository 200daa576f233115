import type { Window } from '../containers/raster/raster.ts';

/** A window of a raster's values, with 0 for no data. */
export interface Loaded {
  whole: Window;
  window: Window;
  pixels: ArrayLike<number>;
}

// In pixels from the outermost centre, with some slack so that no post falls between two files.
const EDGE = 0.51;

/** 0 if the point is off the raster, needs another window, or lies in a pixel without data. */
export function sample(
  { whole, window, pixels }: Loaded,
  x: number,
  y: number,
  interpolates: boolean,
): number {
  if (x < -EDGE || y < -EDGE || x > whole.width - 1 + EDGE || y > whole.height - 1 + EDGE) return 0;
  // The outer half of an edge pixel has that pixel's value.
  const column = Math.min(Math.max(x, 0), whole.width - 1) - window.left;
  const row = Math.min(Math.max(y, 0), whole.height - 1) - window.top;
  if (column < 0 || row < 0 || column > window.width - 1 || row > window.height - 1) return 0;
  const nearest = pixels[Math.round(row) * window.width + Math.round(column)]!;
  if (!interpolates || nearest === 0) return nearest;

  const [above, below] = [Math.floor(row) * window.width, Math.ceil(row) * window.width];
  const [left, right] = [Math.floor(column), Math.ceil(column)];
  const [across, down] = [column - left, row - Math.floor(row)];
  const upper =
    (pixels[above + left] || nearest) * (1 - across) + (pixels[above + right] || nearest) * across;
  const lower =
    (pixels[below + left] || nearest) * (1 - across) + (pixels[below + right] || nearest) * across;
  return upper * (1 - down) + lower * down;
}
