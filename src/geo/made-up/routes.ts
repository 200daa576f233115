import type { Point } from '../bounds.ts';

const HALVINGS = 4;
/** How far a leg may bend to either side, as shares of its length. */
const BENDS = [0, 0.08, -0.08, 0.16, -0.16, 0.24, -0.24];

/** A line through the stops that keeps to low ground between them. */
export function lowRoute(stops: Point[], heightAt: (point: Point) => number): Point[] {
  let line = stops;
  for (let halving = 0; halving < HALVINGS; halving++) {
    line = line.flatMap(([x, y], at, all): Point[] => {
      const next = all[at + 1];
      if (!next) return [[x, y]];
      const [east, north] = [next[0] - x, next[1] - y];
      const [lowest] = BENDS.map((bend): Point => [
        x + east / 2 - bend * north,
        y + north / 2 + bend * east,
      ]).toSorted((a, b) => heightAt(a) - heightAt(b));
      return [[x, y], lowest!];
    });
  }
  return line;
}
