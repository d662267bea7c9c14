import { EventEmitter, once } from 'node:events';

/** One job's claim on a node. */
export interface Claim extends Disposable {
  /** Says that the job's thread will soon be free, so that the next job is fetched and checked meanwhile. */
  nearlyDone(): void;
}

/** Decides when a node takes another job. It takes none that would have to wait, as some other node may be idle. */
export class Capacity {
  readonly #held = new Set<Claim>();
  readonly #busy = new Set<Claim>();
  readonly #changes = new EventEmitter().setMaxListeners(0);

  constructor(private readonly threads: number) {}

  /**
   * Waits until a job may be taken. Chunks that wait for their way back count too, so a slow sender slows the node
   * down.
   */
  async waitForRoom(signal: AbortSignal): Promise<void> {
    while (this.#busy.size >= this.threads || this.#held.size > 2 * this.threads)
      await once(this.#changes, 'change', { signal });
  }

  claim(): Claim {
    const claim: Claim = {
      nearlyDone: () => {
        if (this.#busy.delete(claim)) this.#changes.emit('change');
      },
      [Symbol.dispose]: () => {
        for (const claims of [this.#held, this.#busy]) claims.delete(claim);
        this.#changes.emit('change');
      },
    };
    for (const claims of [this.#held, this.#busy]) claims.add(claim);
    return claim;
  }
}
