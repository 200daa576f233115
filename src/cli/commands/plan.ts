import { Option } from 'commander';
import { assumptionsTable, budgetTable } from '../../formats/tables/budget.ts';
import { parameterTables, profileTables } from '../../formats/tables/parameters.ts';
import { costTable, planTable } from '../../formats/tables/plan.ts';
import { PARAMETERS } from '../../plan/parameters/index.ts';
import { calibrationNote } from '../../plan/calibration.ts';
import { plan, type Plan } from '../../plan/plan.ts';
import { PROFILES } from '../../plan/profiles.ts';
import { SITE_BUDGET, solve } from '../../plan/solve.ts';
import { english as t } from '../../text/translator.ts';
import { scenarioAndAreaIfNeeded, type PlanInputs } from '../options/area.ts';
import { command, scenarioCommand } from '../command.ts';
import { flagFor } from '../flags.ts';
import { print, printable } from '../print.ts';

const planTables = (result: Plan) => [
  planTable(t, result),
  result.cost && costTable(t, [['Nominal plan', result.cost]]),
];

export const planCommand = scenarioCommand(
  'plan',
  'Link budget, cell range and site count per class.',
  '--preset german --set eirpDbm=23',
  [new Option('--budget', 'Print the whole link budget too.')],
).action(async (options: PlanInputs & { budget?: boolean }) => {
  const { scenario, area } = await scenarioAndAreaIfNeeded(options);
  const result = plan(scenario, { area });
  const calibration = calibrationNote(scenario);
  print(options, result, () => [
    ...(options.budget
      ? [assumptionsTable(t, scenario, result), budgetTable(t, scenario, result)]
      : []),
    ...planTables(result),
    !!calibration && printable(t(calibration)),
  ]);
});

export const solveCommand = scenarioCommand(
  'solve',
  'The largest extra margin that a number of sites allows.',
  '--preset spanish --sites 4700',
  [
    flagFor('sites', {
      ...SITE_BUDGET,
      default: null,
      help: 'The site budget; by default the scenario’s existing sites.',
    }),
  ],
).action(async (options: PlanInputs & { sites?: number }) => {
  const { scenario, area } = await scenarioAndAreaIfNeeded(options);
  const sites = options.sites ?? plan(scenario, { area }).existingSites;
  const result = solve(scenario, sites, { area });
  print(options, result, () => [
    `${t.number(sites)} sites allow an extra margin of ${t.number(result.extraMarginDb, 3)} dB. To apply it: --set extraMarginDb=${result.extraMarginDb}`,
    ...planTables(result),
  ]);
});

export const parametersCommand = command(
  'parameters',
  'Every key for --set, and the ready-made values.',
  '--json',
).action((options) => {
  print(options, { parameters: PARAMETERS, profiles: PROFILES }, () => [
    ...parameterTables(t),
    ...profileTables(t),
  ]);
});
