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
  readonly #roster: NodeRegistry;

  private constructor(
    private link: Link,
    private readonly options: SenderOptions,
  ) {
    this.#roster = new NodeRegistry(link.address.name, options.notifications, options.patience);
  }

  static async connect(address: FarmAddress, options: SenderOptions): Promise<FarmSender> {
    return new FarmSender(await Link.open(address, options.signal), options);
  }

  get shares(): NodeShare[] {
    return this.#roster.shares;
  }

  async encode(...[count, inputOf, options]: Parameters<Farm['encode']>): Promise<void> {
    if (count === 0) return;
    const { scheduler, notifications } = this.options;
    const { signal = this.options.signal } = options;
    const order = new ChunkBatch(count, inputOf, options, this.#roster, (damage) => scheduler.warnOf(damage));
    for (let before: BatchAttempt | undefined; !order.isDone;) {
      if (this.link.lost.aborted) await this.#reconnect(signal);
      const { link } = this;
      link.closeSoonAfter(signal);
      const round = new BatchAttempt(link, order, this.#roster, signal);
      try {
        await round.run(before);
      } catch (thrown) {
        signal.throwIfAborted();
        const lost = thrown instanceof KinoraError ? thrown.code === 'round-lost' : link.lost.aborted;
        const error = link.explain(lost ? (link.lost.reason ?? thrown) : thrown);
        if (!lost) throw error;
        notifications.message({ severity: 'warning', text: `${error.message}; the open chunks will be sent again` });
        before = round;
      }
    }
    this.#roster.list();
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
