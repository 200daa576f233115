import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { stripRunner, type StripWorker, type WorkerSetup } from '../network/optimise/optimise.ts';
import { MAX_STRIPS } from '../network/optimise/search.ts';

/** For `optimise`'s `startWorkers`: runs the search on that many threads, by default one per core. */
export function threads(count = availableParallelism()): (setup: WorkerSetup) => StripWorker[] {
  return (hexplanSetup) =>
    Array.from({ length: count > 1 ? Math.min(count, MAX_STRIPS) : 0 }, () => {
      const worker = new Worker(new URL(import.meta.url), { workerData: { hexplanSetup } });
      // A worker may fail while it has no task; the next one then reports it.
      let failure: Error | undefined;
      worker.on('error', (error) => (failure = error));
      return {
        async run(task) {
          if (failure) throw failure;
          worker.postMessage(task);
          return (await once(worker, 'message'))[0];
        },
        close: () => void worker.terminate(),
      };
    });
}

if (!isMainThread && workerData?.hexplanSetup) {
  const run = stripRunner(workerData.hexplanSetup);
  parentPort!.on('message', (task) => parentPort!.postMessage(run(task)));
}
