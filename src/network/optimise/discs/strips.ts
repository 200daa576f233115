// A round's annealing is cut into strips from south to north, which any threads may run.
import { Area, type AreaData } from '../../../geo/area.ts';
import type { Scenario } from '../../../plan/scenario.ts';
import type { Goal, SiteSources } from '../goal.ts';
import { Problem, type Placement } from '../problem.ts';
import { annealStrip, type StripTask } from './anneal.ts';

export const MAX_STRIPS = 4;
const MIN_SITES_PER_STRIP = 200;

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
  const problem = new Problem({ scenario, area: new Area(area) }, goal, sources);
  return (task) => annealStrip(problem, task);
}

export type Strip = Pick<StripTask, 'band' | 'moving' | 'still'>;

/**
 * The number of strips depends on the problem alone, which is why the number of cores does not change
 * the result. `shift` moves the cuts. The sites just north of each rest, and keep the strips apart.
 */
export function cutIntoStrips(
  { typicalKm, longestKm, spacingKm }: Problem,
  sites: Placement[],
  shift: number,
): { strips: Strip[]; resting: Placement[] } {
  const sorted = sites.toSorted((a, b) => a.yKm - b.yKm);
  const count = Math.max(1, Math.min(MAX_STRIPS, Math.floor(sorted.length / MIN_SITES_PER_STRIP)));
  const inner = Array.from(
    { length: count - 1 },
    (_, at) => sorted[Math.floor((sorted.length * (at + 1 + shift)) / count)]!.yKm,
  );
  const cuts = [-Infinity, ...inner, Infinity];
  const gapKm = Math.max(2 * Math.min(...typicalKm), spacingKm);
  const influenceKm = Math.max(2 * Math.max(...longestKm), spacingKm);

  const strips = cuts.slice(1).map((north, strip): Strip => {
    const south = cuts[strip]! + gapKm;
    const moves = ({ yKm }: Placement) => yKm >= south && yKm < north;
    const isNear = ({ yKm }: Placement) => yKm > south - influenceKm && yKm < north + influenceKm;
    return {
      band: [south, north],
      moving: sorted.filter(moves),
      still: sorted.filter((site) => !moves(site) && isNear(site)),
    };
  });
  const moving = new Set(strips.flatMap((strip) => strip.moving));
  return { strips, resting: sorted.filter((site) => !moving.has(site)) };
}

/** Each worker takes the next task when it is free; results keep the tasks' order. */
export async function annealAll(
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
