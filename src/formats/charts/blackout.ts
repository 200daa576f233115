import * as Plot from '@observablehq/plot';
import type { Blackout, BlackoutStep } from '../../network/drill/blackout.ts';
import type { DrillSettings } from '../../network/drill/settings.ts';
import type { Translator } from '../../text/translator.ts';
import { DRILL_COLOURS } from '../palette.ts';
import { withUnit } from '../tables/table.ts';
import { axis, BASE, type Chart } from './chart.ts';

const DIGIT_PX = 7;

export function blackoutChart(
  t: Translator,
  { curve }: Blackout,
  { hours, by }: DrillSettings,
): Chart {
  const steps = [...curve, { ...curve.at(-1)!, hours: hours! }];
  const y = (step: BlackoutStep) => (by === 'area' ? step.areaKm2 : step.people);
  const label =
    by === 'area' ? withUnit(t('Land without service'), 'km²') : t('People without service');
  const most = y(curve.at(-1)!) || 1;
  const marks = { x: 'hours', y, curve: 'step-after' } as const;
  return {
    ...BASE,
    height: 200,
    marginLeft: 24 + DIGIT_PX * t.number(most, 0).length,
    x: { ...axis(t, t('Hours without mains')), ticks: 6 },
    y: { ...axis(t, label), domain: [0, most], nice: true, ticks: 4, grid: true },
    marks: [
      Plot.areaY(steps, { ...marks, fill: DRILL_COLOURS.dark, fillOpacity: 0.15 }),
      Plot.line(steps, { ...marks, stroke: DRILL_COLOURS.dark, strokeWidth: 2 }),
    ],
  };
}
