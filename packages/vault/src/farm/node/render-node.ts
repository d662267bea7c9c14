import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { returnLargeBlocks } from '../../support/allocator.js';
import type { FarmAddress } from '../address.js';
import { Link, pause } from '../link.js';
import { newsChannel, PULSE_MS } from '../protocol.js';
import { Capacity } from './capacity.js';
import { BatchWorker, type NodeResources } from './batch-worker.js';

/** Takes chunk jobs from every render of a farm. */
export class RenderNode {
  readonly #place: NodeResources;

  constructor(
    private readonly address: FarmAddress,
    { name, ...place }: Omit<NodeResources, 'card' | 'capacity'> & { readonly name: string },
  ) {
    const { threads } = place.scheduler;
    this.#place = { ...place, card: { id: randomUUID(), name, threads }, capacity: new Capacity(threads) };
  }

  /** Works until `signal` is raised. It fails only if it cannot reach the farm at the start. */
  async run(signal: AbortSignal): Promise<void> {
    const { notifications, cache } = this.#place;
    // A node that was killed has left its unfinished chunks.
    cache.trim(Infinity);
    await returnLargeBlocks();
    try {
      for (let open = Link.open(this.address, signal), first = true; ; first = false) {
        using link = await open;
        link.closeSoonAfter(signal);
        try {
          await this.#attend(link, AbortSignal.any([signal, link.lost]));
        } catch (thrown) {
          signal.throwIfAborted();
          const error = link.explain(link.lost.reason ?? thrown);
          if (first && !link.lost.aborted) throw error;
          notifications.message({ severity: 'warning', text: `${error.message}; trying again` });
        }
        await pause(PULSE_MS, signal);
        open = Link.reopen(this.address, signal);
      }
    } catch (thrown) {
      if (!signal.aborted) throw thrown;
    }
  }

  async #attend(link: Link, signal: AbortSignal): Promise<never> {
    const { card, access, notifications } = this.#place;
    const shifts = new Map<string, { shift: BatchWorker; done: Promise<void> }>();
    const bell = new EventEmitter();
    let rings = 0;
    const ring = (): void => void bell.emit('ring', ++rings);
    await link.listener.on('message', ring).subscribe(newsChannel(this.address.database));
    notifications.message({
      severity: 'info',
      text: `Node ${card.name} is ready at ${this.address.name}, with ${card.threads} thread${card.threads > 1 ? 's' : ''} and media under ${access.roots.join(', ')}`,
    });
    const timer = setInterval(ring, PULSE_MS);
    try {
      for (;;) {
        const heard = rings;
        const rounds = await link.rounds();
        for (const [round, { shift, done }] of shifts) {
          if (rounds.has(round)) continue;
          shift.end();
          await done;
          shifts.delete(round);
          // Its last commands may have come after the sender had tidied up.
          await link.clear(round);
        }
        for (const [round, build] of rounds) {
          if (shifts.has(round)) continue;
          const shift = new BatchWorker(link, round, this.#place);
          const done = shift.work(build).catch((thrown: unknown) => {
            if (link.lost.aborted) return;
            notifications.message({ severity: 'warning', text: link.explain(thrown).message });
            shifts.delete(round);
          });
          shifts.set(round, { shift, done });
        }
        if (heard === rings) await once(bell, 'ring', { signal });
        signal.throwIfAborted();
      }
    } finally {
      clearInterval(timer);
      for (const { shift } of shifts.values()) shift.end();
      await Promise.all([...shifts.values()].map(({ done }) => done));
    }
  }
}
