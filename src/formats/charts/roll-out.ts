import * as Plot from '@observablehq/plot';
import type { CurvePoint } from '../../network/reach/curve.ts';
import type { Shares } from '../../network/reach/reach.ts';
import type { Translator } from '../../text/translator.ts';
import { classColours } from '../palette.ts';
import { withUnit } from '../tables/table.ts';
import { axis, BASE, type Chart } from './chart.ts';

export function rollOutChart(t: Translator, curve: CurvePoint[], measure: keyof Shares): Chart {
  return {
    ...BASE,
    x: { ...axis(t, t('Sites')), ticks: 6 },
    y: { ...axis(t, withUnit(t('In reach'), '%')), domain: [0, 100], grid: true },
    marks: classColours(curve[0]!.classes).map((stroke, column) =>
      Plot.line(curve, {
        x: 'sites',
        y: (point: CurvePoint) => 100 * (point.classes[column]![measure] ?? NaN),
        stroke,
        strokeWidth: 2,
      }),
    ),
  };
}
