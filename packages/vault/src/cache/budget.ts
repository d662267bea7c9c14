/** One limit for the pictures and decoders of all workers, and for the caches that take what those leave. */
export class MemoryBudget {
  readonly #holdings = new Map<object, number>();
  readonly #caches = new Set<() => void>();
  #used = 0;

  constructor(readonly limit: number) {}

  get used(): number {
    return this.#used;
  }

  /** Gives the bytes that each of so many workers may keep. Together they get half of the limit. */
  shareOf(workers: number): number {
    return this.limit / 2 / workers;
  }

  /** Registers a cache. `giveBack` is called whenever too much is in use. */
  enlist(giveBack: () => void): void {
    this.#caches.add(giveBack);
  }

  /** Records how many bytes a worker or a cache now holds. */
  note(holder: object, bytes: number): void {
    const growth = bytes - (this.#holdings.get(holder) ?? 0);
    this.#used += growth;
    if (bytes > 0) this.#holdings.set(holder, bytes);
    else this.#holdings.delete(holder);
    if (growth > 0) for (const giveBack of this.#caches) if (this.#used > this.limit) giveBack();
  }
}
