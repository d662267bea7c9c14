/** One limit for the pictures and decoders of all workers, and for the caches that take what those leave. */
export class MemoryBudget {
  readonly #holdings = new Map<object, number>();
  readonly #caches = new Set<() => void>();
  #used = 0;

  constructor(readonly limit: number) {}

  get used(): number {
    return this.#used;
  }

  /** Workers together may keep half. */
  shareOf(workers: number): number {
    return this.limit / 2 / workers;
  }

  /** `giveBack` is called whenever too much is in use. */
  enlist(giveBack: () => void): void {
    this.#caches.add(giveBack);
  }

  /** Says how many bytes someone now holds. */
  note(holder: object, bytes: number): void {
    const more = bytes - (this.#holdings.get(holder) ?? 0);
    this.#used += more;
    if (bytes > 0) this.#holdings.set(holder, bytes);
    else this.#holdings.delete(holder);
    if (more > 0) for (const giveBack of this.#caches) if (this.#used > this.limit) giveBack();
  }
}
