import { createReadStream } from 'node:fs';
import { cancellation } from '@kinora/common';
import { pause, type Link } from '../link.js';
import { attemptKeys, HEARTBEAT_MS, SLICE_BYTES, WAITING_SLICES, wholeField } from '../protocol.js';
import type { News, NodeCard, Report } from '../protocol.js';

/**
 * This script appends a report. It gives 1 for success, -1 if the attempt is over, and 0 if the stream has no room for
 * a slice.
 */
const ADD_REPORT_SCRIPT = `
if redis.call('EXISTS', KEYS[1]) == 0 then return -1 end
if #ARGV[2] > 0 and redis.call('XLEN', KEYS[2]) >= ${WAITING_SLICES} then return 0 end
redis.call('XADD', KEYS[2], '*', 'report', ARGV[1], 'bytes', ARGV[2])
return 1`;
const PARCEL_TRIES = 4;
const FIRST_WAIT_MS = 20;
const LONGEST_WAIT_MS = 1000;

/** Sends a node's reports and chunks to the sender of one attempt. */
export class Reporter {
  readonly #keys: ReturnType<typeof attemptKeys>;

  constructor(
    private readonly link: Link,
    attemptId: string,
    private readonly node: NodeCard,
    private readonly signal: AbortSignal,
  ) {
    this.#keys = attemptKeys(attemptId);
  }

  async tell(news: News): Promise<void> {
    await this.#add(news, Buffer.alloc(0));
  }

  /** Sends a chunk's file in slices, and waits whenever the sender is behind. */
  async send(path: string, { key, take }: { key: string; take: string }): Promise<void> {
    for await (const slice of createReadStream(path, { highWaterMark: SLICE_BYTES }))
      await this.#poll(async () => {
        const status = await this.#add({ kind: 'slice', key, take }, slice as Buffer);
        if (status < 0) throw cancellation();
        return status || null;
      });
  }

  /** If the parcel is missing, Redis may have evicted it. The sender then gets time to notice, and to end the attempt. */
  async parcelOf(identity: string): Promise<Buffer | null> {
    for (let tries = 1; ; tries++) {
      const parcel = await this.link.redis.hgetBuffer(this.#keys.media, identity);
      if (parcel || tries === PARCEL_TRIES) return parcel;
      await pause(HEARTBEAT_MS, this.signal);
    }
  }

  /** Asks the sender to hash all of a file, and waits for the digest. */
  async wholeDigestOf(identity: string): Promise<string> {
    await this.tell({ kind: 'doubt', media: identity });
    return this.#poll(() => this.link.redis.hget(this.#keys.media, wholeField(identity)));
  }

  async #add(news: News, bytes: Buffer): Promise<number> {
    const text = JSON.stringify({ node: this.node, news } satisfies Report);
    return (await this.link.redis.eval(
      ADD_REPORT_SCRIPT,
      2,
      this.#keys.lease,
      this.#keys.reports,
      text,
      bytes,
    )) as number;
  }

  async #poll<T>(tryOnce: () => Promise<T | null>): Promise<T> {
    for (let waitMs = FIRST_WAIT_MS; ; waitMs = Math.min(LONGEST_WAIT_MS, 2 * waitMs)) {
      this.signal.throwIfAborted();
      const result = await tryOnce();
      if (result !== null) return result;
      await pause(waitMs, this.signal);
    }
  }
}
