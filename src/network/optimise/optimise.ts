import { Area, type AreaData } from '../../geo/area.ts';
import { plan, sum } from '../../plan/plan.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { msg } from '../../text/message.ts';
import { InputError } from '../../text/problems.ts';
import { mapWarnings } from '../grid.ts';
import type { Sites } from '../sites.ts';
import { annealStrip, type StripTask } from './anneal.ts';
import { MAX_OPTIMISED_SITES, readGoal, type Goal, type SiteSources } from './goal.ts';
import { outcomeOf, sitesOf, type Optimised } from './outcome.ts';
import { Problem, type Placement } from './problem.ts';
import { ROUNDS } from './schedule.ts';
import { Search } from './search.ts';

// Prices need this many rounds to settle, so a lower effort shortens the rounds instead.
const MIN_ROUNDS = 15;

/** What a worker needs to rebuild the problem. It survives structured cloning. */
export interface WorkerSetup {
  scenario: Scenario;
  area: AreaData;
  goal: Goal;
  sources: SiteSources;
}

export interface StripWorker {
  run(task: StripTask): Promise<Placement[]>;
  close(): void;
}

/** The body of a worker. */
export function stripRunner({
  scenario,
  area,
  goal,
  sources,
}: WorkerSetup): (task: StripTask) => Placement[] {
  const problem = new Problem(scenario, new Area(area), goal, sources);
  return (task) => annealStrip(problem, task);
}

export interface OptimiseProgress {
  /** From 0 to 1. At 0, the layout is plain greedy's and already usable. */
  progress: number;
  totalSites: number;
  /** By class, on the search's own samples. */
  shares: number[];
  sites(): Sites;
}

export type OptimiseOptions = { [Key in keyof Goal]?: Goal[Key] | undefined } & SiteSources & {
    onProgress?: ((progress: OptimiseProgress) => void) | undefined;
    /** Stops the search, which then returns the best layout so far. */
    signal?: AbortSignal | undefined;
    /** Spreads the work over threads. The result is the same without. */
    startWorkers?: ((setup: WorkerSetup) => StripWorker[]) | undefined;
  };

/** The fewest sites that reach a target share of every class, or the best reach with a number of sites. */
export async function optimise(
  scenario: Scenario,
  area: Area,
  options: OptimiseOptions = {},
): Promise<Optimised> {
  const { candidates, keep, allowNew, signal } = options;
  const goal = readGoal(scenario, options);
  const warnings = mapWarnings(scenario, area);
  assertFeasible(scenario, area, goal, keep);
  const sources = { candidates, keep, allowNew };
  const problem = new Problem(scenario, area, goal, sources);
  const workers = options.startWorkers?.({ scenario, area: area.data, goal, sources }) ?? [];
  const search = new Search(problem);
  const report = (progress: number) => {
    const { sites, shares } = search;
    options.onProgress?.({
      progress,
      shares,
      totalSites: sites.length + problem.kept.length,
      sites: () => sitesOf(problem, sources, sites),
    });
  };

  try {
    search.greedy();
    report(0);
    const greedy = { sites: [...search.sites], shares: search.shares };
    search.restartFromLattice();
    const rounds = Math.max(MIN_ROUNDS, Math.round(ROUNDS * goal.effort));
    let round = 0;
    for (; round < rounds && !signal?.aborted; round++) {
      const progress = round / (rounds - 1);
      search.steer(progress);
      const { tasks, resting } = search.split(
        progress,
        Math.min(1, (ROUNDS * goal.effort) / MIN_ROUNDS),
      );
      search.sites = [...resting, ...(await runAll(problem, tasks, workers)).flat()];
      report((round + 1) / rounds);
    }
    search.finish();

    const merit = ({ sites, shares }: typeof greedy) =>
      goal.sites === null ? -sum(sites.map((site) => problem.costOf(site))) : Math.min(...shares);
    const best = merit(search) >= merit(greedy) ? search : greedy;
    const outcome = outcomeOf(problem, sitesOf(problem, sources, search.rollOutOrder(best.sites)));
    return {
      ...outcome,
      greedySites: greedy.sites.length + problem.kept.length,
      stoppedEarly: round < rounds,
      warnings: [...warnings, ...outcome.warnings],
    };
  } finally {
    for (const worker of workers) worker.close();
  }
}

/** Each worker takes the next task when it is free; results keep the tasks' order. */
async function runAll(
  problem: Problem,
  tasks: StripTask[],
  workers: StripWorker[],
): Promise<Placement[][]> {
  if (workers.length === 0) {
    // Lets an abort signal through.
    await new Promise((resume) => setTimeout(resume));
    return tasks.map((task) => annealStrip(problem, task));
  }
  const results: Placement[][] = [];
  const queue = tasks.entries();
  await Promise.all(
    workers.map(async (worker) => {
      for (const [index, task] of queue) results[index] = await worker.run(task);
    }),
  );
  return results;
}

function assertFeasible(scenario: Scenario, area: Area, goal: Goal, keep: Sites | undefined): void {
  const refuse = (field: string, detail: ReturnType<typeof msg>) =>
    new InputError('bad-value', detail, { field });
  if (goal.by === 'population' && !area.data.population)
    throw refuse('by', msg('This area has no population. Add one, or optimise by area.'));
  if (goal.everyRegion !== 'none' && area.regions(goal.everyRegion).list.length === 0)
    throw refuse('everyRegion', msg('This area has no regions at that level.'));
  if (keep && goal.sites !== null && goal.sites < keep.lon.length) {
    throw refuse(
      'sites',
      msg('{sites} sites are fewer than the {kept} to keep.', {
        sites: goal.sites,
        kept: keep.lon.length,
      }),
    );
  }
  const cells =
    goal.sitesInReach *
    sum(
      plan({ ...scenario, areaSource: 'map' }, { area }).classes.map(
        ({ coverageSites }) => coverageSites,
      ),
    );
  if (cells > MAX_OPTIMISED_SITES) {
    throw new InputError(
      'too-many-cells',
      msg('This budget needs about {cells} sites, and the optimiser is limited to {max}.', {
        cells,
        max: MAX_OPTIMISED_SITES,
      }),
      { value: cells },
    );
  }
}
