import * as Plot from '@observablehq/plot';
import type { Signal } from '../../network/signal/signal.ts';
import type { Translator } from '../../text/translator.ts';
import { withUnit } from '../tables/table.ts';
import { axis, BASE, type Chart } from './chart.ts';

/** The distribution by land and by people. Each line carries its name. */
export function sinrChart(t: Translator, { area, population }: Signal['sinrCurveDb']): Chart {
  const lines = [
    { curveDb: area, label: t('Area'), stroke: '#2a788e' },
    { curveDb: population, label: t('Population'), stroke: '#d9822b' },
  ];
  return {
    ...BASE,
    height: 220,
    x: { ...axis(t, withUnit(t('SINR'), 'dB')), ticks: 7, grid: true },
    y: { ...axis(t, withUnit(t('Share below'), '%')), domain: [0, 100], ticks: 5, grid: true },
    marks: lines.flatMap(({ curveDb, label, stroke }, row) => {
      if (!curveDb) return [];
      const points = curveDb.map((sinrDb, at) => [sinrDb, at + 1]);
      return [
        Plot.line(points, { stroke, strokeWidth: 2 }),
        Plot.text([`— ${label}`], {
          frameAnchor: 'bottom-right',
          dx: -6,
          dy: 16 * row - 26,
          fill: stroke,
          fontWeight: 600,
        }),
      ];
    }),
  };
}
