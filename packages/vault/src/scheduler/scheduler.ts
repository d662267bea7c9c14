import { cancellation, describeTime, KinoraError, present, type Notifications } from '@kinora/common';
import { MemoryBudget } from '../cache/budget.js';
import type { PluginName } from '../effects/plugin-loader.js';
import { CalculationStream, type StreamOptions } from './calculation-stream.js';
import { Alarm, SYSTEM_CLOCK, type Clock } from './clock.js';
import { byDeadline, JobQueue } from './job-queue.js';
import {
  Job,
  PRIORITIES,
  type JobOutcome,
  type Priority,
  type WorkerLease,
  type JobOptions,
  type Ticket,
} from './job.js';
import { ThreadChannel, type WorkerChannel } from './worker-channel.js';
import { LoadController, type Load } from './load-controller.js';
import type { Damage, WorkerReply } from './protocol.js';
import { Trace } from './trace.js';
import { WorkForce, type Worker } from './work-force.js';
import { WorkQueue } from './work-queue.js';

type JobFunction = (input: never, context: never) => unknown;
export type InputOf<Job extends JobFunction> = Parameters<Job>[0];
type ResultOf<Job extends JobFunction> = Awaited<ReturnType<Job>>;

export interface SchedulerOptions {
  /** All the code that its workers may load. */
  readonly plugins?: readonly PluginName[];
  /** The memory limit in bytes, for all caches and decoders together. */
  readonly memory?: number;
  /** How many seconds a job may show no sign of life. */
  readonly patience?: number;
  /** A file for the timings of all jobs. */
  readonly trace?: string | undefined;
  readonly clock?: Clock;
  readonly newChannel?: () => WorkerChannel;
}

function errorIn({ error: data, systemCode }: Extract<WorkerReply, { error: unknown }>): Error {
  const error = KinoraError.fromData(data);
  return systemCode ? Object.assign(new Error(error.message, { cause: error }), { code: systemCode }) : error;
}

/**
 * Runs jobs on worker threads: by priority, then by deadline. It acts only when a job comes, falls due or ends, so it
 * costs nothing while idle. It knows jobs only by their names: `Jobs` is the table of functions that the workers have.
 */
export abstract class JobScheduler<Jobs extends Record<keyof Jobs, JobFunction>> {
  readonly plugins: readonly PluginName[];
  readonly clock: Clock;
  readonly budget: MemoryBudget;
  readonly #workForce: WorkForce;
  readonly #load: LoadController;
  readonly #trace: Trace | undefined;
  readonly #alarm: Alarm;
  readonly #notYetDue = new JobQueue(({ readyTime }) => readyTime);
  readonly #levels = PRIORITIES.map((priority) => ({
    priority,
    jobs: byDeadline(),
    streams: new WorkQueue<CalculationStream, Worker>(),
  }));
  readonly #leasedWorkers = new Map<WorkerLease, Worker>();
  readonly #openJobs = new Set<Job>();
  readonly #streams = new Set<CalculationStream>();
  readonly #damagedFiles = new Set<string>();
  #lastId = 0;
  #dispatching: 'no' | 'now' | 'again' = 'no';
  #closed = false;

  constructor(
    readonly threads: number,
    private readonly notifications: Notifications,
    { plugins = [], memory = 2e9, patience = 600, trace, clock = SYSTEM_CLOCK, newChannel }: SchedulerOptions = {},
  ) {
    this.plugins = plugins;
    this.clock = clock;
    this.budget = new MemoryBudget(memory);
    this.#trace = trace === undefined ? undefined : new Trace(trace);
    this.#load = new LoadController(threads);
    this.#alarm = new Alarm(clock, () => this.#dispatch());
    const settings = {
      threads,
      patience: 1000 * patience,
      clock,
      budget: this.budget,
      newChannel: newChannel ?? (() => new ThreadChannel(plugins)),
    };
    this.#workForce = new WorkForce(settings, () => this.#dispatch());
  }

  get load(): Load & { readonly workers: number } {
    return { ...this.#load.updateLoad(this.clock.now()), workers: this.#workForce.workers.length };
  }

  /** How many milliseconds jobs of that name have lately taken. */
  expected(name: string): number | undefined {
    return this.#load.expected(name);
  }

  /** Starts workers ahead of their first jobs, as each takes a moment to load. */
  warmUp(count: number): void {
    for (let workerCount = this.#poolWorkers().length; workerCount < Math.min(count, this.threads); workerCount++)
      this.#workForce.addWorker('pool');
  }

  /**
   * Leases a worker outside the pool, to which all jobs with this lease go. Once there is a picture worker for each
   * thread, further leases share them. All sound leases share one worker.
   */
  leaseWorker(role: 'picture' | 'sound'): WorkerLease {
    const [leastLeased, ...others] = this.#workForce.workers
      .filter((worker) => worker.role === role)
      .sort((a, b) => a.leaseCount - b.leaseCount);
    const mustShare = role === 'sound' || others.length + 1 >= this.threads;
    const worker =
      leastLeased && (leastLeased.leaseCount === 0 || mustShare) ? leastLeased : this.#workForce.addWorker(role);
    const lease: WorkerLease = {
      id: ++this.#lastId,
      [Symbol.dispose]: () => {
        void this.submitLeaseEnd(lease).outcome.then(() => {
          if (this.#leasedWorkers.delete(lease)) worker.leaseCount--;
          this.#workForce.markIdle(worker);
        });
      },
    };
    worker.leaseCount++;
    this.#leasedWorkers.set(lease, worker);
    return lease;
  }

  /** Submits the job with which a worker frees what it kept for a lease. */
  protected abstract submitLeaseEnd(lease: WorkerLease): Ticket;

  submit<Kind extends keyof Jobs & string>(
    kind: Kind,
    input: InputOf<Jobs[Kind]>,
    { after = [], ...options }: JobOptions = {},
  ): Ticket<ResultOf<Jobs[Kind]>> {
    const job = new Job(++this.#lastId, kind, () => input, options, this.#onEnd);
    const prerequisites = after.filter((ticket) => ticket instanceof Job);
    this.#openJobs.add(job);
    for (const prerequisite of prerequisites) {
      if (prerequisite.ended) continue;
      prerequisite.successors.push(job);
      job.unmetPrerequisites++;
    }
    if (this.#closed || prerequisites.some(({ ended }) => ended && ended !== 'done')) job.supersede();
    else if (job.unmetPrerequisites === 0) this.#enqueue(job);
    this.#dispatch();
    return job as Ticket<ResultOf<Jobs[Kind]>>;
  }

  async run<Kind extends keyof Jobs & string>(
    kind: Kind,
    input: InputOf<Jobs[Kind]>,
    options?: StreamOptions,
  ): Promise<ResultOf<Jobs[Kind]>> {
    return (await this.stream(kind, 1, () => input, options))[0] as ResultOf<Jobs[Kind]>;
  }

  /** Runs `count` jobs as a calculation stream. */
  async stream<Kind extends keyof Jobs & string>(
    kind: Kind,
    count: number,
    inputOf: (index: number) => InputOf<Jobs[Kind]>,
    options: StreamOptions = {},
  ): Promise<ResultOf<Jobs[Kind]>[]> {
    options.signal?.throwIfAborted();
    if (this.#closed) throw cancellation();
    if (count === 0) return [];
    const { streams } = this.#level(options.priority ?? 'export');
    const stream: CalculationStream = new CalculationStream(kind, count, inputOf, options, () => streams.drop(stream));
    this.#streams.add(stream);
    streams.add(stream, count, options.consecutive ?? false);
    this.#dispatch();
    return (await stream.results.finally(() => this.#streams.delete(stream))) as ResultOf<Jobs[Kind]>[];
  }

  /** Cancels what is running, and ends the workers. */
  async close(): Promise<void> {
    if (this.#closed) return;
    this.#closed = true;
    for (const stream of this.#streams) stream.fail(cancellation());
    for (const job of this.#openJobs) job.supersede();
    await Promise.all([...this.#openJobs].map(({ outcome }) => outcome));
    this.#alarm.stop();
    await this.#workForce.close();
    this.#trace?.[Symbol.dispose]();
  }

  #poolWorkers(): Worker[] {
    return this.#workForce.workers.filter(({ role }) => role === 'pool');
  }

  #level(priority: Priority): { jobs: JobQueue; streams: WorkQueue<CalculationStream, Worker> } {
    const rank = PRIORITIES.indexOf(priority);
    return present(this.#levels[rank]);
  }

  /** Queues a job whose prerequisites are done: by its start time if that is still to come, or else for a worker. */
  #enqueue(job: Job, now = this.clock.now()): void {
    const { start = now, lease } = job.options;
    job.readyTime ||= Math.max(start, now);
    const queue =
      start > now ? this.#notYetDue : lease ? this.#leasedWorkers.get(lease)?.queue : this.#level(job.priority).jobs;
    if (queue) queue.add(job);
    else job.supersede();
  }

  readonly #onEnd = (job: Job, { state }: JobOutcome): void => {
    this.#openJobs.delete(job);
    if (state === 'expired' || state === 'superseded') this.#trace?.recordSkipped(job, state, this.clock.now());
    // A failure is passed on through a list and not by recursion, as a chain of prerequisites can be long.
    const successors = job.successors.splice(0);
    for (const successor of successors) {
      if (state === 'done') {
        if (--successor.unmetPrerequisites === 0) this.#enqueue(successor);
      } else {
        for (const further of successor.successors.splice(0)) successors.push(further);
        successor.supersede();
      }
    }
    // The alarm's timer would keep the process alive for nothing.
    if (this.#openJobs.size === 0) this.#alarm.stop();
  };

  /** Starts every job that can start now. Ending a job can call this again, which then only asks for another pass. */
  #dispatch(): void {
    if (this.#dispatching !== 'no') {
      this.#dispatching = 'again';
      return;
    }
    do {
      this.#dispatching = 'now';
      const now = this.clock.now();
      while ((this.#notYetDue.peek()?.readyTime ?? Infinity) <= now)
        this.#enqueue(present(this.#notYetDue.take()), now);
      for (const worker of this.#workForce.workers)
        if (worker.isFree && this.#dropLateJobs(worker.queue, now)) this.#start(worker, present(worker.queue.take()));
      for (const { priority } of this.#levels) this.#startPoolJobs(priority, now);
      this.#alarm.setFor(this.#notYetDue.peek()?.readyTime ?? Infinity);
    } while ((this.#dispatching as string) === 'again');
    this.#dispatching = 'no';
  }

  /** Expires the jobs at the front of a queue that cannot be on time, and gives the first that can. */
  #dropLateJobs(queue: JobQueue, now: number): Job | undefined {
    for (let job; (job = queue.peek());) {
      if (!this.#load.isHopeless(job, now)) return job;
      job.end({ state: 'expired' });
    }
    return undefined;
  }

  /**
   * Starts the pool's jobs of one priority, and adds workers if needed. Less urgent jobs do not count against the
   * threads, as they are held while these run.
   */
  #startPoolJobs(priority: Priority, now: number): void {
    const { jobs, streams } = this.#level(priority);
    for (let job; ((job = this.#dropLateJobs(jobs, now)) ?? !streams.isEmpty) && !this.#closed;) {
      const freeThreads = this.threads - this.#workForce.countRunningFrom(priority);
      if (freeThreads <= 0) return;
      const pool = this.#poolWorkers();
      // The worker that worked last has the warmest caches, and lets the others retire.
      const [worker] = pool.filter(({ isFree }) => isFree).sort((a, b) => b.lastActiveTime - a.lastActiveTime);
      if (worker) {
        this.#start(worker, jobs.take() ?? this.#jobFrom(present(streams.take(worker)), now));
        continue;
      }
      const startingCount = pool.filter(({ ready }) => !ready).length;
      const wanted = !job || freeThreads === this.threads || this.#load.wantsWorker(job, jobs.length, now);
      const needed = wanted ? Math.min(freeThreads, jobs.length + streams.length) : 0;
      for (let count = startingCount; count < needed; count++) this.#workForce.addWorker('pool');
      return;
    }
  }

  #jobFrom({ stream, index }: { stream: CalculationStream; index: number }, now: number): Job {
    const job = new Job(
      ++this.#lastId,
      stream.kind,
      () => stream.inputOf(index),
      stream.options,
      (endedJob, outcome) => {
        this.#onEnd(endedJob, outcome);
        stream.noteEnded(endedJob, index, outcome);
      },
    );
    job.readyTime = now;
    this.#openJobs.add(job);
    stream.noteStarted(job);
    return job;
  }

  #start(worker: Worker, job: Job): void {
    let input: unknown;
    try {
      input = job.input?.();
    } catch (error) {
      job.end({ state: 'failed', error });
      this.#dispatch();
      return;
    }
    const startTime = this.clock.now();
    let stopped = false;
    job.interrupt = () => {
      stopped = true;
      worker.channel.cancel();
    };
    this.#load.noteStarted(job, startTime);
    const finish = (reply: WorkerReply | { lost: unknown }): void => {
      const now = this.clock.now();
      const outcome: JobOutcome =
        'result' in reply
          ? { state: 'done', result: reply.result, milliseconds: now - startTime, damage: reply.damage }
          : 'lost' in reply || !stopped
            ? { state: 'failed', error: 'lost' in reply ? reply.lost : errorIn(reply) }
            : { state: 'superseded' };
      this.#load.noteStopped(job, now, outcome.state === 'done' ? now - startTime : undefined);
      this.#trace?.recordRun(job, worker, startTime, now, {
        state: outcome.state,
        ...('decoded' in reply && { decoded: reply.decoded }),
      });
      if (outcome.state === 'done') for (const damage of outcome.damage) this.warnOfDamage(damage);
      job.end(outcome);
      this.#dispatch();
    };
    this.#workForce.run(worker, job, input).then(finish, (lost: unknown) => finish({ lost }));
  }

  /** A render calls this as it starts, so that it warns of damage that an earlier one has warned of too. */
  forgetDamage(): void {
    this.#damagedFiles.clear();
  }

  /** Warns the user of damage, once for each file. */
  warnOfDamage({ file, time, readBy }: Damage): void {
    if (this.#damagedFiles.has(file)) return;
    this.#damagedFiles.add(file);
    const text =
      readBy === undefined
        ? `${file} is damaged near ${describeTime(time)}; Kinora used what could be decoded`
        : `${readBy} reads ${file} while it renders, so its work is not cached; have it read that as it loads`;
    this.notifications.message({ severity: 'warning', text });
  }
}
