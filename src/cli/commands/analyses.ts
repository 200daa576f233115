import { Option } from 'commander';
import {
  classDifferenceTable,
  parameterDifferenceTable,
  regionDifferenceTable,
  type Names,
} from '../../formats/tables/compare.ts';
import { availabilityTable, cellEdgeTable, ledgerTable } from '../../formats/tables/margins.ts';
import { costTable, incidentTable } from '../../formats/tables/plan.ts';
import { curveTable, sweepTable, tornadoTable } from '../../formats/tables/sensitivity.ts';
import { Area } from '../../geo/area.ts';
import type { Level } from '../../geo/levels.ts';
import { compare } from '../../network/compare.ts';
import { lossCurves, rateCurves } from '../../plan/curves.ts';
import { withValues } from '../../plan/edit.ts';
import { incident } from '../../plan/incident.ts';
import { margins } from '../../plan/margins.ts';
import { PARAMETERS } from '../../plan/parameters/index.ts';
import { plan } from '../../plan/plan.ts';
import { isPresetId, scenarioName } from '../../plan/presets.ts';
import { sweep, SWEEP_STEPS, tornado } from '../../plan/sensitivity.ts';
import { english as t } from '../../text/translator.ts';
import {
  addAreaOptions,
  areaDataFrom,
  scenarioAndAreaIfNeeded,
  type PlanInputs,
} from '../options/area.ts';
import { command, scenarioCommand } from '../command.ts';
import { flagFor, levelFlag } from '../flags.ts';
import { print } from '../print.ts';
import { addChangeOptions, addScenarioOptions, scenarioFrom } from '../options/scenario.ts';

export const marginsCommand = scenarioCommand(
  'margins',
  'What the reserve of other losses will pay for.',
  '--preset german --set ledgerBodyLossDb=3',
).action(async (options: PlanInputs) => {
  const { scenario, area } = await scenarioAndAreaIfNeeded(options);
  const ledger = margins(scenario, { area });
  print(options, { ...ledger, warnings: plan(scenario, { area }).warnings }, () => [
    ledgerTable(t, ledger, scenario),
    cellEdgeTable(t, ledger, scenario),
    availabilityTable(t, ledger),
  ]);
});

export const compareCommand = addAreaOptions(
  addChangeOptions(
    command(
      'compare',
      'Two scenarios side by side. Changes such as --set apply to both.',
      'german my-scenario.json',
      [levelFlag()],
    ),
  ),
)
  .argument('[a]', 'A preset or a scenario file.', 'spanish')
  .argument('[b]', 'A preset or a scenario file.', 'german')
  .action(async (nameA: string, nameB: string, options: PlanInputs & { level: Level }) => {
    const load = (name: string) =>
      scenarioFrom({ ...options, ...(isPresetId(name) ? { preset: name } : { scenario: name }) });
    const [a, b] = [await load(nameA), await load(nameB)];
    const area = new Area(await areaDataFrom(options, a));
    const result = compare(a, b, area, options);
    const names: Names = [`A: ${t(scenarioName(a))}`, `B: ${t(scenarioName(b))}`];
    print(
      options,
      { ...result, warnings: [a, b].flatMap((scenario) => plan(scenario, { area }).warnings) },
      () => [
        parameterDifferenceTable(t, result, names),
        classDifferenceTable(t, result, names),
        regionDifferenceTable(t, result, names, area.data.levelLabels),
        (result.cost.a ?? result.cost.b) &&
          costTable(t, [
            [names[0], result.cost.a],
            [names[1], result.cost.b],
          ]),
      ],
    );
  });

type SweepInputs = PlanInputs & {
  parameter?: string;
  from?: number;
  to?: number;
  steps?: number;
  curve?: 'loss' | 'uplink' | 'downlink';
};

export const sweepCommand = scenarioCommand(
  'sweep',
  'Sites and cost against one parameter or, with none named, which inputs matter most.',
  '--preset german --parameter eirpDbm --from 20 --to 33',
  [
    new Option(
      '--parameter <key>',
      'As for --set. Where classes differ, they keep their difference to the first.',
    ),
    new Option('--from <n>', 'The first value; by default from the usual range.'),
    new Option('--to <n>', 'The last value.'),
    flagFor('steps', SWEEP_STEPS),
    new Option('--curve <name>', 'Path loss, or a link’s rate, against distance.')
      .choices(['loss', 'uplink', 'downlink'])
      .conflicts('parameter'),
  ],
).action(async (options: SweepInputs) => {
  const { scenario, area } = await scenarioAndAreaIfNeeded(options);
  const { warnings } = plan(scenario, { area });
  if (options.curve) {
    const isLoss = options.curve === 'loss';
    const classes =
      options.curve === 'loss'
        ? lossCurves(scenario)
        : rateCurves(
            options.curve === 'downlink' ? { ...scenario, links: 'both' } : scenario,
            options.curve,
          );
    print(options, { classes, warnings }, () => [
      curveTable(
        t,
        isLoss ? 'Path loss against distance' : 'Rate against distance',
        isLoss ? 'dB' : 'kbit/s',
        classes,
      ),
    ]);
  } else if (options.parameter) {
    const result = sweep(scenario, options.parameter, { ...options, area });
    print(options, { ...result, warnings }, () => [sweepTable(t, result, scenario)]);
  } else {
    const result = tornado(scenario, { area });
    print(options, { ...result, warnings }, () => [
      tornadoTable(t, result.bars),
      `As it stands: ${t.number(result.totalSites)} sites.`,
    ]);
  }
});

export const incidentCommand = addScenarioOptions(
  command(
    'incident',
    'How many users one cell can serve at one spot.',
    '--preset german --service sd-video --users 5 --distance-km 0.5',
    [
      flagFor('users', PARAMETERS.incidentUsers),
      flagFor('distanceKm', PARAMETERS.incidentDistanceKm),
    ],
  ),
).action(async (options: PlanInputs & { users?: number; distanceKm?: number }) => {
  const scenario = await scenarioFrom(options);
  const result = incident(
    withValues(scenario, {
      incidentUsers: options.users ?? scenario.incidentUsers,
      incidentDistanceKm: options.distanceKm ?? scenario.incidentDistanceKm,
    }),
  );
  print(options, result, () => [incidentTable(t, result)]);
});
