// A path between two known places may cross unknown ground, such as a bay or a neighbour's corner.
import { NO_HEIGHT, type Layer } from './ground.ts';

const bridged = new WeakMap<Layer<Uint16Array>, Layer<Uint16Array>>();

/** Straight across each hole in a row, and level beyond its first and last post. False if it has none. */
function bridgeRow(row: Uint16Array): boolean {
  for (let start = row.indexOf(NO_HEIGHT); start >= 0; start = row.indexOf(NO_HEIGHT, start)) {
    let end = start;
    while (row[end] === NO_HEIGHT) end++;
    const west = row[start - 1] ?? row[end];
    if (west === undefined) return false;
    const risePerPost = ((row[end] ?? west) - west) / (end - start + 1);
    for (let at = start; at < end; at++)
      row[at] = Math.round(west + (at - start + 1) * risePerPost);
  }
  return true;
}

/** The heights with no hole left; the same object if they had none. */
export function bridgedHeights(heights: Layer<Uint16Array>): Layer<Uint16Array> {
  if (!bridged.has(heights))
    bridged.set(heights, heights.values.includes(NO_HEIGHT) ? bridge(heights) : heights);
  return bridged.get(heights)!;
}

function bridge({ grid, values: known }: Layer<Uint16Array>): Layer<Uint16Array> {
  const values = known.slice();
  const rows = Array.from({ length: grid.height }, (_, row) =>
    values.subarray(row * grid.width, (row + 1) * grid.width),
  );
  const filled = rows.map(bridgeRow);
  let latest = rows[filled.indexOf(true)];
  rows.forEach((row, index) => {
    if (filled[index]) latest = row;
    else if (latest) row.set(latest);
  });
  return { grid, values };
}
