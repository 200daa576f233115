import { Option } from 'commander';
import {
  accountTables,
  breakdownTables,
  errorsTable,
  modelsTable,
  planChangeTable,
  sigmaNote,
  tunedValuesTable,
} from '../../formats/tables/calibration.ts';
import { residualsGeoJson } from '../../formats/write/residuals.ts';
import { scenarioJson } from '../../formats/write/scenario-file.ts';
import { calibrateSurveys } from '../../network/calibration/calibrate.ts';
import { surveyBounds, surveysOf } from '../../network/calibration/survey/survey.ts';
import { networkOf, onGround, withAntennas } from '../../network/network.ts';
import { unnamedSites } from '../../network/sites.ts';
import { withMeasuredSigma } from '../../plan/calibration.ts';
import { english as t } from '../../text/translator.ts';
import { addAntennaOptions, antennasFrom } from '../options/antenna.ts';
import { scenarioAndArea } from '../options/area.ts';
import { scenarioCommand } from '../command.ts';
import { formatOf, writeOutput } from '../files.ts';
import { addGroundOptions, groundFrom } from '../options/ground.ts';
import {
  addMeasurementOptions,
  measurementsFrom,
  type MeasurementFlags,
} from '../options/measurement.ts';
import { warnOfAbsentTerrain, type NetworkInputs } from '../options/network.ts';
import { print, warn } from '../print.ts';
import { showProgress } from '../progress.ts';
import { addSiteFileOptions, ownSitesFrom } from '../options/site.ts';

type Options = NetworkInputs &
  MeasurementFlags & {
    measurements: string;
    validate?: string;
    out?: string;
    adoptSigma?: boolean;
    charts?: string;
    errors?: string;
  };

const base = scenarioCommand(
  'calibrate',
  'Fit the models to a drive test, and judge them on places that the fit never saw.',
  '--sites sites.csv --measurements drive.csv --terrain srtm/ --out tuned.json',
  [
    new Option(
      '--measurements <file>',
      'A table or log with positions and levels or losses.',
    ).makeOptionMandatory(),
    new Option(
      '--sites <file>',
      'The transmitters, unless the measurements or the project place them.',
    ),
    new Option(
      '--validate <file>',
      'A second drive test to judge on; default areas of the first, left out in turn.',
    ),
    new Option('--out <file>', 'The tuned scenario as .json.'),
    new Option(
      '--adopt-sigma',
      'That scenario also takes the measured scatter as its σ of slow fading.',
    ),
    new Option('--charts <file>', 'The charts as .svg, or with the tables as .html.'),
    new Option('--errors <file>', 'Each square’s errors as .geojson.'),
  ],
);

export const calibrateCommand = addGroundOptions(
  addAntennaOptions(addSiteFileOptions(addMeasurementOptions(base))),
).action(async (options: Options) => {
  const { out, charts, errors, validate } = options;
  if (out) formatOf(out, ['json']);
  if (errors) formatOf(errors, ['geojson']);
  const chartFormat = charts && formatOf(charts, ['svg', 'html']);
  const { scenario, area } = await scenarioAndArea(options);
  if (!options.terrain) await warnOfAbsentTerrain(options);
  const own = await ownSitesFrom(options, scenario, area);
  const flat = withAntennas(
    own?.network ?? networkOf(scenario, area, unnamedSites([], [])),
    await antennasFrom(options),
  );
  const settings = { ...options, classId: options.class };
  const surveys = surveysOf(flat, await measurementsFrom(options.measurements, options, flat), {
    ...settings,
    validation: validate ? await measurementsFrom(validate, options, flat) : undefined,
  });
  const network = onGround(flat, await groundFrom(options, surveyBounds(surveys)));
  showProgress('Fitting');
  const result = calibrateSurveys(network, surveys, settings);
  const tuned = options.adoptSigma ? withMeasuredSigma(result.scenario) : result.scenario;

  if (chartFormat) {
    const { calibrationHtml, calibrationSvg } = await import('../../formats/report/calibration.ts');
    await writeOutput(
      charts,
      await (chartFormat === 'svg' ? calibrationSvg : calibrationHtml)(t, result),
    );
  }
  if (errors) await writeOutput(errors, JSON.stringify(residualsGeoJson(result.residuals)));
  if (out) await writeOutput(out, scenarioJson(tuned));
  warn(result.notes);
  const { residuals: _, ...figures } = result;
  print(options, { ...figures, scenario: tuned }, () => [
    ...accountTables(t, result),
    errorsTable(t, result),
    modelsTable(t, result),
    ...breakdownTables(t, result),
    tunedValuesTable(t, result),
    planChangeTable(t, result),
    `${sigmaNote(t, result)} ${options.adoptSigma ? 'The scenario has it.' : '--adopt-sigma takes it.'}`,
  ]);
});
