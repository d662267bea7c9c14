import { createReadStream } from 'node:fs';
import { cancellation } from '@kinora/common';
import { pause, type Link } from '../link.js';
import { keysOf, SLICE_BYTES, WAITING_SLICES, wholeField } from '../protocol.js';
import type { News, NodeCard, Report } from '../protocol.js';

/** Adds nothing to a round that is over, and no slice to a stream that is full. Gives -1, 0, or 1 for success. */
const ADD = `
if redis.call('EXISTS', KEYS[1]) == 0 then return -1 end
if #ARGV[2] > 0 and redis.call('XLEN', KEYS[2]) >= ${WAITING_SLICES} then return 0 end
redis.call('XADD', KEYS[2], '*', 'report', ARGV[1], 'bytes', ARGV[2])
return 1`;
const FIRST_WAIT_MS = 20;
const LONGEST_WAIT_MS = 1000;

/** A node's way back to the sender of one round. */
export class Reporter {
  readonly #keys: ReturnType<typeof keysOf>;

  constructor(
    private readonly link: Link,
    round: string,
    private readonly node: NodeCard,
    private readonly signal: AbortSignal,
  ) {
    this.#keys = keysOf(round);
  }

  async tell(news: News): Promise<void> {
    await this.#add(news, Buffer.alloc(0));
  }

  /** Waits whenever the sender is behind. */
  async send(path: string, { key, take }: { key: string; take: string }): Promise<void> {
    for await (const slice of createReadStream(path, { highWaterMark: SLICE_BYTES }))
      await this.#until(async () => {
        const status = await this.#add({ kind: 'slice', key, take }, slice as Buffer);
        if (status < 0) throw cancellation();
        return status || null;
      });
  }

  parcelOf(media: string): Promise<Buffer | null> {
    return this.link.redis.hgetBuffer(this.#keys.media, media);
  }

  /** Has the sender read all of a file. */
  async wholeDigestOf(media: string): Promise<string> {
    await this.tell({ kind: 'doubt', media });
    return this.#until(() => this.link.redis.hget(this.#keys.media, wholeField(media)));
  }

  async #add(news: News, bytes: Buffer): Promise<number> {
    const text = JSON.stringify({ node: this.node, news } satisfies Report);
    return (await this.link.redis.eval(ADD, 2, this.#keys.lease, this.#keys.reports, text, bytes)) as number;
  }

  async #until<T>(attempt: () => Promise<T | null>): Promise<T> {
    for (let wait = FIRST_WAIT_MS; ; wait = Math.min(LONGEST_WAIT_MS, 2 * wait)) {
      this.signal.throwIfAborted();
      const result = await attempt();
      if (result !== null) return result;
      await pause(wait, this.signal);
    }
  }
}
