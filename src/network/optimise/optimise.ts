import type { Area } from '../../geo/area.ts';
import type { Scenario } from '../../plan/scenario.ts';
import { msg, type Message } from '../../text/message.ts';
import { isTraced, type Setting } from '../footprints/of-network.ts';
import { mapWarnings } from '../grid/grid.ts';
import type { Sites } from '../sites.ts';
import { soundSites, type GivenSites } from '../sound-sites.ts';
import { Crew } from '../work/crew.ts';
import { capacityWork } from './capacity/capacity.ts';
import { DiscMethod } from './discs/disc-method.ts';
import type { StripWorker, WorkerSetup } from './discs/strips.ts';
import { assertFeasible, assertRoom } from './feasible.ts';
import { readGoal, type GoalInput, type SiteSources } from './goal.ts';
import type { Layout, Method } from './method.ts';
import { outcomeWork, type Optimised } from './outcome/outcome.ts';
import { measureWork } from './outcome/shortfalls.ts';
import { Problem, type Placement } from './problem.ts';
import { Search } from './search.ts';
import { networkIn, sitesOf } from './sites-of.ts';
import { TableMethod, type Runners } from './table/table-method.ts';

export interface OptimiseProgress {
  /** From 0 to 1. At 0, the layout is plain greedy's and already usable. */
  progress: number;
  totalSites: number;
  /** By class, on the search's own samples. */
  shares: number[];
  sites(): Sites;
}

/** Starts the workers that anneal discs, and with `forPaths` those that trace paths. */
export type StartWorkers = ((setup: WorkerSetup) => StripWorker[]) & { forPaths?(): Crew };

export type OptimiseOptions = GoalInput &
  Omit<SiteSources, 'candidates' | 'keep'> &
  Partial<Record<'candidates' | 'keep', GivenSites | undefined>> &
  Pick<Setting, 'ground' | 'antennas'> & {
    /** For each layout. */
    onProgress?: ((progress: OptimiseProgress) => void) | undefined;
    /** For the work before the first layout and after the last. */
    onStep?: ((step: Message) => void) | undefined;
    /** Stops the search, which then returns the best layout so far. */
    signal?: AbortSignal | undefined;
    /** Spreads the work over threads. The result is the same without. */
    startWorkers?: StartWorkers | undefined;
  };

/** The fewest sites that reach a target share of every class, or the best reach with a number of sites. */
export async function optimise(
  scenario: Scenario,
  area: Area,
  options: OptimiseOptions = {},
): Promise<Optimised> {
  const { ground, antennas, allowNew, allowed, forbidden, startWorkers } = options;
  const [candidates, keep] = [options.candidates, options.keep].map(
    (own) => own && soundSites(own),
  );
  const routes = options.routes?.length ? options.routes : undefined;
  const setting = { scenario, area, ground, antennas };
  const sources = { candidates, keep, allowNew, allowed, forbidden, routes };
  const goal = readGoal(scenario, options);
  const warnings = mapWarnings(scenario, area);
  assertFeasible(setting, goal, sources);
  options.onStep?.(msg('Looking for a first layout'));
  const problem = new Problem(setting, goal, sources);
  assertRoom(problem);

  const onDiscs = !isTraced(setting) && !routes;
  const crew = (isTraced(setting) && startWorkers?.forPaths?.()) || new Crew();
  const workers = (onDiscs && startWorkers?.({ scenario, area: area.data, goal, sources })) || [];
  try {
    const runners = runnersOf(crew, options.signal);
    const method = onDiscs ? new DiscMethod(problem, workers) : new TableMethod(problem, runners);
    const result = await solve(problem, method, runners, options);
    return { ...result, warnings: [...warnings, ...result.warnings] };
  } finally {
    crew.close();
    for (const worker of workers) worker.close();
  }
}

function runnersOf(crew: Crew, signal: AbortSignal | undefined): Runners {
  return {
    always: (work) => crew.run(work),
    stoppable: (work) => crew.run(work, { signal }),
    async breathe() {
      await new Promise((resume) => setTimeout(resume));
      signal?.throwIfAborted();
    },
  };
}

async function solve(
  problem: Problem,
  method: Method,
  { always: run }: Runners,
  { signal, onProgress, onStep }: OptimiseOptions,
): Promise<Optimised> {
  const { goal, kept, groups } = problem;
  const show = ({ sites, shares }: Layout, progress: number) =>
    onProgress?.({
      progress,
      shares: [...shares.subarray(0, groups.none)],
      totalSites: sites.length + kept.length,
      sites: () => sitesOf(problem, sites),
    });
  const reported = async (sites: Placement[]) =>
    (await run(measureWork(problem, networkIn(problem, sitesOf(problem, sites))))).standings;

  const search = new Search(problem, method);
  const greedy = await search.greedy();
  show(greedy, 0);
  const { sites: improved, stoppedEarly } = await search.improve(greedy, show, signal);
  onStep?.(msg('Checking the layout on fresh samples'));
  let best = search.better(await search.finish(improved), greedy);
  if (goal.sites === null && method.needsConfirming) best = await search.confirmed(best, reported);
  const ordered = await search.inRollOutOrder(best.sites);

  onStep?.(msg('Measuring the layout'));
  const capacity = await run(capacityWork(problem, ordered));
  const sites = sitesOf(problem, ordered, capacity?.added);
  const outcome = await run(outcomeWork(problem, sites, capacity?.outcome));
  return { ...outcome, greedySites: greedy.sites.length + kept.length, stoppedEarly };
}
