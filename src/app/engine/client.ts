// The page's side of the engine: the most urgent job first. One that traces paths gives way to a more urgent one.
import { create } from 'zustand';
import { msg } from '../../text/message.ts';
import { getState, isCancellation, type State } from '../state/store.ts';
import { terrainOf } from '../state/terrain.ts';
import {
  groupOf,
  GROUPS,
  inputsOf,
  urgencyOf,
  type JobArguments,
  type JobName,
  type JobResult,
} from './groups.ts';
import { INPUTS, type InputName } from './inputs.ts';
import { Cancellable } from './remote.ts';
import { runTask, type UpdateTask } from './tasks.ts';
import type { Engine } from './worker/engine.worker.ts';
import type { Report } from './worker/job.ts';

interface Job {
  id: number;
  name: JobName;
  urgency: number;
  progress?: number;
  tracing?: boolean | undefined;
  start(): Promise<void>;
  drop(): void;
  onInterim(value: unknown): void;
}

/** `epoch` rises when the user asks to resume after cancelling. */
export const useEngine = create(() => ({ cancelled: false, epoch: 0 }));

let lastId = 0;
let queue: Job[] = [];
/** All but the last stand still. */
let running: Job[] = [];
let opened = new Map<InputName, unknown>();
/** What the page shows for as long as there are jobs. */
let task: { update: UpdateTask; finish(): void; done: number } | undefined;

const worker = new Cancellable<Engine>(() => {
  const started = new Worker(new URL('./worker/engine.worker.ts', import.meta.url), {
    type: 'module',
  });
  started.addEventListener('message', ({ data }) => 'job' in data && hear(data));
  // The next worker starts empty.
  started.addEventListener('error', () => opened.clear());
  return started;
});

const labelOf = ({ name }: Job) => msg(GROUPS[groupOf(name)].label);

function hear(report: Report): void {
  const job = running.find(({ id }) => id === report.job);
  if (!job) return;
  if ('interim' in report) return job.onInterim(report.interim);
  [job.progress, job.tracing] = [report.progress, report.tracing];
  advance();
}

/** Starts the next job if it may start, and shows where things stand. */
function advance(): void {
  if (!task) return;
  const [next] = (queue = queue.toSorted((a, b) => a.urgency - b.urgency));
  const inHand = running.at(-1);
  if (next && (!inHand || (inHand.tracing && next.urgency < inHand.urgency))) {
    running.push(queue.shift()!);
    void next.start().then(() => {
      running = running.filter((job) => job !== next);
      task!.done++;
      advance();
    });
  }
  const shown = running.at(-1);
  if (!shown) {
    task.finish();
    task = undefined;
    return;
  }
  const total = task.done + running.length + queue.length;
  const share = shown.progress ?? (total > 1 ? 0.5 : undefined);
  task.update({
    label: labelOf(shown),
    // Beside a job that traces, the others take no time.
    progress: shown.tracing || share === undefined ? share : (task.done + share) / total,
  });
}

function enqueue(job: Job): void {
  queue.push(job);
  if (!task) {
    useEngine.setState({ cancelled: false });
    void runTask(
      { label: labelOf(job), cancel: cancelJobs },
      (update) => new Promise<void>((finish) => (task = { update, finish, done: 0 })),
    );
  }
  // Lets the jobs of one render line up, so that they run by urgency.
  queueMicrotask(advance);
}

/** The inputs that the worker lacks. They count as opened from now on. */
function changedInputs(name: JobName, state: State): [InputName, unknown][] {
  const changed: [InputName, unknown][] = [];
  for (const input of inputsOf(name)) {
    const value = INPUTS[input](state);
    if (opened.get(input) === value) continue;
    if (input === 'area') opened = new Map();
    opened.set(input, value);
    changed.push([input, value]);
  }
  return changed;
}

/** Runs a job on the inputs as they are now. An aborted job never starts, or stops tracing. */
export function run<Name extends JobName>(
  name: Name,
  args: JobArguments<Name>,
  signal?: AbortSignal,
  onInterim?: (rough: JobResult<Name>) => void,
): Promise<JobResult<Name>> {
  const [id, state] = [++lastId, getState()];

  async function perform(): Promise<JobResult<Name>> {
    const inputs = changedInputs(name, state);
    try {
      return (await worker.call((api) => api.run(id, name, args, inputs))) as JobResult<Name>;
    } catch (error) {
      // It may be an input that failed, such as an area that could not be fetched.
      if (!isCancellation(error)) for (const [input] of inputs) opened.set(input, 'unknown');
      throw error;
    }
  }

  return new Promise((resolve, reject) => {
    const job: Job = {
      id,
      name,
      urgency: urgencyOf(name, !!terrainOf(state.work)),
      start: () => perform().then(resolve, reject),
      drop: () => reject(new DOMException('Cancelled', 'AbortError')),
      onInterim: (value) => signal?.aborted || onInterim?.(value as JobResult<Name>),
    };
    signal?.addEventListener('abort', () => {
      queue = queue.filter((other) => other !== job);
      if (running.includes(job)) worker.call((api) => api.abort(id)).catch(() => {});
      job.drop();
    });
    enqueue(job);
  });
}

/** Ending the engine ends its path workers too. */
function cancelJobs(): void {
  for (const job of queue.splice(0)) job.drop();
  worker.cancel();
  opened = new Map();
  useEngine.setState({ cancelled: true });
}

export function resumeJobs(): void {
  useEngine.setState(({ epoch }) => ({ epoch: epoch + 1, cancelled: false }));
}
