import { cancellation, describeTime, KinoraError, present, type Notifications } from '@kinora/common';
import type { PluginName } from '../effects/plugin-loader.js';
import type { JobInput, JobKind, JobResult } from '../jobs/catalog.js';
import { Lane } from './lane.js';
import type { Damage } from './protocol.js';
import { WorkQueue } from './work-queue.js';

export interface JobOptions {
  readonly signal?: AbortSignal;
  /** Each job goes on where the one before it ends, so it is best run by the same worker. */
  readonly consecutive?: boolean;
  /** Called as a job gets on, with how much more is done in the job's own unit. */
  readonly onAdvance?: (amount: number) => void;
  /** Called with the number of each job that has succeeded, and whether its sources were free of damage. */
  readonly onDone?: (index: number, clean: boolean) => void;
}

/** A calculation stream: a numbered series of jobs of one kind. */
interface Stream {
  readonly kind: JobKind;
  readonly inputOf: (index: number) => unknown;
  readonly options: JobOptions;
  readonly cancelled: Int32Array;
  readonly results: unknown[];
  /** Jobs not yet finished, counting only those still to be run. */
  waiting: number;
  running: number;
  failure?: { reason: unknown };
  readonly settle: () => void;
}

/** Runs jobs on worker threads, which it starts as they are needed. */
export class Scheduler {
  readonly #queue = new WorkQueue<Stream, Lane>();
  readonly #lanes: Lane[] = [];
  readonly #idle: Lane[] = [];
  readonly #streams = new Map<Stream, Promise<unknown>>();
  readonly #damaged = new Set<string>();
  #closed = false;

  constructor(
    readonly threads: number,
    private readonly notifications: Notifications,
    /** All the code that its workers may load. */
    readonly plugins: readonly PluginName[] = [],
  ) {}

  /** Starts workers ahead of their first jobs, as each takes a moment to load. */
  warmUp(count: number): void {
    while (this.#lanes.length < Math.min(count, this.threads)) {
      const lane = new Lane(this.plugins);
      this.#lanes.push(lane);
      this.#idle.unshift(lane);
    }
  }

  async run<Kind extends JobKind>(kind: Kind, input: JobInput<Kind>, options?: JobOptions): Promise<JobResult<Kind>> {
    return (await this.stream(kind, 1, () => input, options))[0] as JobResult<Kind>;
  }

  /**
   * Runs `count` jobs, asking for each one's input only when its turn comes. The first failure cancels the rest.
   * The promise settles when none of them is running any more, so the caller can then clean up after them.
   */
  async stream<Kind extends JobKind>(
    kind: Kind,
    count: number,
    inputOf: (index: number) => JobInput<Kind>,
    options: JobOptions = {},
  ): Promise<JobResult<Kind>[]> {
    options.signal?.throwIfAborted();
    if (this.#closed) throw cancellation();
    if (count === 0) return [];
    let settle = (): void => undefined;
    const settled = new Promise<void>((resolve) => (settle = resolve));
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    const stream: Stream = { kind, inputOf, options, cancelled, results: [], waiting: count, running: 0, settle };
    const abort = (): void => this.#fail(stream, options.signal?.reason);

    options.signal?.addEventListener('abort', abort);
    this.#streams.set(stream, settled);
    this.#queue.add(stream, count, options.consecutive ?? false);
    this.#dispatch();
    await settled;
    this.#streams.delete(stream);
    options.signal?.removeEventListener('abort', abort);
    if (stream.failure) throw stream.failure.reason;
    return stream.results as JobResult<Kind>[];
  }

  /** Cancels what is running, and ends the workers. */
  async close(): Promise<void> {
    this.#closed = true;
    for (const stream of this.#streams.keys()) this.#fail(stream, cancellation());
    await Promise.all(this.#streams.values());
    await Promise.all(this.#lanes.splice(0).map((lane) => lane.close()));
  }

  #dispatch(): void {
    while (!this.#queue.isEmpty) {
      if (this.#idle.length === 0) this.warmUp(this.#lanes.length + 1);
      const lane = this.#idle.pop();
      if (!lane) return;
      const { stream, index } = present(this.#queue.take(lane));
      void this.#work(lane, stream, index);
    }
  }

  async #work(lane: Lane, stream: Stream, index: number): Promise<void> {
    const { kind, cancelled, options } = stream;
    stream.waiting--;
    stream.running++;
    try {
      const outcome = await lane.run({ kind, input: stream.inputOf(index), cancelled }, options.onAdvance);
      if ('error' in outcome) {
        const error = KinoraError.fromData(outcome.error);
        throw outcome.systemCode
          ? Object.assign(new Error(error.message, { cause: error }), { code: outcome.systemCode })
          : error;
      }
      stream.results[index] = outcome.result;
      outcome.damage.forEach((damage) => this.#warn(damage));
      options.onDone?.(index, outcome.damage.length === 0);
    } catch (thrown) {
      this.#fail(stream, thrown);
    }
    if (--stream.running + stream.waiting === 0) stream.settle();
    this.#idle.push(lane);
    this.#dispatch();
  }

  #fail(stream: Stream, reason: unknown): void {
    stream.failure ??= { reason };
    Atomics.store(stream.cancelled, 0, 1);
    this.#queue.drop(stream);
    stream.waiting = 0;
    if (stream.running === 0) stream.settle();
  }

  #warn({ file, time }: Damage): void {
    if (this.#damaged.has(file)) return;
    this.#damaged.add(file);
    const text = `${file} is damaged near ${describeTime(time)}; Kinora used what could be decoded`;
    this.notifications.message({ severity: 'warning', text });
  }
}
