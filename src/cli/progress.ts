// One line on a terminal that says what a long command is doing. A thread of its own draws it, so it
// keeps moving while the main thread computes. In a pipe, none of this does anything.
import { Worker } from 'node:worker_threads';
import { printable } from './print.ts';
import { StatusLine } from './status-line.ts';

const SHARE_STEPS = 1000;

export interface Step {
  label: string;
  /** From 0 to 1, where it is known. */
  share?: number | undefined;
}

let active: { painter: Worker; line: StatusLine; step: Step; unhook(): void } | undefined;

/** Runs `wrapper` around each write to the stream, until the function returned is called. */
function aroundWrites(stream: NodeJS.WriteStream, wrapper: (write: () => boolean) => boolean) {
  const { write } = stream;
  stream.write = (...args: unknown[]) => wrapper(() => Reflect.apply(write, stream, args));
  return () => void (stream.write = write);
}

/** Notes on standard error appear above the line. The result on standard output ends it. */
export function startProgress(label: string): void {
  if (active || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
  const line = new StatusLine();
  const step = { label };
  const painter = new Worker(new URL('progress.worker.js', import.meta.url), {
    execArgv: [],
    workerData: { state: line.state, step, columns: process.stderr.columns || 80 },
  });
  // A command must neither wait for its progress line nor fail with it.
  painter.on('error', stopProgress).unref();
  const hooks = [
    aroundWrites(process.stderr, (write) => line.whileErased(write)),
    aroundWrites(process.stdout, (write) => {
      stopProgress();
      return write();
    }),
  ];
  active = { painter, line, step, unhook: () => hooks.forEach((unhook) => unhook()) };
}

/** Names what the command does from now on. Cheap enough to call for every site or row. */
export function showProgress(label: string, share?: number): void {
  if (!active) return;
  const rounded = share && Math.floor(share * SHARE_STEPS) / SHARE_STEPS;
  if (label === active.step.label && rounded === active.step.share) return;
  active.step = { label, share: rounded };
  active.painter.postMessage({ label: printable(label), share: rounded } satisfies Step);
}

/** Shows `label` during `work`, and then what was shown before. */
export async function during<T>(label: string, work: () => T | Promise<T>): Promise<T> {
  const before = active?.step;
  showProgress(label);
  try {
    return await work();
  } finally {
    if (before) showProgress(before.label, before.share);
  }
}

export function stopProgress(): void {
  active?.line.close();
  active?.unhook();
  void active?.painter.terminate();
  active = undefined;
}
