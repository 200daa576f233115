import * as Plot from '@observablehq/plot';
import { spanOf, thinned } from '../../network/calibration/lists.ts';
import type { Residual } from '../../network/calibration/result.ts';
import type { Translator } from '../../text/translator.ts';
import { ACCENT, NEUTRAL } from '../palette.ts';
import { withUnit } from '../tables/table.ts';
import { axis, BASE, logAxis, type Chart } from './chart.ts';

const MAX_DOTS = 1200;

export function calibrationKey(
  t: Translator,
  residuals: Residual[],
): [colour: string, label: string][] {
  const hollow = residuals.some(({ atFloor }) => atFloor);
  return [
    [NEUTRAL, t('Before')],
    [ACCENT, hollow ? t('Tuned; hollow at the receiver’s floor') : t('Tuned')],
  ];
}

type Place = (residual: Residual, predictedDb: number) => [x: number, y: number];

function dots(residuals: Residual[], place: Place) {
  const shown = thinned(residuals, MAX_DOTS);
  const size = shown.length > MAX_DOTS / 4 ? { r: 1.8, opacity: 0.55 } : { r: 2.6, opacity: 0.8 };
  return (['beforeDb', 'afterDb'] as const).flatMap((key) =>
    [false, true].map((atFloor) =>
      Plot.dot(
        shown.filter((own) => own.atFloor === atFloor).map((own) => place(own, own[key])),
        {
          ...size,
          strokeWidth: 1,
          [atFloor ? 'stroke' : 'fill']: key === 'afterDb' ? ACCENT : NEUTRAL,
        },
      ),
    ),
  );
}

/** A perfect model lies on the diagonal. */
export function agreementChart(t: Translator, residuals: Residual[]): Chart {
  const lossesDb = thinned(residuals, MAX_DOTS).flatMap((own) => [
    own.measuredDb,
    own.beforeDb,
    own.afterDb,
  ]);
  const [least, most] = spanOf(lossesDb, (lossDb) => lossDb / 10);
  const domain = [10 * Math.floor(least), 10 * Math.ceil(most)];
  return {
    ...BASE,
    height: 320,
    x: { ...axis(t, withUnit(t('Predicted loss'), 'dB')), domain, grid: true },
    y: { ...axis(t, withUnit(t('Measured loss'), 'dB')), domain, grid: true },
    marks: [
      ...dots(residuals, ({ measuredDb }, predictedDb) => [predictedDb, measuredDb]),
      Plot.line(domain.map((lossDb) => [lossDb, lossDb])),
    ],
  };
}

export function errorChart(t: Translator, residuals: Residual[]): Chart {
  const [nearest, farthest] = spanOf(residuals, ({ distanceKm }) => distanceKm);
  const domain = [nearest / 1.5, 1.5 * farthest];
  const distances = logAxis(t, 'x', withUnit(t('Distance'), 'km'), domain);
  return {
    ...BASE,
    x: { ...distances.scale, domain },
    y: { ...axis(t, withUnit(t('Predicted minus measured'), 'dB')), grid: true, nice: true },
    marks: [
      distances.marks,
      ...dots(residuals, ({ distanceKm, measuredDb }, predictedDb) => [
        distanceKm,
        predictedDb - measuredDb,
      ]),
      Plot.ruleY([0]),
    ],
  };
}
