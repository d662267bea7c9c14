import { setTimeout as sleep } from 'node:timers/promises';
import { KinoraError } from '@kinora/common';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import type { FarmAddress } from './address.js';
import { attemptKeys, newsChannel, PREFIX, HEARTBEAT_MS, ATTEMPT_ID, ATTEMPTS_KEY } from './protocol.js';

/** A connection that is silent for this long is lost. No blocking command waits so long. */
const SILENCE_MS = 20_000;
/** This is how long tidying up may take after a cancellation. */
const CLOSING_MS = 2000;

/** Waits, and throws the reason of `signal` if that is raised. */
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
  /** This second connection takes the commands that block or subscribe. */
  readonly listener: Redis;
  readonly #lost = new AbortController();
  #lastError: unknown = 'the connection was closed';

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
        .on('error', (error) => (this.#lastError = error))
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
      // If the database does not exist, the client would silently carry on in the first one.
      if (address.database > 0) await link.redis.select(address.database).catch((error: unknown) => link.#fail(error));
      return link;
    } catch {
      giveUp();
      signal.throwIfAborted();
      throw address.failure('cannot reach the farm at', link.#lastError);
    } finally {
      signal.removeEventListener('abort', giveUp);
    }
  }

  /** Tries until it succeeds, or `signal` is raised. */
  static async reopen(address: FarmAddress, signal: AbortSignal): Promise<Link> {
    for (;;) {
      const link = await Link.open(address, signal).catch(() => pause(HEARTBEAT_MS, signal));
      if (link) return link;
    }
  }

  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  /** Gives the policy by which Redis drops keys when it is full. It is undefined if Redis drops none, or does not say. */
  async evictionPolicy(): Promise<string | undefined> {
    const info = await this.redis.info('memory').catch(() => '');
    const [, policy] = /^maxmemory_policy:([\w-]+)/m.exec(info) ?? [];
    return policy === 'noeviction' || /^maxmemory:0\s/m.test(info) ? undefined : policy;
  }

  /** Turns an error that a command has thrown into one for the user. */
  explain(thrown: unknown): KinoraError {
    return thrown instanceof KinoraError ? thrown : this.address.failure('cannot use the farm at', thrown);
  }

  /** A Redis that has stopped answering must not hold up a Ctrl-C. */
  closeSoonAfter(signal: AbortSignal): void {
    const close = (): void => void setTimeout(() => this[Symbol.dispose](), CLOSING_MS).unref();
    signal.addEventListener('abort', close, { signal: this.lost });
  }

  /** Only the sender sets a queue up, so that a node brings none back into being. */
  queue(attemptId: string, setUp = false): Queue {
    return new Queue(attemptId, {
      connection: this.redis,
      prefix: PREFIX,
      skipVersionCheck: true,
      skipMetasUpdate: !setUp,
      streams: { events: { maxLen: 100 } },
    }).on('error', () => undefined);
  }

  /** Gives the sender's build for each attempt that is running, by its ID. Clears away the attempts of dead senders. */
  async liveAttempts(): Promise<Map<string, string>> {
    const live = new Map<string, string>();
    for (const attemptId of (await this.redis.smembers(ATTEMPTS_KEY)).filter((id) => ATTEMPT_ID.test(id))) {
      const build = await this.redis.get(attemptKeys(attemptId).lease);
      if (build === null) await this.clear(attemptId);
      else live.set(attemptId, build);
    }
    return live;
  }

  /** Ends an attempt, and removes all that it has in Redis. Several machines may do that at once. */
  async clear(attemptId: string): Promise<void> {
    if ((await this.redis.del(Object.values(attemptKeys(attemptId)))) > 0) await this.announce();
    const queue = this.queue(attemptId);
    // This fails if another machine has just done the same.
    await queue.obliterate({ force: true }).catch(() => undefined);
    await queue.close();
    await this.redis.srem(ATTEMPTS_KEY, attemptId);
  }

  /** Tells all nodes to look at the list of attempts now, and gives the number of nodes that listen. */
  announce(): Promise<number> {
    return this.redis.publish(newsChannel(this.address.database), '');
  }

  #fail(error: unknown): never {
    this.#lastError = error;
    throw error;
  }

  [Symbol.dispose](): void {
    if (this.lost.aborted) return;
    this.#lost.abort(this.address.failure('lost the farm at', this.#lastError));
    for (const connection of [this.redis, this.listener]) if (connection.status !== 'end') connection.disconnect();
  }
}
