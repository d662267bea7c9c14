import type { Damage } from './protocol.js';

/** The most urgent first. */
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

/** A job that has been handed in. */
export interface Ticket<Result = unknown> {
  /** It never rejects, and settles only when the job is not running. */
  readonly fate: Promise<JobOutcome<Result>>;
  supersede(): void;
}

/** A claim on one worker, for a stream whose decoders must stay where they are. */
export interface WorkerLease extends Disposable {
  readonly id: number;
}

export interface JobOptions {
  /** Left out: `export`. */
  readonly priority?: Priority | undefined;
  /** On the scheduler's clock: it starts no sooner than the one, and only if it is expected to end by the other. */
  readonly start?: number | undefined;
  readonly deadline?: number | undefined;
  /** It runs only when all of these are done, and not at all if one is not. */
  readonly after?: readonly Ticket[] | undefined;
  readonly seat?: WorkerLease | undefined;
  /** Jobs of one name are expected to take about as long. Left out: its kind. */
  readonly name?: string | undefined;
  /** Called as it gets on, with how much more is done in the job's own unit. */
  readonly onAdvance?: ((amount: number) => void) | undefined;
}

export class Job implements Ticket {
  readonly priority: Priority;
  readonly deadline: number;
  readonly name: string;
  readonly fate: Promise<JobOutcome>;
  /** Set once it has ended. */
  ended: JobOutcome['state'] | undefined;
  /** Since when nothing but a worker has been lacking. */
  due = 0;
  /** While it runs: asks its worker to stop. */
  interrupt: (() => void) | undefined;
  unmet = 0;
  successors: Job[] = [];
  #resolve!: (fate: JobOutcome) => void;

  constructor(
    readonly number: number,
    readonly kind: string,
    public input: (() => unknown) | undefined,
    readonly terms: Omit<JobOptions, 'after'>,
    private readonly onEnd: (job: Job, fate: JobOutcome) => void,
  ) {
    this.priority = terms.priority ?? (terms.seat ? 'playback' : 'export');
    this.deadline = terms.deadline ?? Infinity;
    this.name = terms.name ?? kind;
    this.fate = new Promise((resolve) => (this.#resolve = resolve));
  }

  supersede(): void {
    if (this.interrupt) this.interrupt();
    else this.end({ state: 'superseded' });
  }

  end(fate: JobOutcome): void {
    if (this.ended) return;
    this.ended = fate.state;
    this.interrupt = undefined;
    this.input = undefined;
    this.#resolve(fate);
    this.onEnd(this, fate);
  }
}
