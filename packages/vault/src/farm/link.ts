import { setTimeout as sleep } from 'node:timers/promises';
import { KinoraError } from '@kinora/common';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import type { FarmAddress } from './address.js';
import { keysOf, newsChannel, PREFIX, PULSE_MS, ROUND_ID, ROUNDS } from './protocol.js';

/** Longer than any blocking command waits. */
const SILENCE_MS = 20_000;
/** How long tidying up may take once all is to stop. */
const PARTING_MS = 2000;

/** A pause that throws the signal's own reason. */
export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => undefined);
  signal.throwIfAborted();
}

/**
 * The connections to a farm's Redis. They never reconnect: what Redis knew may be gone or stale by then, so whoever
 * loses a link drops all that went through it, and opens a new one.
 */
export class Link implements Disposable {
  readonly redis: Redis;
  /** For what blocks, or subscribes. */
  readonly listener: Redis;
  readonly #lost = new AbortController();
  #trouble: unknown = 'the connection was closed';

  private constructor(readonly address: FarmAddress) {
    const connection = (): Redis =>
      new Redis({
        ...address.options(),
        protocol: 2,
        lazyConnect: true,
        retryStrategy: null,
        maxRetriesPerRequest: null,
        socketTimeout: SILENCE_MS,
        disconnectTimeout: 0,
      })
        .on('error', (error) => (this.#trouble = error))
        .on('end', () => this[Symbol.dispose]());
    this.redis = connection();
    this.listener = connection();
  }

  static async open(address: FarmAddress, signal: AbortSignal): Promise<Link> {
    signal.throwIfAborted();
    const link = new Link(address);
    const giveUp = (): void => link[Symbol.dispose]();
    signal.addEventListener('abort', giveUp);
    try {
      await Promise.all([link.redis.connect(), link.listener.connect()]);
      // The client would carry on in the first database if there is no such other.
      if (address.database > 0) await link.redis.select(address.database).catch((error: unknown) => link.#fail(error));
      return link;
    } catch {
      giveUp();
      signal.throwIfAborted();
      throw address.failure('cannot reach the farm at', link.#trouble);
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  }

  /** Tries until it succeeds, or `signal` is raised. */
  static async reopen(address: FarmAddress, signal: AbortSignal): Promise<Link> {
    for (;;) {
      const link = await Link.open(address, signal).catch(() => pause(PULSE_MS, signal));
      if (link) return link;
    }
  }

  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  /** What went wrong, for an error that a command has thrown. */
  explain(thrown: unknown): KinoraError {
    return thrown instanceof KinoraError ? thrown : this.address.failure('cannot use the farm at', thrown);
  }

  /** A Redis that has stopped answering must not hold up a Ctrl-C. */
  closeSoonAfter(signal: AbortSignal): void {
    const close = (): void => void setTimeout(() => this[Symbol.dispose](), PARTING_MS).unref();
    signal.addEventListener('abort', close, { signal: this.lost });
  }

  /** Only the sender sets a queue up, so that a node brings none back into being. */
  queue(round: string, setUp = false): Queue {
    return new Queue(round, {
      connection: this.redis,
      prefix: PREFIX,
      skipVersionCheck: true,
      skipMetasUpdate: !setUp,
      streams: { events: { maxLen: 100 } },
    }).on('error', () => undefined);
  }

  /** The rounds that are going on, with the builds of their senders. Those of senders that have died are cleared away. */
  async rounds(): Promise<Map<string, string>> {
    const live = new Map<string, string>();
    for (const round of (await this.redis.smembers(ROUNDS)).filter((id) => ROUND_ID.test(id))) {
      const build = await this.redis.get(keysOf(round).lease);
      if (build === null) await this.clear(round);
      else live.set(round, build);
    }
    return live;
  }

  /** Ends a round, and removes all that it has in Redis. Several may do that at once. */
  async clear(round: string): Promise<void> {
    if ((await this.redis.del(Object.values(keysOf(round)))) > 0) await this.announce();
    const queue = this.queue(round);
    // It fails if another has just done the same.
    await queue.obliterate({ force: true }).catch(() => undefined);
    await queue.close();
    await this.redis.srem(ROUNDS, round);
  }

  /** Has all nodes look at the rounds now, and gives their number. */
  announce(): Promise<number> {
    return this.redis.publish(newsChannel(this.address.database), '');
  }

  #fail(error: unknown): never {
    this.#trouble = error;
    throw error;
  }

  [Symbol.dispose](): void {
    if (this.lost.aborted) return;
    this.#lost.abort(this.address.failure('lost the farm at', this.#trouble));
    for (const connection of [this.redis, this.listener]) if (connection.status !== 'end') connection.disconnect();
  }
}
