// The job in hand. While one waits for paths, a more urgent one may step in; the first stands still meanwhile.
import type { Work } from '../../../network/work/work.ts';

const REPORT_EVERY_MS = 80;

/** What a running job tells the page. */
export type Report = { job: number } & (
  { progress: number; tracing?: boolean } | { interim: unknown }
);

interface Job {
  id: number;
  outdated: AbortController;
  tracing: boolean;
}

/** The last one runs. */
const jobs: Job[] = [];
const waiting: (() => void)[] = [];

async function until(holds: () => boolean): Promise<void> {
  while (!holds()) await new Promise<void>((wake) => waiting.push(wake));
}

function wakeAll(): void {
  for (const wake of waiting.splice(0)) wake();
}

const report = (news: Report) => postMessage(news);

const canStepIn = () => jobs.at(-1)?.tracing ?? true;

export async function asJob<Result>(id: number, body: () => Promise<Result>): Promise<Result> {
  while (!canStepIn()) await until(canStepIn);
  jobs.push({ id, outdated: new AbortController(), tracing: false });
  try {
    return await body();
  } finally {
    jobs.pop();
    wakeAll();
  }
}

export function abortJob(id: number): void {
  jobs.find((job) => job.id === id)?.outdated.abort();
}

/** Tells the page how far the running job is, from 0 to 1. It also works from a loop that never yields. */
export function reportProgress(progress: number): void {
  report({ job: jobs.at(-1)!.id, progress });
}

/** A rough answer, of the job's own type, for the page to show until the job is done. */
export function showInterim(interim: unknown): void {
  report({ job: jobs.at(-1)!.id, interim });
}

/** Runs work on the path workers, with progress. It gives up as soon as its question is outdated. */
export async function compute<Result>(work: Work<Result>): Promise<Result> {
  const job = jobs.at(-1)!;
  const { signal } = job.outdated;
  const isInHand = () => jobs.at(-1) === job;
  let reportedAt = -Infinity;
  function onProgress(_stage: unknown, progress: number): void {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    report({ job: job.id, progress, tracing: true });
  }

  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    const batch = step.value;
    // Discs have no batches, and so never load the kernel.
    const crew = (await import('./path-crew.ts')).crewFor(batch.setup.surface);
    job.tracing = true;
    wakeAll();
    try {
      await crew.runBatch(batch, { signal, onProgress, pause: () => until(isInHand) });
    } finally {
      while (!isInHand()) await until(isInHand);
      job.tracing = false;
    }
  }
}
