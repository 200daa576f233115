import * as Plot from '@observablehq/plot';
import type { Curve } from '../../plan/curves.ts';
import type { Translator } from '../../text/translator.ts';
import { classColours } from '../palette.ts';
import { withUnit } from '../tables/table.ts';
import { axis, BASE, logAxis, type Chart } from './chart.ts';

/** A line per class over distance, with its range marked. */
export function curveChart(t: Translator, curves: Curve[], label: string): Chart {
  const colours = classColours(curves);
  const position = { x: 'distanceKm', y: 'value' };
  return {
    ...BASE,
    x: { ...logAxis(t, withUnit(t('Distance'), 'km'), '125'), grid: true },
    y: { ...axis(t, label), grid: true, nice: true },
    marks: curves.flatMap(({ points, edge }, index) => [
      Plot.line(points, { ...position, stroke: colours[index], strokeWidth: 2 }),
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
  };
}
