import type { Job } from './job.js';

/** The load is averaged over about this many milliseconds. */
const AVERAGING_MS = 500;
/** A worker takes far longer than this to start, so a shorter wait is no reason for one. */
const BEARABLE_WAIT_MS = 5;
const MAX_COST_NAMES = 256;

export interface Load {
  /** The share of the threads that is busy. Over 1, jobs compete for them. */
  readonly load: number;
  /** How long jobs have lately waited for a worker, in milliseconds. */
  readonly lag: number;
}

/** Keeps track of how long jobs take and wait, and decides from that what is worth starting. */
export class LoadController {
  readonly #costs = new Map<string, { mean: number; last: number }>();
  #busy = 0;
  #load = 0;
  #lag = 0;
  #lastUpdateTime = 0;

  constructor(private readonly threads: number) {}

  updateLoad(now: number): Load {
    const decay = Math.exp((this.#lastUpdateTime - now) / AVERAGING_MS);
    this.#load = decay * this.#load + ((1 - decay) * this.#busy) / this.threads;
    if (this.#busy === 0) this.#lag *= decay;
    this.#lastUpdateTime = now;
    return { load: this.#load, lag: this.#lag };
  }

  noteStarted(job: Job, now: number): void {
    this.updateLoad(now);
    this.#busy++;
    this.#lag += (now - job.readyTime - this.#lag) / 8;
  }

  /** `milliseconds` is left out for a job that did not run to its end. */
  noteStopped({ name }: Job, now: number, milliseconds?: number): void {
    this.updateLoad(now);
    this.#busy--;
    if (milliseconds === undefined) return;
    const { mean = milliseconds } = this.#costs.get(name) ?? {};
    this.#costs.delete(name);
    this.#costs.set(name, { mean: mean + (milliseconds - mean) / 4, last: milliseconds });
    for (const oldest of this.#costs.keys())
      if (this.#costs.size <= MAX_COST_NAMES || !this.#costs.delete(oldest)) break;
  }

  /**
   * Gives the milliseconds that a job of this name should take, or undefined until one has run. A single slow job does
   * not count against those after it.
   */
  expected(name: string): number | undefined {
    const cost = this.#costs.get(name);
    return cost && Math.min(cost.mean, cost.last);
  }

  /**
   * Whether a job would miss its deadline. Each refusal lowers the estimate, or one bad spell could keep all later jobs
   * from ever correcting it.
   */
  isHopeless({ name, deadline }: Job, now: number): boolean {
    if (now + (this.expected(name) ?? 0) <= deadline) return false;
    const cost = this.#costs.get(name);
    if (cost && now <= deadline) cost.mean *= 0.9;
    return true;
  }

  /** Whether `waiting` jobs, of which `first` is the next, call for another worker. */
  wantsWorker(first: Job, waiting: number, now: number): boolean {
    return Math.max(now - first.readyTime, waiting * (this.expected(first.name) ?? Infinity)) > BEARABLE_WAIT_MS;
  }
}
