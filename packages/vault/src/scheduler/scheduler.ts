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
  /** In bytes, for all caches and decoders together. */
  readonly memory?: number;
  /** How many seconds a job may show no sign of life. */
  readonly patience?: number;
  /** A file for the timings of all jobs. */
  readonly trace?: string | undefined;
  readonly clock?: Clock;
  readonly newLane?: () => WorkerChannel;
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
  readonly #force: WorkForce;
  readonly #load: LoadController;
  readonly #trace: Trace | undefined;
  readonly #alarm: Alarm;
  readonly #early = new JobQueue(({ due }) => due);
  readonly #levels = PRIORITIES.map((priority) => ({
    priority,
    jobs: byDeadline(),
    streams: new WorkQueue<CalculationStream, Worker>(),
  }));
  readonly #seats = new Map<WorkerLease, Worker>();
  readonly #open = new Set<Job>();
  readonly #streams = new Set<CalculationStream>();
  readonly #damaged = new Set<string>();
  #count = 0;
  #dispatching: 'no' | 'now' | 'again' = 'no';
  #closed = false;

  constructor(
    readonly threads: number,
    private readonly notifications: Notifications,
    { plugins = [], memory = 2e9, patience = 600, trace, clock = SYSTEM_CLOCK, newLane }: SchedulerOptions = {},
  ) {
    this.plugins = plugins;
    this.clock = clock;
    this.budget = new MemoryBudget(memory);
    this.#trace = trace === undefined ? undefined : new Trace(trace);
    this.#load = new LoadController(threads);
    this.#alarm = new Alarm(clock, () => this.#dispatch());
    const conditions = {
      threads,
      patience: 1000 * patience,
      clock,
      budget: this.budget,
      newLane: newLane ?? (() => new ThreadChannel(plugins)),
    };
    this.#force = new WorkForce(conditions, () => this.#dispatch());
  }

  get load(): Load & { readonly workers: number } {
    return { ...this.#load.at(this.clock.now()), workers: this.#force.workers.length };
  }

  /** How many milliseconds jobs of that name have lately taken. */
  expected(name: string): number | undefined {
    return this.#load.expected(name);
  }

  /** Starts workers ahead of their first jobs, as each takes a moment to load. */
  warmUp(count: number): void {
    for (let hired = this.#pool().length; hired < Math.min(count, this.threads); hired++) this.#force.hire('pool');
  }

  /** Its jobs all go to one worker, which takes none of the pool's. Seats share workers once there is one for each thread. */
  seat(role: 'picture' | 'sound'): WorkerLease {
    const [least, ...others] = this.#force.workers.filter((one) => one.role === role).sort((a, b) => a.seats - b.seats);
    const full = role === 'sound' || others.length + 1 >= this.threads;
    const worker = least && (least.seats === 0 || full) ? least : this.#force.hire(role);
    const seat: WorkerLease = {
      id: ++this.#count,
      [Symbol.dispose]: () => {
        void this.vacate(seat).fate.then(() => {
          if (this.#seats.delete(seat)) worker.seats--;
          this.#force.rest(worker);
        });
      },
    };
    worker.seats++;
    this.#seats.set(seat, worker);
    return seat;
  }

  /** Submits the job with which a seat's worker frees what it kept for that seat. */
  protected abstract vacate(seat: WorkerLease): Ticket;

  submit<Kind extends keyof Jobs & string>(
    kind: Kind,
    input: InputOf<Jobs[Kind]>,
    { after = [], ...terms }: JobOptions = {},
  ): Ticket<ResultOf<Jobs[Kind]>> {
    const job = new Job(++this.#count, kind, () => input, terms, this.#onEnd);
    const before = after.filter((ticket) => ticket instanceof Job);
    this.#open.add(job);
    for (const other of before) if (!other.ended) job.unmet += Number(other.successors.push(job) > 0);
    if (this.#closed || before.some(({ ended }) => ended && ended !== 'done')) job.supersede();
    else if (job.unmet === 0) this.#post(job);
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
    for (const job of this.#open) job.supersede();
    await Promise.all([...this.#open].map(({ fate }) => fate));
    this.#alarm.stop();
    await this.#force.close();
    this.#trace?.[Symbol.dispose]();
  }

  #pool(): Worker[] {
    return this.#force.workers.filter(({ role }) => role === 'pool');
  }

  #level(priority: Priority): { jobs: JobQueue; streams: WorkQueue<CalculationStream, Worker> } {
    return present(this.#levels[PRIORITIES.indexOf(priority)]);
  }

  /** For a job whose prerequisites are done. */
  #post(job: Job, now = this.clock.now()): void {
    const { start = now, seat } = job.terms;
    job.due ||= Math.max(start, now);
    const queue = start > now ? this.#early : seat ? this.#seats.get(seat)?.queue : this.#level(job.priority).jobs;
    if (queue) queue.add(job);
    else job.supersede();
  }

  readonly #onEnd = (job: Job, { state }: JobOutcome): void => {
    this.#open.delete(job);
    if (state === 'expired' || state === 'superseded') this.#trace?.passedOver(job, state, this.clock.now());
    // A list and no recursion, as a chain of prerequisites can be long.
    const successors = job.successors.splice(0);
    for (const next of successors) {
      if (state === 'done') {
        if (--next.unmet === 0) this.#post(next);
      } else {
        for (const further of next.successors.splice(0)) successors.push(further);
        next.supersede();
      }
    }
    // Its timer would keep the process alive for nothing.
    if (this.#open.size === 0) this.#alarm.stop();
  };

  #dispatch(): void {
    if (this.#dispatching !== 'no') {
      this.#dispatching = 'again';
      return;
    }
    do {
      this.#dispatching = 'now';
      const now = this.clock.now();
      while ((this.#early.peek()?.due ?? Infinity) <= now) this.#post(present(this.#early.take()), now);
      for (const worker of this.#force.workers)
        if (worker.isFree && this.#next(worker.queue, now)) this.#start(worker, present(worker.queue.take()));
      for (const { priority } of this.#levels) this.#serve(priority, now);
      this.#alarm.setFor(this.#early.peek()?.due ?? Infinity);
    } while ((this.#dispatching as string) === 'again');
    this.#dispatching = 'no';
  }

  /** The first job of a queue that can still be on time. */
  #next(queue: JobQueue, now: number): Job | undefined {
    for (let job; (job = queue.peek());) {
      if (!this.#load.isHopeless(job, now)) return job;
      job.end({ state: 'expired' });
    }
    return undefined;
  }

  /** Less urgent jobs take no thread away from these, as they are held while these run. */
  #serve(priority: Priority, now: number): void {
    const { jobs, streams } = this.#level(priority);
    for (let job; ((job = this.#next(jobs, now)) ?? !streams.isEmpty) && !this.#closed;) {
      const room = this.threads - this.#force.runningDownTo(priority);
      if (room <= 0) return;
      const pool = this.#pool();
      // The one that worked last has the warmest caches, and lets the others retire.
      const [worker] = pool.filter(({ isFree }) => isFree).sort((a, b) => b.since - a.since);
      if (worker) {
        this.#start(worker, jobs.take() ?? this.#jobFrom(present(streams.take(worker)), now));
        continue;
      }
      const coming = pool.filter(({ ready }) => !ready).length;
      const wanted = !job || room === this.threads || this.#load.wantsWorker(job, jobs.length, now);
      for (let hired = coming; wanted && hired < Math.min(room, jobs.length + streams.length); hired++)
        this.#force.hire('pool');
      return;
    }
  }

  #jobFrom({ stream, index }: { stream: CalculationStream; index: number }, now: number): Job {
    const job = new Job(
      ++this.#count,
      stream.kind,
      () => stream.inputOf(index),
      stream.options,
      (own, fate) => {
        this.#onEnd(own, fate);
        stream.ended(own, index, fate);
      },
    );
    job.due = now;
    this.#open.add(job);
    stream.began(job);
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
    const started = this.clock.now();
    const { lane } = worker;
    let stopped = false;
    job.interrupt = () => {
      stopped = true;
      lane.cancel();
    };
    this.#load.started(job, started);
    const finish = (outcome: WorkerReply | { lost: unknown }): void => {
      const now = this.clock.now();
      const fate: JobOutcome =
        'result' in outcome
          ? { state: 'done', result: outcome.result, milliseconds: now - started, damage: outcome.damage }
          : 'lost' in outcome || !stopped
            ? { state: 'failed', error: 'lost' in outcome ? outcome.lost : errorIn(outcome) }
            : { state: 'superseded' };
      this.#load.stopped(job, now, fate.state === 'done' ? now - started : undefined);
      this.#trace?.ran(job, worker, started, now, {
        state: fate.state,
        ...('decoded' in outcome && { decoded: outcome.decoded }),
      });
      if (fate.state === 'done') for (const damage of fate.damage) this.warnOf(damage);
      job.end(fate);
      this.#dispatch();
    };
    this.#force.run(worker, job, input).then(finish, (lost: unknown) => finish({ lost }));
  }

  /** Once for each file. */
  warnOf({ file, time }: Damage): void {
    if (this.#damaged.has(file)) return;
    this.#damaged.add(file);
    const text = `${file} is damaged near ${describeTime(time)}; Kinora used what could be decoded`;
    this.notifications.message({ severity: 'warning', text });
  }
}
