// The pool of workers that trace paths. They end with the worker that started them.
import type { PathSetup } from '../../../network/paths/paths.ts';
import { Crew, type PathWorker } from '../../../network/work/crew.ts';

const MAX_WORKERS = 8;
const POOL_BYTES = 1e9;
// Without shared memory, a worker holds the surface as it arrived and again in its kernel.
const COPIES_PER_WORKER = 2;

function startWorker(onFailure: () => void): PathWorker {
  const worker = new Worker(new URL('./path.worker.ts', import.meta.url), { type: 'module' });
  const waiting: { resolve(output: unknown): void; reject(error: Error): void }[] = [];
  let failure: Error | undefined;
  function end(reason: Error): void {
    failure = reason;
    worker.terminate();
    for (const { reject } of waiting.splice(0)) reject(reason);
  }
  worker.addEventListener('message', ({ data }) => waiting.shift()!.resolve(data));
  worker.addEventListener('error', (event) => {
    // Or else it would end the engine too.
    event.preventDefault();
    end(new Error(event.message || 'A part of the app could not be loaded.'));
    onFailure();
  });
  return {
    run: (order) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        waiting.push({ resolve, reject });
        worker.postMessage(order);
      }),
    close: () => end(new DOMException('Cancelled', 'AbortError')),
  };
}

let pool: { size: number; crew: Crew } | undefined;

/** One worker per core, as far as their copies of the surface fit. */
export function crewFor(surface: PathSetup['surface']): Crew {
  const layers = 'posts' in surface ? [surface.posts, surface.clutter] : [];
  const bytes = layers.reduce((all, { values }) => all + COPIES_PER_WORKER * values.byteLength, 0);
  const fitting = Math.max(1, Math.floor(POOL_BYTES / bytes));
  const size = Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 2, fitting);
  if (!pool || pool.size > size) {
    dismissCrew();
    pool = { size, crew: new Crew(Array.from({ length: size }, () => startWorker(dismissCrew))) };
  }
  return pool.crew;
}

export function dismissCrew(): void {
  pool?.crew.close();
  pool = undefined;
}
