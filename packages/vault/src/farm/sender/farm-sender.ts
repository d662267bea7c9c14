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

const ADVICE = 'give its Redis the maxmemory-policy noeviction';
/** A render ends once Redis has lost its jobs so often, with no chunk coming back in between. */
const MAX_LOSSES = 10;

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
    const link = await Link.open(address, options.signal);
    link.closeSoonAfter(options.signal);
    const policy = await link.evictionPolicy();
    if (policy !== undefined) {
      const text = `the farm at ${address.name} evicts keys when it is full (${policy}), and may lose jobs; ${ADVICE}`;
      options.notifications.message({ severity: 'warning', text });
    }
    return new FarmSender(link, options);
  }

  get shares(): NodeShare[] {
    return this.#registry.shares;
  }

  async encode(...[count, inputOf, options]: Parameters<Farm['encode']>): Promise<void> {
    if (count === 0) return;
    const { scheduler, notifications } = this.options;
    const { signal = this.options.signal } = options;
    const batch = new ChunkBatch(count, inputOf, options, this.#registry, (damage) => scheduler.warnOfDamage(damage));
    let losses = { count: 0, finishedFrames: 0 };
    const onLoss = (): void => {
      const { finishedFrames } = batch;
      losses = { count: finishedFrames === losses.finishedFrames ? losses.count + 1 : 1, finishedFrames };
      if (losses.count < MAX_LOSSES) return;
      const fault = `the farm at ${this.link.address.name} keeps losing the jobs, as when it evicts keys`;
      throw new KinoraError('external', 'jobs-lost', `${fault}; ${ADVICE}, or more memory`);
    };
    const onJobsLost = (lostCount: number): void => {
      onLoss();
      const text = `the farm at ${this.link.address.name} has lost ${lostCount} of the jobs, which are sent again`;
      notifications.message({ severity: 'warning', text });
    };
    for (let previous: BatchAttempt | undefined; !batch.isDone;) {
      if (this.link.lost.aborted) await this.#reconnect(signal);
      const { link } = this;
      link.closeSoonAfter(signal);
      const attempt = new BatchAttempt(link, batch, this.#registry, signal, onJobsLost);
      try {
        await attempt.run(previous);
      } catch (thrown) {
        signal.throwIfAborted();
        const lost = thrown instanceof KinoraError ? thrown.code === 'round-lost' : link.lost.aborted;
        const error = link.explain(lost ? (link.lost.reason ?? thrown) : thrown);
        if (!lost) throw error;
        if (!link.lost.aborted) onLoss();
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
