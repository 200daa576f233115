import { NO_HEIGHT, type Layer } from '../../../geo/ground/ground.ts';
import { spacingM } from './grid.ts';

/** Wider gaps could hide a whole hill, and stay missing. */
export const MAX_VOID_M = 2000;

/** Empty posts in a line, with a known post at each end. */
interface Gap {
  start: number;
  length: number;
  stride: number;
}

/**
 * Interpolates across short gaps in rows and in columns. Where both cross a post, the shorter counts for more.
 * Returns how many posts it filled.
 */
export function fillVoids({ grid, values }: Layer<Uint16Array>): number {
  const [acrossM, downM] = spacingM(grid);
  const gaps = shortGaps(values, grid.width, MAX_VOID_M / acrossM, MAX_VOID_M / downM);
  const weights = new Map<number, number>();
  for (const { start, length, stride } of gaps) {
    const [before, after] = [values[start - stride]!, values[start + length * stride]!];
    const weight = 1 / ((length + 1) * (stride === 1 ? acrossM : downM)) ** 2;
    for (let step = 0; step < length; step++) {
      const at = start + step * stride;
      const estimate = before + ((after - before) * (step + 1)) / (length + 1);
      const earlier = weights.get(at) ?? 0;
      values[at] = Math.round((values[at]! * earlier + estimate * weight) / (earlier + weight));
      weights.set(at, weight);
    }
  }
  return weights.size;
}

// A file that is mostly holes has no voids to speak of, but missing ground.
const MAX_FILLED_POSTS = 4e6;

function shortGaps(values: Uint16Array, width: number, maxAcross: number, maxDown: number): Gap[] {
  const gaps: Gap[] = [];
  let posts = 0;
  function add(gap: Gap): void {
    gaps.push(gap);
    posts += gap.length;
  }
  // For each column, where its present gap began; -1 if that was at the grid's edge.
  const began = new Int32Array(width).fill(-1);
  for (let start = values.indexOf(NO_HEIGHT); start >= 0 && posts < MAX_FILLED_POSTS;) {
    const rowStart = start - (start % width);
    const rowEnd = rowStart + width;
    let end = start;
    for (; end < rowEnd && values[end] === NO_HEIGHT; end++) {
      if (end >= width && values[end - width] !== NO_HEIGHT) began[end - rowStart] = end;
      if (end + width >= values.length || values[end + width] === NO_HEIGHT) continue;
      const top = began[end - rowStart]!;
      const length = (end - top) / width + 1;
      if (top >= 0 && length <= maxDown) add({ start: top, length, stride: width });
    }
    if (start > rowStart && end < rowEnd && end - start <= maxAcross)
      add({ start, length: end - start, stride: 1 });
    start = values.indexOf(NO_HEIGHT, end);
  }
  return gaps;
}
