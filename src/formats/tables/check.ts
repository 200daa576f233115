import type { ClassCheck, GridCheck } from '../../network/grid/check-grid.ts';
import type { Measured, SecondOpinion } from '../../network/grid/second-opinion.ts';
import type { FigureCheck } from '../../plan/check-tables.ts';
import type { Inconsistency } from '../../plan/check-text.ts';
import { sum } from '../../plan/plan.ts';
import { className } from '../../plan/scenario.ts';
import type { Translator } from '../../text/translator.ts';
import {
  classColumn,
  figure,
  signed,
  summed,
  tableOf,
  withUnit,
  type ColumnSpec,
  type Table,
} from './table.ts';

const verdict = (t: Translator, ok: boolean) => (ok ? t('ok') : t('MISS'));

const signedPercent = (share: number | undefined) =>
  share === undefined ? null : signed(100 * share, 1);

function latticeColumns(t: Translator, classes: ClassCheck[]): ColumnSpec<ClassCheck>[] {
  if (classes.some(({ h3Resolution }) => h3Resolution !== null))
    return [
      [t('H3 resolution'), (entry) => figure(entry.h3Resolution, 0)],
      summed(t('Extra sites'), classes, (entry) => entry.laidSites - entry.formulaSites),
    ];
  if (classes.some(({ turf }) => turf))
    return [
      summed(t('Equal-area lattice'), classes, ({ turf }) => turf?.equalAreaSites ?? 0),
      [withUnit(t('Area error, mean'), '%'), ({ turf }) => signedPercent(turf?.areaError?.mean)],
      [withUnit(t('Min.'), '%'), ({ turf }) => signedPercent(turf?.areaError?.min)],
      [withUnit(t('Max.'), '%'), ({ turf }) => signedPercent(turf?.areaError?.max)],
    ];
  return [
    [t('Mean over offsets'), (entry) => figure(entry.offsets?.mean, 1)],
    [t('Spread (σ)'), (entry) => figure(entry.offsets?.standardDeviation, 1)],
  ];
}

export function gridCheckTable(
  t: Translator,
  { classes }: GridCheck,
  title = t('Grid check'),
): Table {
  const published = classes.some(({ publishedSites }) => publishedSites !== null);
  return tableOf(title, classes, [
    classColumn(t, true),
    published
      ? summed(t('Published'), classes, (entry) => entry.publishedSites)
      : summed(t('Planned'), classes, (entry) => entry.plannedSites),
    summed(t('Formula on map'), classes, (entry) => entry.formulaSites),
    summed(t('Laid'), classes, (entry) => entry.laidSites),
    ...latticeColumns(t, classes),
    [t('Check'), (entry) => verdict(t, entry.ok)],
  ]);
}

/** What a check that has passed comes to, in one line. */
export function passedGridCheck(t: Translator, { classes }: GridCheck): string {
  const total = (value: (entry: ClassCheck) => number) => sum(classes.map(value));
  if (classes.some(({ turf }) => turf))
    return t('Turf: {count} sites; equal-area: {equalArea}', {
      count: total(({ laidSites }) => laidSites),
      equalArea: total(({ turf }) => turf?.equalAreaSites ?? 0),
    });
  const extraOnH3 = total((entry) =>
    entry.h3Resolution === null ? 0 : entry.laidSites - entry.formulaSites,
  );
  if (extraOnH3) return t('H3 cells cost {count} extra sites', { count: extraOnH3 });
  return classes.some(({ publishedSites }) => publishedSites !== null)
    ? t('The grid matches the report’s tables')
    : t('The grid matches the plan');
}

export function gridCheckNote(t: Translator, { classes }: GridCheck): string {
  return classes.some(({ turf }) => turf)
    ? t(
        'Turf’s cells are equal in degrees, so those nearer the equator are too large and leave holes. A class passes when its count fits their true area.',
      )
    : t(
        'A class passes within 1 % or 3 sites. The lattice is tried at 64 offsets; their mean is the real check on the formula.',
      );
}

export function secondOpinionTable(t: Translator, classes: SecondOpinion[], title: string): Table {
  const difference = (measured: Measured | null) =>
    signedPercent(measured?.expectedKm2 ? measured.turfKm2 / measured.expectedKm2 - 1 : undefined);
  return tableOf(title, classes, [
    classColumn(t),
    [withUnit(t('Cell area'), 'km²'), ({ cell }) => figure(cell?.turfKm2, 2)],
    [withUnit(t('Difference'), '%'), ({ cell }) => difference(cell)],
    [withUnit(t('Mosaic'), 'km²'), ({ mosaic }) => figure(mosaic.turfKm2, 0)],
    [withUnit(t('Difference'), '%'), ({ mosaic }) => difference(mosaic)],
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
