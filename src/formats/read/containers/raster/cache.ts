/** Keeps what was unpacked last, up to a budget. The newest entry stays, whatever its size. */
export class Cache {
  readonly #budgetBytes: number;
  readonly #entries = new Map<unknown, { value: Promise<unknown>; bytes: number }>();
  #heldBytes = 0;
  #ids = 0;

  constructor(budgetMb: number) {
    this.#budgetBytes = budgetMb * 1e6;
  }

  /** Keeps the keys of one image apart from another's. */
  newId(): number {
    return this.#ids++;
  }

  get<T>(key: unknown, bytes: number, load: () => Promise<T>): Promise<T> {
    const known = this.#entries.get(key);
    const entry = known ?? { value: load(), bytes };
    if (!known) this.#heldBytes += bytes;
    // A map keeps its order of insertion, so the longest unused comes first.
    this.#entries.delete(key);
    for (const [oldKey, old] of this.#entries) {
      if (this.#heldBytes <= this.#budgetBytes) break;
      this.#entries.delete(oldKey);
      this.#heldBytes -= old.bytes;
    }
    this.#entries.set(key, entry);
    return entry.value as Promise<T>;
  }
}
