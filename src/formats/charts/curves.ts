import * as Plot from '@observablehq/plot';
import type { Curve } from '../../plan/curves.ts';
import type { Translator } from '../../text/translator.ts';
import { classColours } from '../palette.ts';
import { withUnit } from '../tables/table.ts';
import { axis, BASE, logAxis, type Chart } from './chart.ts';

// A rate this low is no service, and would stretch a logarithmic axis for nothing.
const MIN_LOG_VALUE = 5;

/** A line per class over distance, with its range marked. */
export function curveChart(
  t: Translator,
  curves: Curve[],
  label: string,
  { logarithmic = false } = {},
): Chart {
  const colours = classColours(curves);
  const y = ({ value }: Curve['edge']) => (logarithmic && value < MIN_LOG_VALUE ? NaN : value);
  const position = { x: 'distanceKm', y };
  const all = curves.flatMap(({ points }) => points);
  const distances = logAxis(
    t,
    'x',
    withUnit(t('Distance'), 'km'),
    all.map(({ distanceKm }) => distanceKm),
  );
  const values = logarithmic
    ? logAxis(t, 'y', label, all.map(y).filter(Number.isFinite))
    : undefined;
  return {
    ...BASE,
    x: distances.scale,
    y: values?.scale ?? { ...axis(t, label), grid: true, nice: true },
    marks: [
      distances.marks,
      values?.marks,
      curves.map(({ points }, index) =>
        Plot.line(points, { ...position, stroke: colours[index], strokeWidth: 2 }),
      ),
      curves.map(({ edge }, index) => [
        Plot.dot([edge], { ...position, fill: colours[index], stroke: 'currentColor', r: 4.5 }),
        Plot.text([edge], {
          ...position,
          text: () => `${t.number(edge.distanceKm, 2)} km`,
          dy: -13,
          fontWeight: 600,
          fill: 'currentColor',
          stroke: 'var(--surface, white)',
        }),
      ]),
    ],
  };
}
