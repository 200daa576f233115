import type { Message } from '../../text/message.ts';
import { openPaths } from '../paths/paths.ts';
import type { Batch, Work } from './work.ts';
import type { Order } from './worker.ts';

/** The far end calls `orderTaker`'s function, and answers in the order that it was asked. */
export interface PathWorker {
  run(order: Order): Promise<unknown>;
  close(): void;
}

export interface RunOptions {
  /** `share` runs from 0 to 1 within each stage. */
  onProgress?: ((stage: Message, share: number) => void) | undefined;
  /** Rejects the run with the signal's reason, after the tasks in hand. */
  signal?: AbortSignal | undefined;
  /** Awaited between tasks, so that more urgent work can have the threads. */
  pause?: (() => Promise<void>) | undefined;
}

// A second order waits at each worker, so that it never idles while its answer travels.
const ORDERS_IN_HAND = 2;
const BREATH_EVERY_MS = 30;

/** Runs work on threads. Each holds its own copy of the ground, so none needs shared memory. */
export class Crew {
  readonly #workers: PathWorker[];
  readonly #ordersInHand: number;
  /** A worker holds one of each, so that a question about a flat earth does not cost it its ground. */
  readonly #held = { flat: new Map<PathWorker, object>(), ground: new Map<PathWorker, object>() };

  /** Without workers it runs on this thread, and still reports progress and can be stopped. */
  constructor(workers: PathWorker[] = [], ordersInHand = ORDERS_IN_HAND) {
    this.#ordersInHand = ordersInHand;
    this.#workers = workers;
  }

  async run<Result>(work: Work<Result>, options: RunOptions = {}): Promise<Result> {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return step.value;
      await this.runBatch(step.value, options);
    }
  }

  async runBatch(batch: Batch, { onProgress, signal, pause }: RunOptions): Promise<void> {
    const lanes =
      this.#workers.length && !batch.inTurn
        ? Array.from({ length: this.#ordersInHand }, () =>
            this.#workers.map((worker) => (input: unknown) => this.#ask(worker, batch, input)),
          ).flat()
        : [onThisThread(batch)];
    let [next, done] = [0, 0];
    onProgress?.(batch.label, 0);
    await Promise.all(
      lanes.map(async (compute) => {
        while (next < batch.count && !signal?.aborted) {
          const index = next++;
          batch.take(index, await compute(batch.inputOf(index)));
          onProgress?.(batch.label, ++done / batch.count);
          await pause?.();
        }
      }),
    );
    signal?.throwIfAborted();
  }

  #ask(worker: PathWorker, { setup: { surface, ...setup }, task }: Batch, input: unknown) {
    const over = 'posts' in surface ? 'ground' : 'flat';
    const isHeld = this.#held[over].get(worker) === surface;
    this.#held[over].set(worker, surface);
    return worker.run({ task: task.name, input, setup, over, ...(!isHeld && { surface }) });
  }

  close(): void {
    for (const worker of this.#workers) worker.close();
  }
}

function onThisThread({ setup, task }: Batch): (input: unknown) => Promise<unknown> {
  const paths = openPaths(setup);
  let breathedAt = Date.now();
  return async (input) => {
    if (Date.now() - breathedAt > BREATH_EVERY_MS) {
      // Lets messages and an abort signal through.
      await new Promise((resume) => setTimeout(resume));
      breathedAt = Date.now();
    }
    return task.run(paths, input);
  };
}
