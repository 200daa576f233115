import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { PathWorker } from '../network/work/crew.ts';

// Each holds a copy of the ground: about 100 MB for Germany.
const MAX_THREADS = 8;

/** Threads that trace paths over terrain: by default one per core, and none on a single core. */
export function pathThreads(count = Math.min(MAX_THREADS, availableParallelism())): PathWorker[] {
  return Array.from({ length: count > 1 ? count : 0 }, startThread);
}

function startThread(): PathWorker {
  const worker = new Worker(new URL('path.worker.js', import.meta.url), { execArgv: [] });
  const waiting: { resolve(output: unknown): void; reject(error: Error): void }[] = [];
  let failure: Error | undefined;
  worker.on('message', (output) => {
    waiting.shift()!.resolve(output);
    if (waiting.length === 0) worker.unref();
  });
  worker.on('error', (error) => {
    failure = error;
    for (const { reject } of waiting.splice(0)) reject(error);
  });
  // An idle thread does not keep the program alive.
  worker.unref();
  return {
    run: (order) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        waiting.push({ resolve, reject });
        worker.ref();
        worker.postMessage(order);
      }),
    close: () => void worker.terminate(),
  };
}
