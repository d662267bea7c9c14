import { KinoraError, type Notifications } from '@kinora/common';
import type { Scheduler } from '../../jobs/scheduler.js';
import type { FarmAddress } from '../address.js';
import type { Farm, NodeShare } from '../farm.js';
import { Link } from '../link.js';
import { ChunkBatch } from './chunk-batch.js';
import { NodeRegistry } from './node-registry.js';
import { BatchAttempt } from './batch-attempt.js';

export interface SenderOptions {
  readonly scheduler: Scheduler;
  readonly notifications: Notifications;
  /** How many seconds to wait for a node, or for Redis to come back. */
  readonly patience: number;
  readonly signal: AbortSignal;
}

/** Sends a render's chunk jobs out. All that it has to remember is on its own side, so Redis may lose everything. */
export class FarmSender implements Farm, Disposable {
  readonly #registry: NodeRegistry;

  private constructor(
    private link: Link,
    private readonly options: SenderOptions,
  ) {
    this.#registry = new NodeRegistry(link.address.name, options.notifications, options.patience);
  }

  static async connect(address: FarmAddress, options: SenderOptions): Promise<FarmSender> {
    return new FarmSender(await Link.open(address, options.signal), options);
  }

  get shares(): NodeShare[] {
    return this.#registry.shares;
  }

  async encode(...[count, inputOf, options]: Parameters<Farm['encode']>): Promise<void> {
    if (count === 0) return;
    const { scheduler, notifications } = this.options;
    const { signal = this.options.signal } = options;
    const batch = new ChunkBatch(count, inputOf, options, this.#registry, (damage) => scheduler.warnOfDamage(damage));
    for (let previous: BatchAttempt | undefined; !batch.isDone;) {
      if (this.link.lost.aborted) await this.#reconnect(signal);
      const { link } = this;
      link.closeSoonAfter(signal);
      const attempt = new BatchAttempt(link, batch, this.#registry, signal);
      try {
        await attempt.run(previous);
      } catch (thrown) {
        signal.throwIfAborted();
        const lost = thrown instanceof KinoraError ? thrown.code === 'round-lost' : link.lost.aborted;
        const error = link.explain(lost ? (link.lost.reason ?? thrown) : thrown);
        if (!lost) throw error;
        notifications.message({ severity: 'warning', text: `${error.message}; the open chunks will be sent again` });
        previous = attempt;
      }
    }
    this.#registry.printShares();
  }

  async #reconnect(signal: AbortSignal): Promise<void> {
    const { patience } = this.options;
    const { address } = this.link;
    const overdue = new AbortController();
    const failure = address.failure('lost the farm at', `it has not come back in ${patience} s`);
    const timer = setTimeout(() => overdue.abort(failure), 1000 * patience);
    try {
      this.link = await Link.reopen(address, AbortSignal.any([signal, overdue.signal]));
    } finally {
      clearTimeout(timer);
    }
  }

  [Symbol.dispose](): void {
    this.link[Symbol.dispose]();
  }
}
