// The page's side of the engine: one job at a time, the most urgent first.
import { create } from 'zustand';
import type { NamedSites } from '../../formats/project.ts';
import { activeListOf, areaOf, getState } from '../state/store.ts';
import type { Jobs } from './engine.worker.ts';
import { Cancellable } from './remote.ts';

/** In order of urgency, with what the page says while each runs. */
export const JOBS = {
  points: { label: 'Laying the grid' },
  check: { label: 'Laying the grid' },
  summary: { label: 'Loading the area' },
  outlines: { label: 'Loading the area' },
  inspect: { label: 'Computing reach' },
  cells: { label: 'Drawing the cells' },
  coverage: { label: 'Computing reach' },
  density: { label: 'Counting by region' },
  h3Density: { label: 'Counting by region' },
  compare: { label: 'Counting by region' },
  image: { label: 'Drawing reach' },
  gridSites: { label: 'Laying the grid' },
  exportGrid: { label: 'Writing the file' },
  exportSites: { label: 'Writing the file' },
  exportRegions: { label: 'Writing the file' },
  exportGaps: { label: 'Writing the file' },
  exportMargin: { label: 'Writing the file' },
  exportReport: { label: 'Writing the file' },
  curve: { label: 'Computing reach' },
  critical: { label: 'Ranking the sites' },
  gaps: { label: 'Finding gaps' },
} satisfies Record<Exclude<keyof Jobs, 'openArea' | 'openList'>, { label: string }>;

export type JobName = keyof typeof JOBS;
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

interface Waiting {
  name: JobName;
  start(): Promise<void>;
  drop(): void;
}

/** `epoch` rises when the user asks to resume after cancelling. */
export const useActivity = create(() => ({
  running: null as JobName | null,
  done: 0,
  waiting: 0,
  cancelled: false,
  epoch: 0,
}));

const URGENCY = Object.keys(JOBS);
const worker = new Cancellable<Jobs>(
  () => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }),
);
let queue: Waiting[] = [];
let draining = false;
let opened: { area?: ReturnType<typeof areaOf>; list?: NamedSites | undefined } = {};

async function drain(): Promise<void> {
  if (draining) return;
  draining = true;
  // Lets the jobs of one render line up, so that they run by urgency.
  await Promise.resolve();
  for (let done = 0; queue.length > 0; done++) {
    queue = queue.toSorted((a, b) => URGENCY.indexOf(a.name) - URGENCY.indexOf(b.name));
    const job = queue.shift()!;
    useActivity.setState({ running: job.name, done, waiting: queue.length, cancelled: false });
    await job.start();
  }
  draining = false;
  useActivity.setState({ running: null });
}

/** Runs a job on the area and sites that are open now. A job that is aborted before its turn never runs. */
export function run<Name extends JobName>(
  name: Name,
  args: Parameters<Jobs[Name]>,
  signal?: AbortSignal,
): Promise<JobResult<Name>> {
  const { work } = getState();
  const [area, list] = [areaOf(work), activeListOf(work)];

  async function perform(): Promise<JobResult<Name>> {
    if (opened.area !== area) {
      await worker.call((api) => api.openArea(area));
      opened = { area };
    }
    if (opened.list !== list) {
      await worker.call((api) => api.openList(list));
      opened = { area, list };
    }
    return worker.call((api) =>
      (api[name] as unknown as (...values: unknown[]) => Promise<JobResult<Name>>)(...args),
    );
  }

  return new Promise((resolve, reject) => {
    const job: Waiting = {
      name,
      start: () => perform().then(resolve, reject),
      drop: () => reject(new DOMException('Cancelled', 'AbortError')),
    };
    queue.push(job);
    signal?.addEventListener('abort', () => {
      queue = queue.filter((other) => other !== job);
      job.drop();
    });
    void drain();
  });
}

export function cancelJobs(): void {
  for (const job of queue.splice(0)) job.drop();
  worker.cancel();
  opened = {};
  useActivity.setState({ cancelled: true });
}

export function resumeJobs(): void {
  useActivity.setState(({ epoch }) => ({ epoch: epoch + 1, cancelled: false }));
}
