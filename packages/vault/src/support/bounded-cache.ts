/** Owns its values, and disposes of those unused for longest once their total size passes the limit. */
export class BoundedCache<Value extends Disposable> implements Disposable {
  readonly #entries = new Map<string, { value: Value; size: number }>();
  #total = 0;

  /** A lower limit takes effect with the next value. */
  constructor(public limit: number) {}

  get size(): number {
    return this.#total;
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    this.#entries.delete(key);
    this.#entries.set(key, entry);
    return entry.value;
  }

  /** The newest value stays even if it alone is over the limit. */
  set(key: string, value: Value, size = 1): Value {
    this.delete(key);
    for (const oldest of this.#entries.keys()) {
      if (this.#total + size <= this.limit) break;
      this.delete(oldest);
    }
    this.#entries.set(key, { value, size });
    this.#total += size;
    return value;
  }

  delete(key: string): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    this.#entries.delete(key);
    this.#total -= entry.size;
    entry.value[Symbol.dispose]();
  }

  [Symbol.dispose](): void {
    for (const key of this.#entries.keys()) this.delete(key);
  }
}
