import { randomBytes } from 'node:crypto';
import { fileError, KinoraError } from '@kinora/common';
import type { Queue } from 'bullmq';
import { describeBuild } from '../../build.js';
import type { FileRef } from '../../file-mapping/file-ref.js';
import type { ChunkJob } from '../farm.js';
import type { SentJob } from '../job-schema.js';
import type { Link } from '../link.js';
import { digestOf, pack } from '../media-parcel.js';
import { keysOf, LEASE_MS, parseReport, PULSE_MS, ROUNDS, WAITING_SLICES, wholeField } from '../protocol.js';
import type { Report } from '../protocol.js';
import type { ChunkBatch } from './chunk-batch.js';
import type { NodeRegistry } from './node-registry.js';

/** Besides two jobs for each thread, so many wait in Redis. */
const SPARE_JOBS = 4;
/** How soon it notices that it is to stop. */
const LISTEN_MS = 200;

/** One attempt at an order, for as long as Redis and the link to it last. */
export class BatchAttempt {
  readonly id = randomBytes(8).toString('hex');
  readonly #keys = keysOf(this.id);
  readonly #ending = new AbortController();
  readonly #signal: AbortSignal;
  /** The files whose parcels are in Redis. */
  readonly #posted = new Set<string>();
  /** The files that it has named to the nodes, and has not yet read whole for them. */
  readonly #files = new Map<string, FileRef>();

  constructor(
    private readonly link: Link,
    private readonly order: ChunkBatch,
    private readonly roster: NodeRegistry,
    signal: AbortSignal,
  ) {
    this.#signal = AbortSignal.any([signal, this.#ending.signal]);
  }

  /**
   * It throws `round-lost` if Redis has forgotten it. However it ends, it tries to leave nothing there, and it begins by
   * clearing what the one `before` it and dead senders have left.
   */
  async run(before: BatchAttempt | undefined): Promise<void> {
    const { link, order, roster } = this;
    if (before) await link.clear(before.id);
    await link.rounds();
    await link.redis.set(this.#keys.lease, describeBuild(), 'PX', LEASE_MS);
    await link.redis.sadd(ROUNDS, this.id);
    const renewal = setInterval(() => this.#meanwhile(this.#renew()), PULSE_MS);
    const queue = link.queue(this.id, true);
    try {
      roster.beginRound(await link.announce());
      for (let due = order.openJobs; !order.isDone; due = await this.#listen()) {
        this.#signal.throwIfAborted();
        const threads = roster.present.reduce((sum, node) => sum + node.threads, 0);
        await this.#send(queue, [...due, ...order.extend(2 * threads + SPARE_JOBS)]);
        order.reportProgress();
      }
      order.reportProgress();
    } finally {
      clearInterval(renewal);
      this.#ending.abort();
      await queue.close();
      await link.clear(this.id).catch(() => undefined);
    }
  }

  async #renew(): Promise<void> {
    if ((await this.link.redis.pexpire(this.#keys.lease, LEASE_MS)) === 0)
      throw new KinoraError('external', 'round-lost', `the farm at ${this.link.address.name} has lost the jobs`);
  }

  #meanwhile(work: Promise<unknown>): void {
    work.catch((thrown: unknown) => this.#ending.abort(thrown));
  }

  async #send(queue: Queue, jobs: readonly ChunkJob[]): Promise<void> {
    if (jobs.length === 0) return;
    const { redis } = this.link;
    for (const { run, settings, chunk } of jobs) {
      const { media, ...rest } = run;
      for (const [identity, info] of media) {
        if (this.#posted.has(identity)) continue;
        this.#posted.add(identity);
        this.#files.set(identity, info.file);
        await redis.hset(this.#keys.media, identity, await pack(info, this.#signal));
      }
      const data: SentJob = { key: chunk.key, settings, run: rest };
      await queue.add(chunk.key, data, { removeOnComplete: true, removeOnFail: true });
    }
    const needed = new Set(this.order.openJobs.flatMap(({ run }) => [...run.media.keys()]));
    for (const identity of this.#posted)
      if (!needed.has(identity) && this.#posted.delete(identity)) await redis.hdel(this.#keys.media, identity);
  }

  /** Takes the reports that have come, which makes room for more. Gives the jobs that must be sent again. */
  async #listen(): Promise<ChunkJob[]> {
    const { listener, redis } = this.link;
    const { reports } = this.#keys;
    const read = await listener.xreadBuffer('COUNT', WAITING_SLICES, 'BLOCK', LISTEN_MS, 'STREAMS', reports, '0');
    const entries = read?.[0]?.[1] ?? [];
    const again = entries.flatMap(([, [, text, , bytes = Buffer.alloc(0)]]) => {
      const report = parseReport(String(text));
      try {
        return (report && this.#hear(report, bytes)) ?? [];
      } catch (thrown) {
        throw fileError('cannot store a chunk', thrown);
      }
    });
    if (entries.length > 0) await redis.xdel(reports, ...entries.map(([id]) => id));
    // No node is judged while its reports may still be waiting.
    if (entries.length < WAITING_SLICES && !this.order.isDone) this.roster.review();
    return again;
  }

  #hear({ node, news }: Report, bytes: Buffer): ChunkJob | undefined {
    const { order, roster } = this;
    if (news.kind === 'refusal') roster.refused(node, news.reason);
    else if (news.kind === 'left') roster.left(node);
    else roster.heard(node, news.kind === 'here' ? news.advances : undefined);

    if (news.kind === 'slice') order.receive(news, bytes);
    else if (news.kind === 'failed') order.fail(node, news.key, news.error, news.hopeless);
    else if (news.kind === 'doubt') this.#meanwhile(this.#postDigest(news.media));
    return news.kind === 'done' ? order.finish(node, news) : undefined;
  }

  async #postDigest(identity: string): Promise<void> {
    const file = this.#files.get(identity);
    if (!file) return;
    this.#files.delete(identity);
    await this.link.redis.hset(this.#keys.media, wholeField(identity), await digestOf(file, 'whole', this.#signal));
  }
}
