import type { GridCheck } from '../../network/check-grid.ts';
import type { FigureCheck } from '../../plan/check-tables.ts';
import type { Inconsistency } from '../../plan/check-text.ts';
import { className } from '../../plan/scenario.ts';
import type { Translator } from '../../text/translator.ts';
import { classColumn, figure, summed, tableOf, withUnit, type Table } from './table.ts';

const verdict = (t: Translator, ok: boolean) => (ok ? t('ok') : t('MISS'));

export function gridCheckTable(
  t: Translator,
  { classes }: GridCheck,
  title = t('Grid check'),
): Table {
  const onH3 = classes.some(({ h3Resolution }) => h3Resolution !== null);
  const published = classes.some(({ publishedSites }) => publishedSites !== null);
  return tableOf(title, classes, [
    classColumn(t, true),
    published
      ? summed(t('Published'), classes, (entry) => entry.publishedSites)
      : summed(t('Planned'), classes, (entry) => entry.plannedSites),
    summed(t('Formula on map'), classes, (entry) => entry.formulaSites),
    summed(t('Laid'), classes, (entry) => entry.laidSites),
    onH3
      ? [t('H3 resolution'), (entry) => figure(entry.h3Resolution, 0)]
      : [t('Mean over offsets'), (entry) => figure(entry.offsets?.mean, 1)],
    onH3
      ? summed(t('Extra sites'), classes, (entry) => entry.laidSites - entry.formulaSites)
      : [t('Spread (σ)'), (entry) => figure(entry.offsets?.standardDeviation, 1)],
    [t('Check'), (entry) => verdict(t, entry.ok)],
  ]);
}

export function figuresTable(t: Translator, figures: FigureCheck[]): Table {
  const name = ({ figure: label, classId, unit }: FigureCheck) =>
    withUnit(classId ? `${t(label)}, ${t(className({ id: classId }))}` : t(label), unit);
  return tableOf(t('Published figures'), figures, [
    [t('Figure'), name],
    [t('Source'), (entry) => t(entry.source)],
    [t('Published'), (entry) => figure(entry.published, entry.decimals)],
    [t('Computed'), (entry) => figure(entry.computed, entry.unit ? entry.decimals + 1 : 0)],
    [t('Check'), (entry) => verdict(t, entry.ok)],
  ]);
}

export function inconsistenciesTable(t: Translator, inconsistencies: Inconsistency[]): Table {
  return tableOf(t('Known inconsistencies in the report'), inconsistencies, [
    [t('The report says'), ({ claim }) => t(claim)],
    [t('Computed or found'), ({ finding }) => t(finding)],
  ]);
}
