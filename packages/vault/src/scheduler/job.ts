import type { Damage } from './protocol.js';

/** The priorities, with the most urgent first. */
export const PRIORITIES = ['playback', 'export', 'background'] as const;
export type Priority = (typeof PRIORITIES)[number];

/** How a job ended. One that is `expired` or `superseded` before it has begun never runs. */
export type JobOutcome<Result = unknown> =
  | {
      readonly state: 'done';
      readonly result: Result;
      readonly milliseconds: number;
      readonly damage: readonly Damage[];
    }
  | { readonly state: 'failed'; readonly error: unknown }
  | { readonly state: 'expired' | 'superseded' };

/** The caller's handle on a job that it has submitted. */
export interface Ticket<Result = unknown> {
  /** This promise never rejects, and settles only when the job is not running. */
  readonly outcome: Promise<JobOutcome<Result>>;
  supersede(): void;
}

/** A claim on one worker, for a stream whose decoders must stay where they are. */
export interface WorkerLease extends Disposable {
  readonly id: number;
}

export interface JobOptions {
  /** The default is `playback` for a job with a lease, and `export` for any other. */
  readonly priority?: Priority | undefined;
  /**
   * Both are times on the scheduler's clock. A job starts no sooner than `start`, and only if it should end by
   * `deadline`.
   */
  readonly start?: number | undefined;
  readonly deadline?: number | undefined;
  /** The job runs only when all of these are done, and not at all if one is not. */
  readonly after?: readonly Ticket[] | undefined;
  /** The job runs on the worker of this lease, and not in the pool. */
  readonly lease?: WorkerLease | undefined;
  /** Jobs of one name are expected to take about as long. The default name is the job's kind. */
  readonly name?: string | undefined;
  /** This is called as the job progresses, with how much more is done in the job's own unit. */
  readonly onAdvance?: ((amount: number) => void) | undefined;
}

/** The scheduler's record of one job, from its submission to its outcome. */
export class Job implements Ticket {
  readonly priority: Priority;
  readonly deadline: number;
  readonly name: string;
  readonly outcome: Promise<JobOutcome>;
  /** How the job ended, or undefined until it has. */
  ended: JobOutcome['state'] | undefined;
  /** The time on the scheduler's clock from which the job needs nothing but a worker. */
  readyTime = 0;
  /** Asks the job's worker to stop. This is set only while the job runs. */
  interrupt: (() => void) | undefined;
  unmetPrerequisites = 0;
  successors: Job[] = [];
  #resolve!: (outcome: JobOutcome) => void;

  constructor(
    readonly number: number,
    readonly kind: string,
    public input: (() => unknown) | undefined,
    readonly options: Omit<JobOptions, 'after'>,
    private readonly onEnd: (job: Job, outcome: JobOutcome) => void,
  ) {
    this.priority = options.priority ?? (options.lease ? 'playback' : 'export');
    this.deadline = options.deadline ?? Infinity;
    this.name = options.name ?? kind;
    this.outcome = new Promise((resolve) => (this.#resolve = resolve));
  }

  supersede(): void {
    if (this.interrupt) this.interrupt();
    else this.end({ state: 'superseded' });
  }

  end(outcome: JobOutcome): void {
    if (this.ended) return;
    this.ended = outcome.state;
    this.interrupt = undefined;
    this.input = undefined;
    this.#resolve(outcome);
    this.onEnd(this, outcome);
  }
}
