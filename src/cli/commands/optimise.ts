import { Option } from 'commander';
import { costTable } from '../../formats/tables/plan.ts';
import { measureOf, reachTable, rollOutTable } from '../../formats/tables/reach.ts';
import { siteCountsTable } from '../../formats/tables/site-counts.ts';
import { writeSites } from '../../formats/write/sites.ts';
import { networkOf } from '../../network/network.ts';
import { GOAL_FIELDS, type Goal } from '../../network/optimise/goal.ts';
import { optimise, type OptimiseProgress } from '../../network/optimise/optimise.ts';
import { english as t } from '../../text/translator.ts';
import { scenarioAndArea, type PlanInputs } from '../area-options.ts';
import { scenarioCommand } from '../command.ts';
import { formatOf, writeOutput } from '../files.ts';
import { countFlag, flagFor } from '../flags.ts';
import { print } from '../print.ts';
import { addSiteFileOptions, siteListFrom, type SiteFileOptions } from '../site-options.ts';
import { threads } from '../threads.ts';

const TARGET_MISSED = 1;

type Inputs = PlanInputs &
  SiteFileOptions &
  Partial<Goal> & {
    out?: string;
    candidates?: string;
    keep?: string;
    allowNew?: boolean;
    threads?: number;
    curve?: boolean;
  };

function progressPrinter(): (progress: OptimiseProgress) => void {
  let shownTenths = -1;
  return ({ progress, totalSites, shares }) => {
    if (Math.floor(10 * progress) === shownTenths) return;
    shownTenths = Math.floor(10 * progress);
    console.error(
      `${String(10 * shownTenths).padStart(3)} %  ${t.number(totalSites)} sites, reaching ${shares.map((share) => t.number(100 * share, 1)).join(' / ')} %`,
    );
  };
}

export const optimiseCommand = addSiteFileOptions(
  scenarioCommand(
    'optimise',
    'The fewest sites that reach a share of every class; exit 1 if none do. Ctrl+C stops and keeps the best so far.',
    '--target 0.95 --candidates masts.csv --out chosen.geojson',
    [
      new Option(
        '--out <file>',
        'One point per site in roll-out order, as .geojson, .csv or .kml.',
      ),
      new Option(
        '--candidates <file>',
        'Masts to choose from. Without them, sites may stand anywhere on land.',
      ),
      new Option('--keep <file>', 'Sites that stay.'),
      new Option('--allow-new', 'With candidates: propose new sites too.'),
      ...Object.entries(GOAL_FIELDS).map(([field, parameter]) => flagFor(field, parameter)),
      new Option('--curve', 'Print reach against sites; with --sites it always is.'),
      countFlag('threads', 'By default one per core. The result does not depend on it.', 1, 256),
    ],
  ).alias('optimize'),
).action(async (options: Inputs) => {
  const format = options.out && formatOf(options.out, ['geojson', 'csv', 'kml']);
  const { scenario, area } = await scenarioAndArea(options);
  const listAt = async (path?: string) =>
    path ? (await siteListFrom(path, options, area)).sites : undefined;
  const sources = {
    candidates: await listAt(options.candidates),
    keep: await listAt(options.keep),
  };
  const stop = new AbortController();
  process.once('SIGINT', () => stop.abort());

  const { sites, ...result } = await optimise(scenario, area, {
    ...options,
    ...sources,
    signal: stop.signal,
    startWorkers: threads(options.threads),
    onProgress: progressPrinter(),
  });
  const network = networkOf(scenario, area, sites);
  if (format) await writeOutput(options.out!, writeSites(network, format));
  const { counts, goal, reach, cost } = result;
  print(options, result, () => [
    `${t.number(result.totalSites)} sites: ${t.number(counts.kept)} kept, ${t.number(counts.reused)} reused, ${t.number(counts.new)} new.${result.stoppedEarly ? ' Stopped early.' : ''}`,
    siteCountsTable(t, network, [
      { label: 'Plain greedy', sites: result.greedySites },
      { label: 'Optimised', sites: result.totalSites },
    ]),
    reachTable(t, reach),
    (options.curve || goal.sites !== null) && rollOutTable(t, result.curve, measureOf(goal.by)),
    cost && costTable(t, [['Optimised', cost]]),
  ]);
  if (result.met === false) process.exitCode = TARGET_MISSED;
});
