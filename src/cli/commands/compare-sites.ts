import { parse } from 'node:path';
import { Option } from 'commander';
import { classChangeTable, regionChangeTable } from '../../formats/tables/compare-sites.ts';
import type { Level } from '../../geo/levels.ts';
import { compareSites } from '../../network/compare-sites.ts';
import { layGrid, mapWarnings } from '../../network/grid.ts';
import { networkOf, reachWarnings } from '../../network/network.ts';
import { GOAL_FIELDS } from '../../network/optimise/goal.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import { english as t } from '../../text/translator.ts';
import { scenarioAndArea, type PlanInputs } from '../area-options.ts';
import { scenarioCommand } from '../command.ts';
import { flagFor, levelFlag } from '../flags.ts';
import { print } from '../print.ts';
import { showProgress } from '../progress.ts';
import {
  addSiteFileOptions,
  ownSitesFlag,
  ownSitesFrom,
  siteListFrom,
  type OwnSitesOptions,
} from '../site-options.ts';

type Inputs = PlanInputs &
  OwnSitesOptions & { against?: string; level: Level; sitesInReach?: number };

export const compareSitesCommand = addSiteFileOptions(
  scenarioCommand(
    'compare-sites',
    'The land and people that one set of sites wins and loses against another.',
    '--sites planned.csv --against today.csv --level district',
    [
      ownSitesFlag(),
      new Option(
        '--against <file>',
        'The site list to compare with. Without one: the nominal grid.',
      ),
      levelFlag(),
      flagFor('sitesInReach', GOAL_FIELDS.sitesInReach),
    ],
  ),
).action(async (options: Inputs) => {
  const { against, level, sitesInReach } = options;
  const { scenario, area } = await scenarioAndArea(options);
  const own = await ownSitesFrom(options, scenario, area);
  if (!own && !against)
    throw new InputError(
      'bad-value',
      msg('There is nothing to compare: give --sites, --against or both.'),
    );
  const after = own?.network ?? layGrid(scenario, area);
  const before = against
    ? networkOf(scenario, area, (await siteListFrom(against, options, area)).sites)
    : layGrid(scenario, area);
  const result = compareSites(before, after, {
    sitesInReach,
    onProgress: (share) => showProgress('Comparing the sites', share),
  });
  const names = {
    before: against ? parse(against).name : 'the nominal grid',
    after: own?.name ?? 'the nominal grid',
  };
  const warnings = [
    ...after.plan.warnings,
    ...mapWarnings(scenario, area),
    ...reachWarnings(after),
  ];
  print(options, { ...result, warnings }, () => [
    classChangeTable(t, result, names),
    result.regions[level].length > 0 && regionChangeTable(t, result, level, area.data.levelLabels),
  ]);
});
