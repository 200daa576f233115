// The calibration's charts as tables. Squares at the floor are left out, since their loss is not known.
import { groupBy, meanOf } from '../../network/calibration/lists.ts';
import type { Residual } from '../../network/calibration/result.ts';
import type { Translator } from '../../text/translator.ts';
import { figure, signed, tableOf, withUnit, type Table } from './table.ts';

function binned(
  t: Translator,
  title: string,
  header: string,
  residuals: Residual[],
  binOf: (residual: Residual) => number,
): Table {
  const bins = [
    ...groupBy(
      residuals.filter(({ atFloor }) => !atFloor),
      binOf,
    ),
  ].toSorted(([a], [b]) => a - b);
  const bias = (own: Residual[], key: 'beforeDb' | 'afterDb') =>
    signed(
      meanOf(own, (each) => each[key] - each.measuredDb),
      1,
    );
  return tableOf(title, bins, [
    [header, ([from]) => `≥ ${t.number(from)}`],
    [t('Squares'), ([, own]) => figure(own.length, 0)],
    [withUnit(t('Bias before'), 'dB'), ([, own]) => bias(own, 'beforeDb')],
    [withUnit(t('Bias after'), 'dB'), ([, own]) => bias(own, 'afterDb')],
  ]);
}

export function byPredictionTable(t: Translator, residuals: Residual[]): Table {
  const header = withUnit(t('Predicted loss'), 'dB');
  return binned(
    t,
    t('Measured against predicted'),
    header,
    residuals,
    ({ afterDb }) => 10 * Math.floor(afterDb / 10),
  );
}

export function byDistanceTable(t: Translator, residuals: Residual[]): Table {
  const header = withUnit(t('Distance'), 'km');
  return binned(
    t,
    t('Error against distance'),
    header,
    residuals,
    ({ distanceKm }) => 2 ** Math.floor(Math.log2(distanceKm)),
  );
}
