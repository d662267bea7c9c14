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
import { LEASE_MS, MAX_FAILURES, PREFIX, PULSE_MS, type NodeCard } from '../protocol.js';
import type { Capacity, Claim } from './capacity.js';
import type { MediaAccess } from './media-access.js';
import { checkBuild, Equipment, Refusal } from './refusal.js';
import { Reporter } from './reporter.js';

/** The share of a chunk's frames after which the next job is fetched. */
const NEARLY = 0.9;

/** What a node brings to each round. */
export interface NodeResources {
  readonly card: NodeCard;
  readonly scheduler: Scheduler;
  readonly access: MediaAccess;
  readonly capacity: Capacity;
  /** Only lends its folder to chunks on their way out. */
  readonly cache: ChunkCache;
  readonly notifications: Notifications;
}

/** A job that this node holds the lock of. */
interface Take {
  readonly id: string;
  readonly job: Job<unknown>;
  advanced: number;
}

/** A node's work for one round. */
export class BatchWorker {
  #chunks = 0;
  #failuresInARow = 0;
  readonly #ending = new AbortController();
  readonly #reporter: Reporter;
  readonly #equipment: Equipment;
  readonly #takes = new Set<Take>();
  readonly #media = new Map<string, Promise<MediaInfo>>();

  constructor(
    private readonly link: Link,
    private readonly round: string,
    private readonly place: NodeResources,
  ) {
    setMaxListeners(0, this.#ending.signal);
    this.#reporter = new Reporter(link, round, place.card, this.#ending.signal);
    this.#equipment = new Equipment(place.scheduler.plugins);
  }

  readonly end = (reason: unknown = cancellation()): void => this.#ending.abort(reason);

  /** Settles once it has ended or refused, and has handed back what it held. It rejects if Redis has let it down. */
  async work(build: string): Promise<void> {
    const { notifications } = this.place;
    try {
      checkBuild(build);
      await this.#serve();
    } catch (thrown) {
      this.end(thrown);
    }
    const reason: unknown = this.#ending.signal.reason;
    if (reason instanceof Refusal) {
      notifications.message({ severity: 'warning', text: `this node refuses render ${this.round}: ${reason.message}` });
      await this.#reporter.tell({ kind: 'refusal', reason: reason.message });
    } else if (reason instanceof KinoraError && reason.code === 'cancelled') {
      notifications.message({ severity: 'info', text: `Left render ${this.round}; chunks made: ${this.#chunks}` });
      await this.#reporter.tell({ kind: 'left' });
    } else throw reason;
  }

  async #serve(): Promise<void> {
    const { notifications } = this.place;
    const { signal } = this.#ending;
    notifications.message({ severity: 'info', text: `Joined render ${this.round}` });
    const worker = new Worker<unknown>(this.round, null, {
      connection: this.link.redis,
      prefix: PREFIX,
      skipVersionCheck: true,
      lockDuration: LEASE_MS,
      stalledInterval: PULSE_MS,
      maxStalledCount: MAX_FAILURES - 1,
    }).on('error', () => undefined);
    const pulse = setInterval(() => void this.#pulse().catch(this.end), PULSE_MS);
    const running = new Set<Promise<void>>();
    try {
      await Promise.all([this.#pulse(), worker.waitUntilReady()]);
      await worker.startStalledCheckTimer();
      // Only closing it ends its wait for a job.
      signal.addEventListener('abort', () => void worker.close(true));
      while (!signal.aborted) {
        await this.place.capacity.untilRoom(signal);
        const id = randomUUID();
        const job = (await worker.getNextJob(id)) as Job<unknown> | undefined;
        if (!job) continue;
        const work: Promise<void> = this.#settle({ id, job, advanced: 0 }).finally(() => running.delete(work));
        running.add(work);
      }
    } catch (thrown) {
      this.end(thrown);
    }
    await Promise.all([...running, worker.close(true)]);
    clearInterval(pulse);
    const queue = this.link.queue(this.round);
    for (const { id, job } of this.#takes)
      await queue
        .getJob(job.id ?? '')
        .then((held) => held?.moveToWait(id))
        .catch(() => undefined);
    await queue.close();
  }

  async #pulse(): Promise<void> {
    const takes = [...this.#takes];
    const advances = Object.fromEntries(takes.map(({ job, advanced }) => [job.name, advanced]));
    await Promise.all([
      this.#reporter.tell({ kind: 'here', advances }),
      ...takes.map(({ id, job }) => job.extendLock(id, LEASE_MS)),
    ]);
  }

  /** A job that the end of the shift interrupts stays among the takes, and is handed back once no more are fetched. */
  async #settle(take: Take): Promise<void> {
    const { id, job } = take;
    using claim = this.place.capacity.claim();
    this.#takes.add(take);
    try {
      const again = await this.#encode(take, claim).then(
        () => false,
        (thrown: unknown) => this.#fail(job, thrown),
      );
      if (again) this.#ending.signal.throwIfAborted();
      // It fails if the lock has lapsed, and then another node has the job.
      await (again ? job.moveToWait(id) : job.moveToCompleted(null, id, false)).catch(() => undefined);
      this.#takes.delete(take);
    } catch (thrown) {
      this.end(thrown);
    }
  }

  /** Gives whether the job is worth another try. */
  async #fail({ name: key }: Job, thrown: unknown): Promise<boolean> {
    this.#ending.signal.throwIfAborted();
    if (thrown instanceof Refusal || !(thrown instanceof KinoraError) || thrown.code === 'cancelled') throw thrown;
    const hopeless = ['bad-job', 'nodes-lost'].includes(thrown.code);
    this.place.notifications.message({ severity: 'warning', text: `a chunk failed: ${thrown.message}` });
    await this.#reporter.tell({ kind: 'failed', key, error: thrown.toData(), hopeless });
    // The fault may be this machine's, and it would take the job again sooner than any busy node.
    if (!hopeless && ++this.#failuresInARow >= MAX_FAILURES)
      this.end(new Refusal(`its last ${MAX_FAILURES} chunks failed: ${thrown.message}`));
    return !hopeless;
  }

  async #encode(take: Take, claim: Claim): Promise<void> {
    if (take.job.deferredFailure)
      throw new KinoraError('external', 'nodes-lost', `${MAX_FAILURES} nodes were lost while they worked on it`);
    const sent = checkedJob(take.job.data);
    this.#equipment.check(sent);
    const { key, run, settings } = sent;
    const media = new Map<string, MediaInfo>();
    for (const identity of new Set(run.stretches.flatMap(({ graph }) => mediaOf(graph))))
      media.set(identity, await this.#open(identity));
    this.#ending.signal.throwIfAborted();

    const job = { run: { ...run, media }, settings, chunk: this.place.cache.draftFor(key) };
    const { milliseconds, damage } = await this.#run(job, (frames) => {
      if ((take.advanced += frames) >= NEARLY * (run.frames.end - run.frames.start)) claim.nearlyDone();
    });
    try {
      await this.#reporter.send(job.chunk.path, { key, take: take.id });
    } finally {
      rmSync(job.chunk.path, { force: true });
    }
    await this.#reporter.tell({ kind: 'done', key, take: take.id, milliseconds, damage });
    this.#chunks = this.#chunks + 1;
    this.#failuresInARow = 0;
  }

  /** A worker stops only between frames, and the end of the shift does not wait for that. */
  #run(job: ChunkJob, onAdvance: (frames: number) => void): Promise<Extract<JobOutcome, { state: 'done' }>> {
    const { signal } = this.#ending;
    const ticket = this.place.scheduler.submit('encodePicture', job, { onAdvance });
    return new Promise((resolve, reject) => {
      let straggler: Claim | undefined;
      const stop = (): void => {
        straggler = this.place.capacity.claim();
        ticket.supersede();
        reject(cancellation());
      };
      signal.addEventListener('abort', stop);
      void ticket.fate.then((fate) => {
        signal.removeEventListener('abort', stop);
        straggler?.[Symbol.dispose]();
        if (fate.state !== 'done' || straggler) rm(job.chunk.path, { force: true }, () => undefined);
        if (fate.state === 'done') resolve(fate);
        else reject(fate.state === 'failed' ? fileError('cannot encode', fate.error) : cancellation());
      });
    });
  }

  /** Each file is checked once in a round. */
  #open(identity: string): Promise<MediaInfo> {
    const theirDigest = (): Promise<string> => this.#reporter.wholeDigestOf(identity);
    const media =
      this.#media.get(identity) ??
      this.#reporter.parcelOf(identity).then((parcel) => {
        // The sender withdraws a parcel that no open job needs, and may post it again.
        if (!parcel) this.#media.delete(identity);
        return this.place.access.open(identity, unpack(parcel), theirDigest, this.#ending.signal);
      });
    this.#media.set(identity, media);
    return media;
  }
}
