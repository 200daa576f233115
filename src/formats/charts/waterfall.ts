import * as Plot from '@observablehq/plot';
import type { MarginLedger } from '../../plan/margins.ts';
import type { Scenario } from '../../plan/scenario.ts';
import type { Translator } from '../../text/translator.ts';
import { classColours, DEFICIT, NEUTRAL } from '../palette.ts';
import { stepLabel } from '../tables/margins.ts';
import { classNames } from '../tables/table.ts';
import { axis, BASE, type Chart } from './chart.ts';

/** One panel per class: the reserve, each step's bite, and what remains. */
export function waterfallChart(
  t: Translator,
  { classes }: MarginLedger,
  scenario: Scenario,
): Chart {
  const [colours, names] = [classColours(classes), classNames(t, classes)];
  const bars = classes.flatMap((entry, panel) =>
    [
      { label: t('Reserve'), from: 0, to: entry.reserveDb, fill: colours[panel] },
      ...entry.steps.map(({ id, costDb, remainingDb }) => ({
        label: stepLabel(t, id, scenario),
        from: remainingDb + costDb,
        to: remainingDb,
        fill: NEUTRAL,
      })),
      {
        label: t('Remains'),
        from: 0,
        to: entry.remainingDb,
        fill: entry.remainingDb < 0 ? DEFICIT : colours[panel],
      },
    ].map((bar) => ({ ...bar, panel })),
  );
  return {
    ...BASE,
    height: 50 + 118 * classes.length,
    marginTop: 6,
    marginLeft: 120,
    marginRight: 70,
    x: { ...axis(t, 'dB'), grid: true, nice: true, insetRight: 36 },
    y: { domain: [...new Set(bars.map(({ label }) => label))], label: null, tickSize: 0 },
    fy: { label: null, tickFormat: (panel: number) => names[panel], padding: 0.14 },
    color: { type: 'identity' },
    marks: [
      Plot.barX(bars, { x1: 'from', x2: 'to', y: 'label', fy: 'panel', fill: 'fill' }),
      Plot.text(bars, {
        x: (bar) => Math.max(bar.from, bar.to),
        y: 'label',
        fy: 'panel',
        text: (bar) => t.number(bar.to - bar.from, 2),
        textAnchor: 'start',
        dx: 4,
      }),
      Plot.ruleX([0]),
    ],
  };
}
