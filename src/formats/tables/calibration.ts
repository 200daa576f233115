import type { Calibration, FileAccount, Judged } from '../../network/calibration/result.ts';
import { SCENARIO_PARAMETERS, unitOf, PARAMETERS } from '../../plan/parameters/index.ts';
import { resolvePath } from '../../plan/edit.ts';
import { className } from '../../plan/scenario.ts';
import { MODELS } from '../../radio/models/index.ts';
import type { Translator } from '../../text/translator.ts';
import { classColumn, figure, signed, summed, tableOf, withUnit, type Table } from './table.ts';

const inDb = (label: string) => withUnit(label, 'dB');

function judgedTable(
  t: Translator,
  title: string,
  subject: string,
  rows: (Judged & { name: string })[],
): Table {
  return tableOf(title, rows, [
    [subject, ({ name }) => name],
    [t('Squares'), ({ squares }) => figure(squares, 0)],
    [inDb(t('Bias before')), ({ before }) => signed(before.biasDb, 1)],
    [inDb(t('Bias after')), ({ after }) => signed(after.biasDb, 1)],
    [inDb(t('RMSE before')), ({ before }) => figure(before.rmseDb, 1)],
    [inDb(t('RMSE after')), ({ after }) => figure(after.rmseDb, 1)],
  ]);
}

export function validationNote(
  t: Translator,
  { validation: { file, gapKm } }: Calibration,
): string {
  return file
    ? t('Judged on {name}, which the fit never saw.', { name: file.name || t('the second file') })
    : t('Judged on eight areas in turn, each left out of the fit with {gap} km around it.', {
        gap: gapKm,
      });
}

export const errorsTitle = (t: Translator, { model }: Calibration) =>
  model === 'terrain' ? t('Errors over terrain') : t('Errors on a flat earth');

export function errorsTable(t: Translator, result: Calibration): Table {
  return {
    ...judgedTable(t, errorsTitle(t, result), t('Places'), [
      { ...result.fit, name: t('Fitted') },
      { ...result.validation, name: t('Not fitted') },
    ]),
    notes: [validationNote(t, result), t('Bias is predicted minus measured loss.')],
  };
}

export function modelsTable(t: Translator, { models }: Calibration): Table {
  return tableOf(t('Models side by side'), models, [
    [t('Model'), ({ label }) => t(label)],
    [inDb(t('Bias')), ({ biasDb }) => signed(biasDb, 1)],
    [inDb(t('RMSE')), ({ rmseDb }) => figure(rmseDb, 1)],
  ]);
}

/** By site and by land cover, where there is more than one. */
export function breakdownTables(t: Translator, { bySite, byCover }: Calibration): Table[] {
  const covers = byCover.map((own) => ({
    ...own,
    name: t(SCENARIO_PARAMETERS[`${own.cover}ClutterM`].label),
  }));
  return [
    judgedTable(t, t('Errors by site'), t('Site'), bySite),
    judgedTable(t, t('Errors by land cover'), t('Land cover'), covers),
  ].filter(({ rows }) => rows.length > 1);
}

export function planChangeTable(t: Translator, { classes }: Calibration): Table {
  return tableOf(t('What changes in the plan'), classes, [
    classColumn(t, true),
    [withUnit(t('Range before'), 'km'), ({ rangeKm }) => figure(rangeKm.before, 2)],
    [withUnit(t('Range after'), 'km'), ({ rangeKm }) => figure(rangeKm.after, 2)],
    summed(t('Sites before'), classes, ({ sites }) => sites.before),
    summed(t('Sites after'), classes, ({ sites }) => sites.after),
  ]);
}

export function tunedValuesTable(t: Translator, { scenario }: Calibration): Table {
  // The note stands for the frequency and heights of the lines.
  const tuned = Object.entries(scenario.calibration!.values).filter(
    ([path]) => !path.includes('.line'),
  );
  const rows = tuned.map(([path, value]) => {
    const { key, classes } = resolvePath(scenario, path);
    return [
      path.includes('.') ? t(className(classes[0]!)) : t('All'),
      withUnit(t(PARAMETERS[key].label), unitOf(key)),
      typeof value === 'number' ? figure(value) : t(MODELS.custom.label),
    ];
  });
  return {
    title: t('Tuned values'),
    headers: [t('Class'), t('Parameter'), t('Value')],
    rows,
    notes: [t('They hold for the scenario’s frequency and each class’s own heights.')],
  };
}

/** Every row of a file: used, or left out for a reason. */
function accountTable(t: Translator, { name, format, rowsRead, leftOut }: FileAccount): Table {
  const used = leftOut.reduce((left, { rows }) => left - rows, rowsRead);
  return {
    title: `${name}, ${format}`,
    headers: [t('What became of them'), t('Rows')],
    rows: [
      [t('Used'), figure(used, 0)],
      ...leftOut.map(({ reason, rows, firstLines }) => [
        t('Left out, such as line {line}, which {reason}', { line: String(firstLines[0]), reason }),
        figure(rows, 0),
      ]),
    ],
    footer: [t('Total'), figure(rowsRead, 0)],
  };
}

export function sigmaNote(t: Translator, { sigmaDb, sites }: Calibration): string {
  const sigma = t.number(sigmaDb, 1);
  return sites.withSigma === null
    ? t('The measured scatter is {sigma} dB.', { sigma })
    : t(
        'The measured scatter is {sigma} dB. With it as the σ of slow fading, the plan needs {sites} sites.',
        {
          sigma,
          sites: sites.withSigma,
        },
      );
}

export function accountTables(t: Translator, { fit, validation: { file } }: Calibration): Table[] {
  return (file ? [fit, file] : [fit]).map((account) => accountTable(t, account));
}
