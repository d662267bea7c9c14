import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { rm, rmSync } from 'node:fs';
import { cancellation, fileError, KinoraError, type Notifications } from '@kinora/common';
import { Worker, type Job } from 'bullmq';
import type { ChunkCache } from '../../chunks/chunk-cache.js';
import { mediaOf } from '../../graph/nodes.js';
import type { MediaInfo } from '../../stream/media-info.js';
import type { JobOutcome } from '../../scheduler/job.js';
import type { Scheduler } from '../../jobs/scheduler.js';
import type { ChunkJob } from '../farm.js';
import { checkedJob } from '../job-schema.js';
import type { Link } from '../link.js';
import { unpack } from '../media-parcel.js';
import { LIVENESS_MS, MAX_FAILURES, PREFIX, HEARTBEAT_MS, type NodeCard } from '../protocol.js';
import type { Capacity, Claim } from './capacity.js';
import type { MediaAccess } from './media-access.js';
import { checkBuild, InstalledEffects, Refusal } from './refusal.js';
import { Reporter } from './reporter.js';

/** The share of a chunk's frames after which the next job is fetched. */
const PREFETCH_SHARE = 0.9;

/** What a node lends to each of its batch workers. */
export interface NodeResources {
  readonly card: NodeCard;
  readonly scheduler: Scheduler;
  readonly access: MediaAccess;
  readonly capacity: Capacity;
  /** A node caches nothing. Finished chunks only wait in this cache's folder until they are sent. */
  readonly cache: ChunkCache;
  readonly notifications: Notifications;
}

/** A job whose lock this node holds. Its `id` is the lock's token, which reports call `take`. */
interface HeldJob {
  readonly id: string;
  readonly job: Job<unknown>;
  framesDone: number;
}

/**
 * Does a node's share of one batch attempt: it fetches jobs from the attempt's queue, encodes them and sends them back.
 */
export class BatchWorker {
  #chunks = 0;
  #failuresInARow = 0;
  readonly #ending = new AbortController();
  readonly #reporter: Reporter;
  readonly #installed: InstalledEffects;
  readonly #heldJobs = new Set<HeldJob>();
  readonly #media = new Map<string, Promise<MediaInfo>>();

  constructor(
    private readonly link: Link,
    private readonly attemptId: string,
    private readonly resources: NodeResources,
  ) {
    setMaxListeners(0, this.#ending.signal);
    this.#reporter = new Reporter(link, attemptId, resources.card, this.#ending.signal);
    this.#installed = new InstalledEffects(resources.scheduler);
  }

  readonly end = (reason: unknown = cancellation()): void => this.#ending.abort(reason);

  /**
   * Works until it is ended or refuses the render, then hands back the jobs that it holds. It rejects if Redis fails.
   */
  async work(build: string): Promise<void> {
    const { notifications } = this.resources;
    try {
      checkBuild(build);
      await this.#serve();
    } catch (thrown) {
      this.end(thrown);
    }
    const reason: unknown = this.#ending.signal.reason;
    if (reason instanceof Refusal) {
      notifications.message({
        severity: 'warning',
        text: `this node refuses render ${this.attemptId}: ${reason.message}`,
      });
      await this.#reporter.tell({ kind: 'refusal', reason: reason.message });
    } else if (reason instanceof KinoraError && reason.code === 'cancelled') {
      notifications.message({ severity: 'info', text: `Left render ${this.attemptId}; chunks made: ${this.#chunks}` });
      await this.#reporter.tell({ kind: 'left' });
    } else throw reason;
  }

  async #serve(): Promise<void> {
    const { notifications } = this.resources;
    const { signal } = this.#ending;
    notifications.message({ severity: 'info', text: `Joined render ${this.attemptId}` });
    const worker = new Worker<unknown>(this.attemptId, null, {
      connection: this.link.redis,
      prefix: PREFIX,
      skipVersionCheck: true,
      lockDuration: LIVENESS_MS,
      stalledInterval: HEARTBEAT_MS,
      maxStalledCount: MAX_FAILURES - 1,
    }).on('error', () => undefined);
    const heartbeat = setInterval(() => void this.#sendHeartbeat().catch(this.end), HEARTBEAT_MS);
    const running = new Set<Promise<void>>();
    try {
      await Promise.all([this.#sendHeartbeat(), worker.waitUntilReady()]);
      await worker.startStalledCheckTimer();
      // Only closing BullMQ's worker ends its wait for a job.
      signal.addEventListener('abort', () => void worker.close(true));
      while (!signal.aborted) {
        await this.resources.capacity.waitForRoom(signal);
        const id = randomUUID();
        const job = (await worker.getNextJob(id)) as Job<unknown> | undefined;
        if (!job) continue;
        const work: Promise<void> = this.#process({ id, job, framesDone: 0 }).finally(() => running.delete(work));
        running.add(work);
      }
    } catch (thrown) {
      this.end(thrown);
    }
    await Promise.all([...running, worker.close(true)]);
    clearInterval(heartbeat);
    const queue = this.link.queue(this.attemptId);
    for (const { id, job } of this.#heldJobs)
      await queue
        .getJob(job.id ?? '')
        .then((queued) => queued?.moveToWait(id))
        .catch(() => undefined);
    await queue.close();
  }

  async #sendHeartbeat(): Promise<void> {
    const heldJobs = [...this.#heldJobs];
    const advances = Object.fromEntries(heldJobs.map(({ job, framesDone }) => [job.name, framesDone]));
    await Promise.all([
      this.#reporter.tell({ kind: 'here', advances }),
      ...heldJobs.map(({ id, job }) => job.extendLock(id, LIVENESS_MS)),
    ]);
  }

  /**
   * Encodes one job, and completes it or puts it back in the queue. A job that `end` interrupts stays among the held
   * ones, and is handed back once no more are fetched.
   */
  async #process(heldJob: HeldJob): Promise<void> {
    const { id, job } = heldJob;
    using claim = this.resources.capacity.claim();
    this.#heldJobs.add(heldJob);
    try {
      const shouldRetry = await this.#encode(heldJob, claim).then(
        () => false,
        (thrown: unknown) => this.#reportFailure(job, thrown),
      );
      if (shouldRetry) this.#ending.signal.throwIfAborted();
      // This fails if the lock has lapsed, and then another node has the job.
      await (shouldRetry ? job.moveToWait(id) : job.moveToCompleted(null, id, false)).catch(() => undefined);
      this.#heldJobs.delete(heldJob);
    } catch (thrown) {
      this.end(thrown);
    }
  }

  /** Tells the sender of a failure, and gives whether the job is worth another try. */
  async #reportFailure({ name: key }: Job, thrown: unknown): Promise<boolean> {
    this.#ending.signal.throwIfAborted();
    if (thrown instanceof Refusal || !(thrown instanceof KinoraError) || thrown.code === 'cancelled') throw thrown;
    const hopeless = ['bad-job', 'nodes-lost'].includes(thrown.code);
    this.resources.notifications.message({ severity: 'warning', text: `a chunk failed: ${thrown.message}` });
    await this.#reporter.tell({ kind: 'failed', key, error: thrown.toData(), hopeless });
    // The fault may be this machine's, and it would take the job again sooner than any busy node.
    if (!hopeless && ++this.#failuresInARow >= MAX_FAILURES)
      this.end(new Refusal(`its last ${MAX_FAILURES} chunks failed: ${thrown.message}`));
    return !hopeless;
  }

  async #encode(heldJob: HeldJob, claim: Claim): Promise<void> {
    // Redis has evicted this job's data. The sender will miss the job, and send it again.
    if (!heldJob.job.name) return;
    if (heldJob.job.deferredFailure)
      throw new KinoraError('external', 'nodes-lost', `${MAX_FAILURES} nodes were lost while they worked on it`);
    const sent = checkedJob(heldJob.job.data);
    await this.#installed.check(sent);
    const { key, run, settings } = sent;
    const media = new Map<string, MediaInfo>();
    for (const identity of new Set(run.stretches.flatMap(({ graph }) => mediaOf(graph))))
      media.set(identity, await this.#openMedia(identity));
    this.#ending.signal.throwIfAborted();

    const job = { run: { ...run, media }, settings, chunk: this.resources.cache.draftFor(key) };
    const { milliseconds, damage } = await this.#run(job, (frames) => {
      heldJob.framesDone += frames;
      if (heldJob.framesDone >= PREFETCH_SHARE * (run.frames.end - run.frames.start)) claim.nearlyDone();
    });
    try {
      await this.#reporter.send(job.chunk.path, { key, take: heldJob.id });
    } finally {
      rmSync(job.chunk.path, { force: true });
    }
    await this.#reporter.tell({ kind: 'done', key, take: heldJob.id, milliseconds, damage });
    this.#chunks++;
    this.#failuresInARow = 0;
  }

  /**
   * Runs a job on the scheduler. After `end` this rejects at once, but the thread stops only between frames, so a claim
   * keeps its place until then.
   */
  #run(job: ChunkJob, onAdvance: (frames: number) => void): Promise<Extract<JobOutcome, { state: 'done' }>> {
    const { signal } = this.#ending;
    const ticket = this.resources.scheduler.submit('encodePicture', job, { onAdvance });
    return new Promise((resolve, reject) => {
      let stoppingClaim: Claim | undefined;
      const stop = (): void => {
        stoppingClaim = this.resources.capacity.claim();
        ticket.supersede();
        reject(cancellation());
      };
      signal.addEventListener('abort', stop);
      void ticket.outcome.then((outcome) => {
        signal.removeEventListener('abort', stop);
        stoppingClaim?.[Symbol.dispose]();
        if (outcome.state !== 'done' || stoppingClaim) rm(job.chunk.path, { force: true }, () => undefined);
        if (outcome.state === 'done') resolve(outcome);
        else reject(outcome.state === 'failed' ? fileError('cannot encode', outcome.error) : cancellation());
      });
    });
  }

  /** Each file is checked once in an attempt. */
  #openMedia(identity: string): Promise<MediaInfo> {
    const senderDigest = (): Promise<string> => this.#reporter.wholeDigestOf(identity);
    const media =
      this.#media.get(identity) ??
      this.#reporter.parcelOf(identity).then((parcel) => {
        // The sender withdraws a parcel that no open job needs, and may post it again.
        if (!parcel) this.#media.delete(identity);
        return this.resources.access.open(identity, unpack(parcel), senderDigest, this.#ending.signal);
      });
    this.#media.set(identity, media);
    return media;
  }
}
