import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import {
  MAX_STRIPS,
  stripRunner,
  type StripWorker,
  type WorkerSetup,
} from '../network/optimise/discs/strips.ts';
import type { StartWorkers } from '../network/optimise/optimise.ts';
import { Crew } from '../network/work/crew.ts';
import { pathThreads } from './path-threads.ts';

/** For `optimise`'s `startWorkers`: runs the search on that many threads, by default one per core. */
export function threads(count?: number): StartWorkers {
  const strips = Math.min(count ?? availableParallelism(), MAX_STRIPS);
  const forStrips = (setup: WorkerSetup) =>
    Array.from({ length: strips > 1 ? strips : 0 }, () => startThread(setup));
  return Object.assign(forStrips, { forPaths: () => new Crew(pathThreads(count)) });
}

function startThread(hexplanSetup: WorkerSetup): StripWorker {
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
}

if (!isMainThread && workerData?.hexplanSetup) {
  const run = stripRunner(workerData.hexplanSetup);
  parentPort!.on('message', (task) => parentPort!.postMessage(run(task)));
}
