import type { Job } from './job.js';

/** Over about how many milliseconds the load is averaged. */
const MEMORY_MS = 500;
/** A worker takes far longer than this to start, so a shorter wait is no reason for one. */
const BEARABLE_WAIT_MS = 5;
const NAMES = 256;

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
  #since = 0;

  constructor(private readonly threads: number) {}

  at(now: number): Load {
    const kept = Math.exp((this.#since - now) / MEMORY_MS);
    this.#load = kept * this.#load + ((1 - kept) * this.#busy) / this.threads;
    if (this.#busy === 0) this.#lag *= kept;
    this.#since = now;
    return { load: this.#load, lag: this.#lag };
  }

  started(job: Job, now: number): void {
    this.at(now);
    this.#busy++;
    this.#lag += (now - job.due - this.#lag) / 8;
  }

  /** `milliseconds` is left out for a job that did not run to its end. */
  stopped({ name }: Job, now: number, milliseconds?: number): void {
    this.at(now);
    this.#busy--;
    if (milliseconds === undefined) return;
    const { mean = milliseconds } = this.#costs.get(name) ?? {};
    this.#costs.delete(name);
    this.#costs.set(name, { mean: mean + (milliseconds - mean) / 4, last: milliseconds });
    for (const oldest of this.#costs.keys()) if (this.#costs.size <= NAMES || !this.#costs.delete(oldest)) break;
  }

  /** Undefined until one has run. A single slow job does not count against those after it. */
  expected(name: string): number | undefined {
    const cost = this.#costs.get(name);
    return cost && Math.min(cost.mean, cost.last);
  }

  /** Each refusal lowers the estimate, or one bad spell could keep all later jobs from ever correcting it. */
  isHopeless({ name, deadline }: Job, now: number): boolean {
    if (now + (this.expected(name) ?? 0) <= deadline) return false;
    const cost = this.#costs.get(name);
    if (cost && now <= deadline) cost.mean *= 0.9;
    return true;
  }

  /** Whether `waiting` jobs, of which this is the first, call for another worker. */
  wantsWorker(first: Job, waiting: number, now: number): boolean {
    return Math.max(now - first.due, waiting * (this.expected(first.name) ?? Infinity)) > BEARABLE_WAIT_MS;
  }
}
