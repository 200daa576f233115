// Within a site's range, a map projection is a quadratic to about a metre. That spares one per point.
import type { Point } from '../../geo/bounds.ts';
import type { Chart } from '../../radio/p1812/kernel/kernel.ts';

/** Agrees with `map` at `centre`, and at `span` to each side of it. */
export function fitChart(
  map: (x: number, y: number) => Point,
  [x0, y0]: Point,
  span: number,
): Chart {
  const at = (x: number, y: number) => map(x0 + x * span, y0 + y * span);
  const probes = [at(0, 0), at(1, 0), at(-1, 0), at(0, 1), at(0, -1), at(1, 1), at(-1, -1)];
  return [0, 1].flatMap((axis) => {
    const [centre, east, west, north, south, northEast, southWest] = probes.map(
      (point) => point[axis]!,
    ) as Seven;
    const bend = (a: number, b: number) => (a + b - 2 * centre) / (2 * span * span);
    const [x, y] = [(east - west) / (2 * span), (north - south) / (2 * span)];
    const [xx, yy] = [bend(east, west), bend(north, south)];
    const xy = bend(northEast, southWest) - xx - yy;
    // The same quadratic, counted from the origin instead of the centre.
    const constant = centre - x * x0 - y * y0 + xx * x0 * x0 + xy * x0 * y0 + yy * y0 * y0;
    return [constant, x - 2 * xx * x0 - xy * y0, y - 2 * yy * y0 - xy * x0, xx, xy, yy];
  });
}

type Seven = [number, number, number, number, number, number, number];

export function chartAxis(chart: Chart, axis: 0 | 1, x: number, y: number): number {
  const at = 6 * axis;
  return (
    chart[at]! +
    x * (chart[at + 1]! + x * chart[at + 3]! + y * chart[at + 4]!) +
    y * (chart[at + 2]! + y * chart[at + 5]!)
  );
}

export function chartAt(chart: Chart, x: number, y: number): Point {
  return [chartAxis(chart, 0, x, y), chartAxis(chart, 1, x, y)];
}
