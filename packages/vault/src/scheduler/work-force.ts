import { KinoraError, messageOf } from '@kinora/common';
import type { MemoryBudget } from '../cache/budget.js';
import { Alarm, type Clock } from './clock.js';
import { byDeadline } from './job-queue.js';
import { PRIORITIES, type Job, type Priority } from './job.js';
import type { WorkerChannel } from './worker-channel.js';
import type { WorkerReply } from './protocol.js';

const RETIRE_AFTER_MS = 30_000;
/** A viewer cannot wait as long as an export, whose encoder may take minutes over its last frames. */
const PLAYBACK_PATIENCE_MS = 20_000;

/** Sound has a worker of its own, so that it never waits behind a picture. */
export type Role = 'pool' | 'picture' | 'sound';

export class Worker {
  /** The waiting jobs of this worker's leases. */
  readonly queue = byDeadline();
  leaseCount = 0;
  ready = false;
  held = false;
  job: Job | undefined;
  /** The time at which the worker last showed a sign of life, or became idle. */
  lastActiveTime = 0;
  pulse = 0;
  /** Stops waiting for the worker's job, and fails that job. */
  abandon: ((error: KinoraError) => void) | undefined;

  constructor(
    readonly id: number,
    readonly role: Role,
    public channel: WorkerChannel,
  ) {}

  get isFree(): boolean {
    return this.ready && !this.job;
  }
}

export interface WorkForceSettings {
  readonly threads: number;
  /** How many milliseconds a job may show no sign of life. */
  readonly patience: number;
  readonly clock: Clock;
  readonly budget: MemoryBudget;
  readonly newChannel: () => WorkerChannel;
}

const rank = (priority: Priority): number => PRIORITIES.indexOf(priority);

/** Starts, watches, replaces and retires the workers. */
export class WorkForce {
  workers: Worker[] = [];
  readonly #watchdog: Alarm;
  readonly #closing = new Set<Promise<void>>();
  #lastId = 0;

  constructor(
    private readonly settings: WorkForceSettings,
    private readonly onReady: () => void,
  ) {
    this.#watchdog = new Alarm(settings.clock, () => this.#checkWorkers(), true);
  }

  addWorker(role: Role): Worker {
    const worker = new Worker(++this.#lastId, role, this.settings.newChannel());
    this.workers.push(worker);
    this.#waitUntilReady(worker);
    return worker;
  }

  /** Counts the running jobs of the pool that have this priority or a more urgent one. */
  countRunningFrom(priority: Priority): number {
    let count = 0;
    for (const { role, job } of this.workers)
      if (role === 'pool' && job && rank(job.priority) <= rank(priority)) count++;
    return count;
  }

  /**
   * Runs a job on a worker. If the worker hangs or dies, this rejects, and the worker gets a new thread. It also gets
   * one if it holds outdated code of a plug-in, and the job then runs there.
   */
  async run(worker: Worker, job: Job, input: unknown): Promise<WorkerReply> {
    const { clock, budget } = this.settings;
    Object.assign(worker, { job, held: false, lastActiveTime: clock.now(), pulse: worker.channel.pulse });
    this.#watchdog.setFor(clock.now() + this.#patienceWith(job) / 2);
    // The workers that hold pictures share the memory budget.
    const pictureHolders = this.workers.filter((other) =>
      other.role === 'pool' ? other.job : other.role === 'picture' && other.leaseCount > 0,
    );
    try {
      const attempt = (): Promise<WorkerReply> =>
        new Promise((resolve, reject) => {
          worker.abandon = reject;
          const lost = (thrown: unknown): void =>
            reject(
              new KinoraError(
                'external',
                'worker-lost',
                `a job (${job.kind}) took its worker down: ${messageOf(thrown)}`,
                thrown,
              ),
            );
          worker.channel
            .run(
              { kind: job.kind, input, allowance: budget.shareOf(Math.max(1, pictureHolders.length)) },
              job.options.onAdvance,
            )
            .then(resolve, lost);
          this.#holdLessUrgent();
        });
      let reply = await attempt();
      if ('error' in reply && reply.error.code === 'stale-worker') {
        this.#closeChannel(worker.channel);
        Object.assign(worker, { channel: this.settings.newChannel(), held: false });
        reply = await attempt();
      }
      if ('bytes' in reply) budget.note(worker, reply.bytes);
      return reply;
    } catch (thrown) {
      // A thread that is stuck in native code never ends, so nothing waits for it.
      worker.channel.close(true).catch(() => undefined);
      budget.note(worker, 0);
      worker.channel = this.settings.newChannel();
      this.#waitUntilReady(worker);
      throw thrown;
    } finally {
      Object.assign(worker, { job: undefined, abandon: undefined });
      this.markIdle(worker);
      this.#holdLessUrgent();
    }
  }

  /** Starts the time after which a worker that has neither a job nor a lease retires. */
  markIdle(worker: Worker): void {
    if (worker.job) return;
    worker.lastActiveTime = this.settings.clock.now();
    if (worker.leaseCount === 0) this.#watchdog.setFor(worker.lastActiveTime + RETIRE_AFTER_MS);
  }

  async close(): Promise<void> {
    this.#watchdog.stop();
    for (const worker of this.workers) this.#retire(worker);
    await Promise.all(this.#closing);
  }

  #waitUntilReady(worker: Worker): void {
    worker.ready = false;
    void worker.channel.ready.then(() => {
      worker.ready = true;
      this.markIdle(worker);
      this.onReady();
    });
  }

  /** With more jobs than threads, the least urgent ones wait where they are. */
  #holdLessUrgent(): void {
    const { threads, clock } = this.settings;
    // Holding takes effect only between frames, and a viewer's timers must not wait so long for a core.
    const playing = this.workers.some(({ role, job }) => role !== 'pool' && job?.priority === 'playback');
    let freeThreads = threads;
    let hasMoreUrgent = false;
    for (const priority of PRIORITIES) {
      const running = this.workers.filter(({ job }) => job?.priority === priority);
      for (const worker of running) {
        if (playing && priority !== 'playback') worker.channel.lowerPriority();
        const held = freeThreads-- <= 0 && hasMoreUrgent;
        if (held === worker.held) continue;
        Object.assign(worker, { held, lastActiveTime: clock.now() });
        worker.channel.hold(held);
      }
      hasMoreUrgent ||= running.length > 0;
    }
  }

  #patienceWith({ priority }: Job): number {
    return Math.min(this.settings.patience, priority === 'playback' ? PLAYBACK_PATIENCE_MS : Infinity);
  }

  /** Abandons the jobs that hang, and retires the workers that have been idle for too long. */
  #checkWorkers(): void {
    const now = this.settings.clock.now();
    for (const worker of this.workers) {
      const { job, channel } = worker;
      if (job) {
        const patience = this.#patienceWith(job);
        if (worker.held || channel.pulse !== worker.pulse)
          Object.assign(worker, { lastActiveTime: now, pulse: channel.pulse });
        const message = `a job (${job.kind}) hung for ${patience / 1000} s, and was stopped`;
        if (now - worker.lastActiveTime >= patience) worker.abandon?.(new KinoraError('external', 'job-hung', message));
        else this.#watchdog.setFor(Math.min(worker.lastActiveTime + patience, now + patience / 2));
      } else if (worker.leaseCount === 0 && worker.ready) {
        if (now - worker.lastActiveTime >= RETIRE_AFTER_MS) this.#retire(worker);
        else this.#watchdog.setFor(worker.lastActiveTime + RETIRE_AFTER_MS);
      }
    }
  }

  #retire(worker: Worker): void {
    this.workers = this.workers.filter((other) => other !== worker);
    this.settings.budget.note(worker, 0);
    this.#closeChannel(worker.channel);
  }

  #closeChannel(channel: WorkerChannel): void {
    const closing = channel.close().finally(() => this.#closing.delete(closing));
    this.#closing.add(closing);
  }
}
