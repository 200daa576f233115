import { Option } from 'commander';
import {
  criticalTable,
  gapsTable,
  reachTable,
  regionReachTable,
} from '../../formats/tables/reach.ts';
import { gapsGeoJson } from '../../formats/write/gaps.ts';
import { marginGeoTiff } from '../../formats/write/geotiff.ts';
import type { Level } from '../../geo/levels.ts';
import { layGrid, mapWarnings } from '../../network/grid.ts';
import { reachWarnings } from '../../network/network.ts';
import { GOAL_FIELDS } from '../../network/optimise/goal.ts';
import { coverageFrom } from '../../network/reach/coverage.ts';
import { criticalSites } from '../../network/reach/critical.ts';
import { findGaps } from '../../network/reach/gaps.ts';
import { ReachModel } from '../../network/reach/reach.ts';
import { english as t } from '../../text/translator.ts';
import { scenarioAndArea, type PlanInputs } from '../area-options.ts';
import { scenarioCommand } from '../command.ts';
import { formatOf, writeOutput } from '../files.ts';
import { countFlag, flagFor, levelFlag } from '../flags.ts';
import { print } from '../print.ts';
import {
  addSiteFileOptions,
  ownSitesFlag,
  ownSitesFrom,
  type OwnSitesOptions,
} from '../site-options.ts';

type Inputs = PlanInputs &
  OwnSitesOptions & { level: Level; out?: string; top?: number; sitesInReach?: number };

export const coverageCommand = addSiteFileOptions(
  scenarioCommand(
    'coverage',
    'The share of land and people that a set of sites reaches.',
    '--sites masts.csv --top 10 --out gaps.geojson',
    [
      ownSitesFlag(),
      levelFlag(),
      flagFor('sitesInReach', GOAL_FIELDS.sitesInReach),
      countFlag(
        'top',
        'List this many of the largest gaps, and of the sites whose failure costs most.',
        1,
        100_000,
      ),
      new Option('--out <file>', 'The gaps as .geojson, or the margin in dB as .tif.'),
    ],
  ),
).action(async (options: Inputs) => {
  const { out, top, level, sitesInReach = 1 } = options;
  const format = out && formatOf(out, ['geojson', 'tif']);
  const { scenario, area } = await scenarioAndArea(options);
  const own = await ownSitesFrom(options, scenario, area);
  const network = own?.network ?? layGrid(scenario, area);
  const warnings = [
    ...network.plan.warnings,
    ...mapWarnings(scenario, area),
    ...reachWarnings(network),
  ];
  const model = new ReachModel(scenario, area).setSites(network);
  const result = coverageFrom(network, model.reach(sitesInReach));
  const gaps = top || format === 'geojson' ? findGaps(network, { sitesInReach }) : [];

  if (format === 'geojson') await writeOutput(out!, gapsGeoJson(network, gaps));
  if (format === 'tif') await writeOutput(out!, await marginGeoTiff(network));
  const lists = top
    ? { gaps: gaps.slice(0, top), critical: criticalSites(model, network.sites).slice(0, top) }
    : undefined;
  print(options, { ...result, ...lists, warnings }, () => [
    reachTable(t, result),
    result.regions[level].length > 0 && regionReachTable(t, result, level, area.data.levelLabels),
    ...(lists ? [gapsTable(t, lists.gaps), criticalTable(t, lists.critical)] : []),
  ]);
});
