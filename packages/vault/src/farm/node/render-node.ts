import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { returnLargeBlocks } from '../../support/allocator.js';
import type { FarmAddress } from '../address.js';
import { Link, pause } from '../link.js';
import { newsChannel, HEARTBEAT_MS } from '../protocol.js';
import { Capacity } from './capacity.js';
import { BatchWorker, type NodeResources } from './batch-worker.js';

/** Takes chunk jobs from every render of a farm. */
export class RenderNode {
  readonly #resources: NodeResources;

  constructor(
    private readonly address: FarmAddress,
    { name, ...resources }: Omit<NodeResources, 'card' | 'capacity'> & { readonly name: string },
  ) {
    const { threads } = resources.scheduler;
    this.#resources = { ...resources, card: { id: randomUUID(), name, threads }, capacity: new Capacity(threads) };
  }

  /** Works until `signal` is raised. It fails only if it cannot reach the farm at the start. */
  async run(signal: AbortSignal): Promise<void> {
    const { notifications, cache } = this.#resources;
    // A node that was killed has left its unfinished chunks.
    cache.trim(Infinity);
    await returnLargeBlocks();
    try {
      for (let opening = Link.open(this.address, signal), isFirstLink = true; ; isFirstLink = false) {
        using link = await opening;
        link.closeSoonAfter(signal);
        try {
          await this.#serveAttempts(link, AbortSignal.any([signal, link.lost]));
        } catch (thrown) {
          signal.throwIfAborted();
          const error = link.explain(link.lost.reason ?? thrown);
          if (isFirstLink && !link.lost.aborted) throw error;
          notifications.message({ severity: 'warning', text: `${error.message}; trying again` });
        }
        await pause(HEARTBEAT_MS, signal);
        opening = Link.reopen(this.address, signal);
      }
    } catch (thrown) {
      if (!signal.aborted) throw thrown;
    }
  }

  /**
   * Keeps a batch worker for each live attempt. It looks at the attempts whenever one is announced, and once a second.
   */
  async #serveAttempts(link: Link, signal: AbortSignal): Promise<never> {
    const { card, access, notifications } = this.#resources;
    const workers = new Map<string, { worker: BatchWorker; done: Promise<void> }>();
    const wakeUps = new EventEmitter();
    let wakeUpCount = 0;
    const wakeUp = (): void => void wakeUps.emit('wakeUp', ++wakeUpCount);
    await link.listener.on('message', wakeUp).subscribe(newsChannel(this.address.database));
    notifications.message({
      severity: 'info',
      text: `Node ${card.name} is ready at ${this.address.name}, with ${card.threads} thread${card.threads > 1 ? 's' : ''} and media under ${access.roots.join(', ')}`,
    });
    const timer = setInterval(wakeUp, HEARTBEAT_MS);
    try {
      for (;;) {
        const countBefore = wakeUpCount;
        const liveAttempts = await link.liveAttempts();
        for (const [attemptId, { worker, done }] of workers) {
          if (liveAttempts.has(attemptId)) continue;
          worker.end();
          await done;
          workers.delete(attemptId);
          // The worker's last commands may have come after the sender had tidied up.
          await link.clear(attemptId);
        }
        for (const [attemptId, build] of liveAttempts) {
          if (workers.has(attemptId)) continue;
          const worker = new BatchWorker(link, attemptId, this.#resources);
          const done = worker.work(build).catch((thrown: unknown) => {
            if (link.lost.aborted) return;
            notifications.message({ severity: 'warning', text: link.explain(thrown).message });
            workers.delete(attemptId);
          });
          workers.set(attemptId, { worker, done });
        }
        // A wake-up that came during this pass calls for another pass at once.
        if (countBefore === wakeUpCount) await once(wakeUps, 'wakeUp', { signal });
        signal.throwIfAborted();
      }
    } finally {
      clearInterval(timer);
      for (const { worker } of workers.values()) worker.end();
      await Promise.all([...workers.values()].map(({ done }) => done));
    }
  }
}
