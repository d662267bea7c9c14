import { randomBytes } from 'node:crypto';
import { fileError, KinoraError } from '@kinora/common';
import type { Queue } from 'bullmq';
import { describeBuild } from '../../build.js';
import type { FileRef } from '../../file-mapping/file-ref.js';
import type { ChunkJob } from '../farm.js';
import type { SentJob } from '../job-schema.js';
import type { Link } from '../link.js';
import { digestOf, pack } from '../media-parcel.js';
import {
  attemptKeys,
  LIVENESS_MS,
  parseReport,
  HEARTBEAT_MS,
  ATTEMPTS_KEY,
  WAITING_SLICES,
  wholeField,
} from '../protocol.js';
import type { Report } from '../protocol.js';
import type { ChunkBatch } from './chunk-batch.js';
import type { NodeRegistry } from './node-registry.js';

/** This many jobs wait in Redis, besides two for each thread of the farm. */
const SPARE_JOBS = 4;
/** A read of the reports blocks for this long, which bounds how late a cancellation is noticed. */
const LISTEN_MS = 200;

/** One attempt at a batch of chunks. It goes on for as long as Redis and the link to it last. */
export class BatchAttempt {
  readonly id = randomBytes(8).toString('hex');
  readonly #keys = attemptKeys(this.id);
  readonly #ending = new AbortController();
  readonly #signal: AbortSignal;
  /** The files whose parcels are in Redis. */
  readonly #posted = new Set<string>();
  /** The files that have been named to the nodes, and not yet hashed whole for them. */
  readonly #files = new Map<string, FileRef>();
  /** The ID of the job that was last queued for each chunk, by the chunk's key. */
  readonly #jobIds = new Map<string, string>();
  #sentCount = 0;
  /** The IDs of the jobs that the last look at the queue did not find, and the time of that look. */
  #missing = { ids: new Set<string>(), time: performance.now() };

  constructor(
    private readonly link: Link,
    private readonly batch: ChunkBatch,
    private readonly registry: NodeRegistry,
    signal: AbortSignal,
    private readonly onJobsLost: (count: number) => void,
  ) {
    this.#signal = AbortSignal.any([signal, this.#ending.signal]);
  }

  /**
   * Sends jobs until the batch is done, or throws `round-lost` if Redis forgets this attempt. It first clears what the
   * `previous` attempt and dead senders have left, and tries to leave nothing in Redis however it ends.
   */
  async run(previous: BatchAttempt | undefined): Promise<void> {
    const { link, batch, registry } = this;
    if (previous) await link.clear(previous.id);
    await link.liveAttempts();
    await link.redis.set(this.#keys.lease, describeBuild(), 'PX', LIVENESS_MS);
    await link.redis.sadd(ATTEMPTS_KEY, this.id);
    const renewal = setInterval(() => this.#runInBackground(this.#renew()), HEARTBEAT_MS);
    const queue = link.queue(this.id, true);
    try {
      registry.beginAttempt(await link.announce());
      for (let jobsToResend = batch.openJobs; !batch.isDone; jobsToResend = await this.#readReports(queue)) {
        this.#signal.throwIfAborted();
        const threads = registry.presentNodes.reduce((sum, node) => sum + node.threads, 0);
        await this.#send(queue, [...jobsToResend, ...batch.openMoreJobs(2 * threads + SPARE_JOBS)]);
        batch.reportProgress();
      }
      batch.reportProgress();
    } finally {
      clearInterval(renewal);
      this.#ending.abort();
      await queue.close();
      await link.clear(this.id).catch(() => undefined);
    }
  }

  async #renew(): Promise<void> {
    if ((await this.link.redis.pexpire(this.#keys.lease, LIVENESS_MS)) === 0) throw this.#lostError();
  }

  #lostError(): KinoraError {
    return new KinoraError('external', 'round-lost', `the farm at ${this.link.address.name} has lost the jobs`);
  }

  /**
   * Finds the open jobs that are neither waiting nor with a node, as when Redis has evicted them. A job must be missing
   * twice, because one that has just ended is missing until its report has been read.
   */
  async #findLostJobs(queue: Queue): Promise<ChunkJob[]> {
    if (performance.now() - this.#missing.time < HEARTBEAT_MS) return [];
    const { redis } = this.link;
    if ((await redis.sismember(ATTEMPTS_KEY, this.id)) === 0) throw this.#lostError();
    const parcels = new Set(await redis.hkeys(this.#keys.media));
    if ([...this.#posted].some((identity) => !parcels.has(identity))) throw this.#lostError();

    const queued = new Set(await queue.getRanges(['wait', 'active'], 0, -1));
    const atWork = new Set(this.registry.presentNodes.flatMap(({ advances }) => Object.keys(advances)));
    const idOf = ({ chunk }: ChunkJob): string => this.#jobIds.get(chunk.key) ?? '';
    const missing = this.batch.openJobs.filter((job) => !queued.has(idOf(job)) && !atWork.has(job.chunk.key));
    const lost = missing.filter((job) => this.#missing.ids.has(idOf(job)));
    this.#missing = { ids: new Set(missing.map(idOf)), time: performance.now() };
    if (lost.length === 0) return [];
    // BullMQ clears away only the jobs that its lists still name.
    await redis.del(lost.map((job) => queue.toKey(idOf(job))));
    this.onJobsLost(lost.length);
    return lost;
  }

  #runInBackground(work: Promise<unknown>): void {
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
      // BullMQ's own counter of jobs would start again if Redis evicted it.
      const jobId = `job-${++this.#sentCount}`;
      this.#jobIds.set(chunk.key, jobId);
      await queue.add(chunk.key, data, { jobId, removeOnComplete: true, removeOnFail: true });
    }
    const needed = new Set(this.batch.openJobs.flatMap(({ run }) => [...run.media.keys()]));
    for (const identity of this.#posted)
      if (!needed.has(identity) && this.#posted.delete(identity)) await redis.hdel(this.#keys.media, identity);
  }

  /** Takes the reports that have come, which makes room for more. Gives the jobs that must be sent again. */
  async #readReports(queue: Queue): Promise<ChunkJob[]> {
    const { listener, redis } = this.link;
    const { reports } = this.#keys;
    const read = await listener.xreadBuffer('COUNT', WAITING_SLICES, 'BLOCK', LISTEN_MS, 'STREAMS', reports, '0');
    const entries = read?.[0]?.[1] ?? [];
    const failedJobs = entries.flatMap(([, [, text, , bytes = Buffer.alloc(0)]]) => {
      const report = parseReport(String(text));
      try {
        return (report && this.#handleReport(report, bytes)) ?? [];
      } catch (thrown) {
        throw fileError('cannot store a chunk', thrown);
      }
    });
    if (entries.length > 0) await redis.xdel(reports, ...entries.map(([id]) => id));
    // No node or job is judged while its reports may still be waiting.
    if (entries.length === WAITING_SLICES || this.batch.isDone) return failedJobs;
    this.registry.review();
    return failedJobs.length > 0 ? failedJobs : this.#findLostJobs(queue);
  }

  #handleReport({ node, news }: Report, bytes: Buffer): ChunkJob | undefined {
    const { batch, registry } = this;
    if (news.kind === 'refusal') registry.noteRefusal(node, news.reason);
    else if (news.kind === 'left') registry.noteLeft(node);
    else registry.noteAlive(node, news.kind === 'here' ? news.advances : undefined);

    if (news.kind === 'slice') batch.receive(news, bytes);
    else if (news.kind === 'failed') batch.fail(node, news.key, news.error, news.hopeless);
    else if (news.kind === 'doubt') this.#runInBackground(this.#postDigest(news.media));
    return news.kind === 'done' ? batch.finish(node, news) : undefined;
  }

  async #postDigest(identity: string): Promise<void> {
    const file = this.#files.get(identity);
    if (!file) return;
    this.#files.delete(identity);
    await this.link.redis.hset(this.#keys.media, wholeField(identity), await digestOf(file, 'whole', this.#signal));
  }
}
