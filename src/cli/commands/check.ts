import { figuresTable, gridCheckTable, secondOpinionTable } from '../../formats/tables/check.ts';
import { Area } from '../../geo/area.ts';
import { check } from '../../network/grid/check.ts';
import { english as t } from '../../text/translator.ts';
import { areaDataFrom, type PlanInputs } from '../options/area.ts';
import { scenarioCommand } from '../command.ts';
import { latticeFlag, withLattice, type LatticeOptions } from '../options/lattice.ts';
import { print } from '../print.ts';
import { namesScenario, scenarioFrom } from '../options/scenario.ts';

export const checkCommand = scenarioCommand(
  'check',
  'Check the report’s figures and the laid grids; exit 1 on a miss. With a scenario, check only that one.',
  '--morphology classes.geojson',
  [latticeFlag()],
).action(async (options: PlanInputs & LatticeOptions) => {
  const scenario = withLattice(await scenarioFrom(options), options);
  const area = new Area(await areaDataFrom(options, scenario));
  const result = check(area, namesScenario(options) || options.lattice ? scenario : undefined);
  print(options, result, () => [
    result.figures.length > 0 && figuresTable(t, result.figures),
    ...result.grids.flatMap((grid) => {
      const name = grid.preset ?? 'your scenario';
      return [
        gridCheckTable(t, grid, `Grid check: ${name}`),
        grid.secondOpinion &&
          secondOpinionTable(t, grid.secondOpinion, `Exported cells, measured by Turf: ${name}`),
      ];
    }),
    [
      'Known inconsistencies in the report, which are not misses',
      ...result.inconsistencies.map(({ claim, finding }) => `- ${t(claim)}\n  ${t(finding)}`),
    ].join('\n'),
    result.ok ? 'All figures agree.' : `${result.misses} figures MISS.`,
  ]);
  if (!result.ok) process.exitCode = 1;
});
