import { figuresTable, gridCheckTable } from '../../formats/tables/check.ts';
import { Area } from '../../geo/area.ts';
import { check } from '../../network/check.ts';
import { english as t } from '../../text/translator.ts';
import { areaDataFrom, type PlanInputs } from '../area-options.ts';
import { scenarioCommand } from '../command.ts';
import { print } from '../print.ts';
import { namesScenario, scenarioFrom } from '../scenario-options.ts';

export const checkCommand = scenarioCommand(
  'check',
  'Check the report’s figures and the laid grids; exit 1 on a miss. With a scenario, check only that one.',
  '--morphology classes.geojson',
).action(async (options: PlanInputs) => {
  const scenario = await scenarioFrom(options);
  const area = new Area(await areaDataFrom(options, scenario));
  const result = check(area, namesScenario(options) ? scenario : undefined);
  print(options, result, () => [
    result.figures.length > 0 && figuresTable(t, result.figures),
    ...result.grids.map((grid) =>
      gridCheckTable(t, grid, `Grid check: ${grid.preset ?? 'your scenario'}`),
    ),
    [
      'Known inconsistencies in the report, which are not misses',
      ...result.inconsistencies.map(({ claim, finding }) => `- ${t(claim)}\n  ${t(finding)}`),
    ].join('\n'),
    result.ok ? 'All figures agree.' : `${result.misses} figures MISS.`,
  ]);
  if (!result.ok) process.exitCode = 1;
});
