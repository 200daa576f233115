// The page's side of the engine: one job at a time, the most urgent first.
import { create } from 'zustand';
import { msg } from '../../text/message.ts';
import { getState } from '../state/store.ts';
import {
  groupOf,
  GROUPS,
  inputsOf,
  type JobArguments,
  type JobName,
  type JobResult,
} from './groups.ts';
import { INPUTS, type InputName, type Inputs } from './inputs.ts';
import { Cancellable } from './remote.ts';
import { runTask, type UpdateTask } from './tasks.ts';
import type { Engine } from './worker/engine.worker.ts';

interface Waiting {
  name: JobName;
  start(): Promise<void>;
  drop(): void;
}

/** `epoch` rises when the user asks to resume after cancelling. */
export const useEngine = create(() => ({ cancelled: false, epoch: 0 }));

const urgencyOf = ({ name }: Waiting) => Object.keys(GROUPS).indexOf(groupOf(name));

let queue: Waiting[] = [];
let draining = false;
let opened = new Map<InputName, unknown>();
let onProgress: (share: number) => void = () => {};

const worker = new Cancellable<Engine>(() => {
  const started = new Worker(new URL('./worker/engine.worker.ts', import.meta.url), {
    type: 'module',
  });
  started.addEventListener(
    'message',
    ({ data }) => 'progress' in data && onProgress(data.progress),
  );
  return started;
});

async function workThroughQueue(update: UpdateTask): Promise<void> {
  // Lets the jobs of one render line up, so that they run by urgency.
  await Promise.resolve();
  for (let done = 0; queue.length > 0; done++) {
    queue = queue.toSorted((a, b) => urgencyOf(a) - urgencyOf(b));
    const job = queue.shift()!;
    const total = done + 1 + queue.length;
    onProgress = (share) => update({ progress: (done + share) / total });
    update({
      label: msg(GROUPS[groupOf(job.name)].label),
      progress: total > 1 ? (done + 0.5) / total : undefined,
    });
    await job.start();
  }
  draining = false;
}

function enqueue(job: Waiting): void {
  queue.push(job);
  if (draining) return;
  draining = true;
  useEngine.setState({ cancelled: false });
  const label = msg(GROUPS[groupOf(job.name)].label);
  void runTask({ label, cancel: cancelJobs }, workThroughQueue);
}

async function open(name: InputName, value: Inputs[InputName]): Promise<void> {
  if (opened.get(name) === value) return;
  await worker.call((api) => api.open(name, value));
  if (name === 'area') opened = new Map();
  opened.set(name, value);
}

/** Runs a job on the inputs as they are now. A job that is aborted before its turn never runs. */
export function run<Name extends JobName>(
  name: Name,
  args: JobArguments<Name>,
  signal?: AbortSignal,
): Promise<JobResult<Name>> {
  const state = getState();

  async function perform(): Promise<JobResult<Name>> {
    for (const input of inputsOf(name)) await open(input, INPUTS[input](state));
    return (await worker.call((api) => api.run(name, args))) as JobResult<Name>;
  }

  return new Promise((resolve, reject) => {
    const job: Waiting = {
      name,
      start: () => perform().then(resolve, reject),
      drop: () => reject(new DOMException('Cancelled', 'AbortError')),
    };
    signal?.addEventListener('abort', () => {
      queue = queue.filter((other) => other !== job);
      job.drop();
    });
    enqueue(job);
  });
}

function cancelJobs(): void {
  for (const job of queue.splice(0)) job.drop();
  worker.cancel();
  opened = new Map();
  useEngine.setState({ cancelled: true });
}

export function resumeJobs(): void {
  useEngine.setState(({ epoch }) => ({ epoch: epoch + 1, cancelled: false }));
}
