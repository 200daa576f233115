import { writeSync } from 'node:fs';

const STANDARD_ERROR = 2;
const ERASE_LINE = '\r\u001B[K';
// Places in the shared state.
const [LOCKED, DRAWN, CLOSED] = [0, 1, 2];
// Should the other thread die with the lock, output goes on.
const LOCK_TIMEOUT_MS = 200;

/** The terminal's last line, which one thread draws and another erases. Both pass the same `state`. */
export class StatusLine {
  readonly state: Int32Array;

  constructor(state: Int32Array = new Int32Array(new SharedArrayBuffer(12))) {
    this.state = state;
  }

  draw(text: string): void {
    this.#locked(() => {
      if (this.state[CLOSED]) return;
      writeSync(STANDARD_ERROR, ERASE_LINE + text);
      this.state[DRAWN] = 1;
    });
  }

  whileErased<T>(write: () => T): T {
    return this.#locked(() => {
      if (this.state[DRAWN]) writeSync(STANDARD_ERROR, ERASE_LINE);
      this.state[DRAWN] = 0;
      return write();
    });
  }

  close(): void {
    this.whileErased(() => (this.state[CLOSED] = 1));
  }

  #locked<T>(work: () => T): T {
    while (Atomics.compareExchange(this.state, LOCKED, 0, 1) !== 0)
      if (Atomics.wait(this.state, LOCKED, 1, LOCK_TIMEOUT_MS) === 'timed-out') break;
    try {
      return work();
    } finally {
      Atomics.store(this.state, LOCKED, 0);
      Atomics.notify(this.state, LOCKED);
    }
  }
}
