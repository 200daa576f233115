import * as Plot from '@observablehq/plot';
import type { Scenario } from '../../plan/scenario.ts';
import type { Sweep, TornadoBar } from '../../plan/sensitivity.ts';
import type { Translator } from '../../text/translator.ts';
import { ACCENT, NEUTRAL } from '../palette.ts';
import { sweepAxis, tornadoLabel } from '../tables/sensitivity.ts';
import { withUnit } from '../tables/table.ts';
import { axis, BASE, logAxis, type Chart } from './chart.ts';

// Beyond this ratio between the largest and smallest count, a linear axis hides the small ones.
const LOG_SCALE_RATIO = 12;

export function sweepChart(
  t: Translator,
  result: Sweep,
  scenario: Scenario,
  measure: 'totalSites' | 'presentValue' = 'totalSites',
): Chart {
  const isCost = measure === 'presentValue';
  const y = (point: Sweep['current']) =>
    point[measure] === null ? NaN : point[measure] / (isCost ? 1e6 : 1);
  const values = result.points.map(y).filter(Number.isFinite);
  const wide =
    Math.min(...values) > 0 && Math.max(...values) > LOG_SCALE_RATIO * Math.min(...values);
  const label = isCost
    ? withUnit(t('Present value'), t('million {currency}', { currency: scenario.currency }))
    : t('Sites');
  // The line's label goes to the end where the curve is far above it.
  const rises = values.at(-1)! > values[0]!;
  const existing = isCost || result.existingSites === 0 ? [] : [result.existingSites];
  const log = wide ? logAxis(t, 'y', label, [...values, ...existing]) : undefined;
  return {
    ...BASE,
    x: axis(t, sweepAxis(t, result, scenario)),
    y: log?.scale ?? { ...axis(t, label), zero: true, grid: true },
    marks: [
      log?.marks,
      Plot.ruleY(existing, { strokeDasharray: '4 3' }),
      Plot.text(existing, {
        y: (sites) => sites,
        text: (sites) => t('{sites} existing sites', { sites }),
        frameAnchor: rises ? 'right' : 'left',
        dx: rises ? 0 : 4,
        dy: -8,
      }),
      Plot.line(result.points, { x: 'value', y, stroke: ACCENT, strokeWidth: 2 }),
      Plot.dot([result.current], { x: 'value', y, fill: ACCENT, stroke: 'currentColor', r: 5 }),
      Plot.text([result.current], {
        x: 'value',
        y,
        text: (point) => t.number(y(point), 0),
        dy: 15,
        fontWeight: 600,
      }),
    ],
  };
}

export function tornadoChart(t: Translator, bars: TornadoBar[], totalSites: number): Chart {
  const y = (bar: TornadoBar) => tornadoLabel(t, bar);
  return {
    ...BASE,
    height: 56 + 21 * bars.length,
    marginTop: 8,
    marginLeft: 210,
    x: { ...axis(t, t('Sites')), grid: true, ticks: 4, nice: true },
    y: { domain: bars.map(y), label: null, tickSize: 0 },
    marks: [
      Plot.barX(bars, { y, x1: totalSites, x2: 'sitesIfLower', fill: NEUTRAL }),
      Plot.barX(bars, { y, x1: totalSites, x2: 'sitesIfHigher', fill: ACCENT }),
      Plot.ruleX([totalSites]),
    ],
  };
}
