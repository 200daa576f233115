import { wrap, type Remote } from 'comlink';
import './errors.ts';

/** A worker that starts when it is first called, and that can be cancelled by ending it. */
export class Cancellable<Api> {
  readonly #start: () => Worker;
  readonly #pending = new Set<(reason: unknown) => void>();
  #running: { worker: Worker; api: Remote<Api> } | undefined;

  constructor(start: () => Worker) {
    this.#start = start;
  }

  call<Answer extends Promise<unknown>>(
    use: (api: Remote<Api>) => Answer,
  ): Promise<Awaited<Answer>> {
    if (!this.#running) {
      const worker = this.#start();
      worker.addEventListener('error', (event) =>
        this.#end(new Error(event.message || 'A part of the app could not be loaded.')),
      );
      this.#running = { worker, api: wrap<Api>(worker) };
    }
    const { api } = this.#running;
    return new Promise<Awaited<Answer>>((resolve, reject) => {
      this.#pending.add(reject);
      Promise.resolve(use(api))
        .then(resolve, reject)
        .finally(() => this.#pending.delete(reject));
    });
  }

  cancel(): void {
    this.#end(new DOMException('Cancelled', 'AbortError'));
  }

  #end(reason: unknown): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const reject of this.#pending) reject(reason);
    this.#pending.clear();
  }
}
