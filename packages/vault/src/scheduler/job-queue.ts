import TinyQueue from 'tinyqueue';
import type { Job } from './job.js';

/** Jobs in order of a time of theirs, and then as they came. One that has ended meanwhile is passed over. */
export class JobQueue {
  readonly #heap: TinyQueue<Job>;

  constructor(timeOf: (job: Job) => number) {
    this.#heap = new TinyQueue<Job>([], (a, b) => timeOf(a) - timeOf(b) || a.number - b.number);
  }

  /** At most. */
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
