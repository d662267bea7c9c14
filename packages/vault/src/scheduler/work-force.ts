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
  /** The jobs of its seats. */
  readonly queue = byDeadline();
  seats = 0;
  ready = false;
  held = false;
  job: Job | undefined;
  /** When it last showed a sign of life, or became idle. */
  since = 0;
  pulse = 0;
  /** Ends the wait for its job. */
  abandon: ((error: KinoraError) => void) | undefined;

  constructor(
    readonly id: number,
    readonly role: Role,
    public lane: WorkerChannel,
  ) {}

  get isFree(): boolean {
    return this.ready && !this.job;
  }
}

export interface Conditions {
  readonly threads: number;
  /** How many milliseconds a job may show no sign of life. */
  readonly patience: number;
  readonly clock: Clock;
  readonly budget: MemoryBudget;
  readonly newLane: () => WorkerChannel;
}

const rank = (priority: Priority): number => PRIORITIES.indexOf(priority);

/** Starts, watches, replaces and retires the workers. */
export class WorkForce {
  workers: Worker[] = [];
  readonly #watch: Alarm;
  readonly #leaving = new Set<Promise<void>>();
  #count = 0;

  constructor(
    private readonly conditions: Conditions,
    private readonly onReady: () => void,
  ) {
    this.#watch = new Alarm(conditions.clock, () => this.#look(), true);
  }

  hire(role: Role): Worker {
    const worker = new Worker(++this.#count, role, this.conditions.newLane());
    this.workers.push(worker);
    this.#await(worker);
    return worker;
  }

  /** How many jobs of the pool run that are at least so urgent. */
  runningDownTo(priority: Priority): number {
    let count = 0;
    for (const { role, job } of this.workers)
      if (role === 'pool' && job && rank(job.priority) <= rank(priority)) count++;
    return count;
  }

  /** Rejects if the worker hangs or dies, which then has a new thread. */
  async run(worker: Worker, job: Job, input: unknown): Promise<WorkerReply> {
    const { clock, budget } = this.conditions;
    const { lane } = worker;
    Object.assign(worker, { job, held: false, since: clock.now(), pulse: lane.pulse });
    this.#watch.setFor(clock.now() + this.#patienceWith(job) / 2);
    const keepers = this.workers.filter((one) =>
      one.role === 'pool' ? one.job : one.role === 'picture' && one.seats > 0,
    );
    try {
      const outcome = await new Promise<WorkerReply>((resolve, reject) => {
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
        lane
          .run({ kind: job.kind, input, allowance: budget.shareOf(Math.max(1, keepers.length)) }, job.terms.onAdvance)
          .then(resolve, lost);
        this.#giveWay();
      });
      if ('bytes' in outcome) budget.note(worker, outcome.bytes);
      return outcome;
    } catch (thrown) {
      // One that is stuck in native code never ends, so nothing waits for it.
      lane.close(true).catch(() => undefined);
      budget.note(worker, 0);
      worker.lane = this.conditions.newLane();
      this.#await(worker);
      throw thrown;
    } finally {
      Object.assign(worker, { job: undefined, abandon: undefined });
      this.rest(worker);
      this.#giveWay();
    }
  }

  /** Starts the time after which a worker that has neither a job nor a seat retires. */
  rest(worker: Worker): void {
    if (worker.job) return;
    worker.since = this.conditions.clock.now();
    if (worker.seats === 0) this.#watch.setFor(worker.since + RETIRE_AFTER_MS);
  }

  async close(): Promise<void> {
    this.#watch.stop();
    for (const worker of this.workers) this.#retire(worker);
    await Promise.all(this.#leaving);
  }

  #await(worker: Worker): void {
    worker.ready = false;
    void worker.lane.ready.then(() => {
      worker.ready = true;
      this.rest(worker);
      this.onReady();
    });
  }

  /** With more jobs than threads, the least urgent ones wait where they are. */
  #giveWay(): void {
    const { threads, clock } = this.conditions;
    // Holding takes effect only between frames, and a viewer's timers must not wait so long for a core.
    const playing = this.workers.some(({ role, job }) => role !== 'pool' && job?.priority === 'playback');
    let places = threads;
    let urgent = false;
    for (const priority of PRIORITIES) {
      const running = this.workers.filter(({ job }) => job?.priority === priority);
      for (const worker of running) {
        if (playing && priority !== 'playback') worker.lane.stepBack();
        const held = places-- <= 0 && urgent;
        if (held === worker.held) continue;
        Object.assign(worker, { held, since: clock.now() });
        worker.lane.hold(held);
      }
      urgent ||= running.length > 0;
    }
  }

  #patienceWith({ priority }: Job): number {
    return Math.min(this.conditions.patience, priority === 'playback' ? PLAYBACK_PATIENCE_MS : Infinity);
  }

  #look(): void {
    const now = this.conditions.clock.now();
    for (const worker of this.workers) {
      const { job, lane } = worker;
      if (job) {
        const patience = this.#patienceWith(job);
        if (worker.held || lane.pulse !== worker.pulse) Object.assign(worker, { since: now, pulse: lane.pulse });
        const message = `a job (${job.kind}) hung for ${patience / 1000} s, and was stopped`;
        if (now - worker.since >= patience) worker.abandon?.(new KinoraError('external', 'job-hung', message));
        else this.#watch.setFor(Math.min(worker.since + patience, now + patience / 2));
      } else if (worker.seats === 0 && worker.ready) {
        if (now - worker.since >= RETIRE_AFTER_MS) this.#retire(worker);
        else this.#watch.setFor(worker.since + RETIRE_AFTER_MS);
      }
    }
  }

  #retire(worker: Worker): void {
    this.workers = this.workers.filter((other) => other !== worker);
    this.conditions.budget.note(worker, 0);
    const leaving = worker.lane.close().finally(() => this.#leaving.delete(leaving));
    this.#leaving.add(leaving);
  }
}
