import TinyQueue from 'tinyqueue';
import type { Job } from './job.js';

/** A queue of jobs, ordered by `timeOf` and then by arrival. It skips a job that has ended while it waited. */
export class JobQueue {
  readonly #heap: TinyQueue<Job>;

  constructor(timeOf: (job: Job) => number) {
    this.#heap = new TinyQueue<Job>([], (a, b) => timeOf(a) - timeOf(b) || a.number - b.number);
  }

  /** This is an upper bound, as it counts ended jobs that have not been skipped yet. */
  get length(): number {
    return this.#heap.length;
  }

  add(job: Job): void {
    this.#heap.push(job);
  }

  peek(): Job | undefined {
    while (this.#heap.peek()?.ended) this.#heap.pop();
    return this.#heap.peek();
  }

  take(): Job | undefined {
    return this.peek() && this.#heap.pop();
  }
}

export const byDeadline = (): JobQueue => new JobQueue(({ deadline }) => deadline);
