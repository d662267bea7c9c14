import { cancellation } from '@kinora/common';
import type { JobOutcome, Job, JobOptions } from './job.js';

export interface StreamOptions extends Pick<JobOptions, 'priority' | 'onAdvance'> {
  readonly signal?: AbortSignal | undefined;
  /** Each job goes on where the one before it ends, so it is best run by the same worker. */
  readonly consecutive?: boolean;
  /** This is called with the number of each job that has succeeded, and whether its sources were free of damage. */
  readonly onDone?: (index: number, clean: boolean) => void;
}

/**
 * A numbered series of jobs of one kind, each made only when a worker is free for it. The first failure ends them all.
 */
export class CalculationStream {
  /** This settles when none of the jobs is running any more, so that the caller can then clean up after them. */
  readonly results: Promise<unknown[]>;
  readonly #running = new Set<Job>();
  readonly #results: unknown[] = [];
  #failure: { reason: unknown } | undefined;
  #settle!: () => void;

  constructor(
    readonly kind: string,
    private unstarted: number,
    readonly inputOf: (index: number) => unknown,
    readonly options: StreamOptions,
    private readonly onFailure: () => void,
  ) {
    const { signal } = options;
    const abort = (): void => this.fail(signal?.reason);
    signal?.addEventListener('abort', abort);
    this.results = new Promise<void>((resolve) => (this.#settle = resolve)).then(() => {
      signal?.removeEventListener('abort', abort);
      if (this.#failure) throw this.#failure.reason;
      return this.#results;
    });
  }

  noteStarted(job: Job): void {
    this.unstarted--;
    this.#running.add(job);
  }

  noteEnded(job: Job, index: number, outcome: JobOutcome): void {
    this.#running.delete(job);
    try {
      if (outcome.state !== 'done') throw outcome.state === 'failed' ? outcome.error : cancellation();
      this.#results[index] = outcome.result;
      this.options.onDone?.(index, outcome.damage.length === 0);
    } catch (thrown) {
      this.fail(thrown);
    }
    if (this.#running.size + this.unstarted === 0) this.#settle();
  }

  fail(reason: unknown): void {
    this.#failure ??= { reason };
    this.unstarted = 0;
    this.onFailure();
    for (const job of this.#running) job.supersede();
    if (this.#running.size === 0) this.#settle();
  }
}
