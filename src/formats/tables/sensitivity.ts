import type { Curve } from '../../plan/curves.ts';
import { resolvePath } from '../../plan/edit.ts';
import { PARAMETERS, unitOf } from '../../plan/parameters/index.ts';
import { className, type Scenario } from '../../plan/scenario.ts';
import type { Sweep, TornadoBar } from '../../plan/sensitivity.ts';
import type { Translator } from '../../text/translator.ts';
import { figure, tableOf, withUnit, type Table } from './table.ts';

export function sweepAxis(
  t: Translator,
  { parameter, referenceClass }: Sweep,
  scenario: Scenario,
): string {
  const { key, classes } = resolvePath(scenario, parameter);
  const suffix = referenceClass || parameter !== key ? `, ${t(className(classes[0]!))}` : '';
  return withUnit(t(PARAMETERS[key].label) + suffix, unitOf(key, scenario.currency));
}

export function sweepTable(t: Translator, result: Sweep, scenario: Scenario): Table {
  const { points } = result;
  return {
    ...tableOf(t('Sites against one parameter'), points, [
      [sweepAxis(t, result, scenario), (point) => figure(point.value)],
      [t('Sites'), (point) => figure(point.totalSites, 0)],
      points.some(({ presentValue }) => presentValue !== null) && [
        withUnit(t('Present value'), scenario.currency),
        (point) => figure(point.presentValue, 0),
      ],
      points.some(({ note }) => note) && [t('Note'), ({ note }) => (note ? t(note) : '')],
    ]),
    notes: result.referenceClass ? [t('The other classes keep their difference to this one.')] : [],
  };
}

export function tornadoLabel(t: Translator, { key, change }: TornadoBar): string {
  const amount =
    typeof change === 'number'
      ? `${t.number(change)} ${unitOf(key).replace(/^dB[mi]$/, 'dB')}`
      : `${t.number(change.percent)} %`;
  return `${t(PARAMETERS[key].label)} ±${amount}`.trim();
}

export function tornadoTable(t: Translator, bars: TornadoBar[]): Table {
  return tableOf(t('Which inputs matter most'), bars, [
    [t('Parameter'), (bar) => tornadoLabel(t, bar)],
    [t('Sites if lower'), (bar) => figure(bar.sitesIfLower, 0)],
    [t('Sites if higher'), (bar) => figure(bar.sitesIfHigher, 0)],
  ]);
}

/** Every fourth point of each curve, which is five to a decade. */
export function curveTable(t: Translator, title: string, unit: string, curves: Curve[]): Table {
  const rows = curves[0]!.points.map((_, index) => index).filter((index) => index % 4 === 0);
  return tableOf(title, rows, [
    [withUnit(t('Distance'), 'km'), (row) => figure(curves[0]!.points[row]!.distanceKm, 2)],
    ...curves.map((curve): [string, (row: number) => ReturnType<typeof figure>] => [
      withUnit(t(className(curve)), unit),
      (row) => figure(curve.points[row]!.value, 1),
    ]),
  ]);
}
