import type { Point } from '../../geo/bounds.ts';

/** A road, a railway or a river. Its kilometres run from the start of its first line through all of them. */
export interface Route {
  name: string;
  /** In degrees, each of two points or more. */
  lines: Point[][];
}

/** Joins lines that meet end to end. Each chain keeps the direction of its earliest line. */
export function chainLines(lines: Point[][]): Point[][] {
  const endingAt = new Map<string, Point[][]>();
  for (const line of lines) {
    for (const end of [line[0]!, line.at(-1)!].map(String)) {
      if (!endingAt.has(end)) endingAt.set(end, []);
      endingAt.get(end)!.push(line);
    }
  }
  const unused = new Set(lines);
  function extend(chain: Point[]): Point[] {
    for (;;) {
      const end = String(chain.at(-1));
      const next = endingAt.get(end)!.find((line) => unused.has(line));
      if (!next) return chain;
      unused.delete(next);
      const onward = String(next[0]) === end ? next : next.toReversed();
      for (const point of onward.slice(1)) chain.push(point);
    }
  }
  const chains: Point[][] = [];
  for (const line of unused) {
    unused.delete(line);
    chains.push(extend(extend([...line]).toReversed()).toReversed());
  }
  return chains;
}
