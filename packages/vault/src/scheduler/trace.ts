import { closeSync, openSync, writeSync } from 'node:fs';
import { fileError } from '@kinora/common';
import type { JobOutcome, Job } from './job.js';

const BUFFERED_EVENTS = 500;

const microseconds = (milliseconds: number): number => Math.round(1000 * milliseconds);

/** Writes job timings as they come, in the Chrome trace format, which Perfetto and chrome://tracing show. */
export class Trace implements Disposable {
  readonly #descriptor: number;
  readonly #namedWorkers = new Set<number>();
  #lines = [
    `{"traceEvents":[\n${JSON.stringify({ ph: 'M', name: 'thread_name', pid: 1, tid: 0, args: { name: 'not run' } })}`,
  ];
  #failure: unknown;

  constructor(private readonly path: string) {
    try {
      this.#descriptor = openSync(path, 'w');
    } catch (thrown) {
      throw fileError(`cannot write ${path}`, thrown);
    }
  }

  recordRun(job: Job, worker: { id: number; role: string }, start: number, end: number, args: object): void {
    const tid = worker.id;
    if (!this.#namedWorkers.has(tid))
      this.#add({ ph: 'M', name: 'thread_name', tid, args: { name: `${worker.role} ${tid}` } });
    this.#namedWorkers.add(tid);
    const timing = { ts: microseconds(start), dur: microseconds(end) - microseconds(start) };
    const spare = job.deadline < Infinity && { spare: microseconds(job.deadline - end) };
    this.#add({
      ph: 'X',
      name: job.kind,
      cat: job.priority,
      tid,
      ...timing,
      args: { ...args, waited: microseconds(start - job.readyTime), ...spare },
    });
  }

  recordSkipped(job: Job, state: JobOutcome['state'], now: number): void {
    this.#add({ ph: 'i', name: job.kind, cat: job.priority, tid: 0, ts: microseconds(now), args: { state } });
  }

  #add(event: object): void {
    if (this.#lines.push(`,\n${JSON.stringify({ pid: 1, ...event })}`) >= BUFFERED_EVENTS) this.#flush();
  }

  /** A full disk must not stop the jobs, so the failure is thrown at the end. */
  #flush(): void {
    try {
      writeSync(this.#descriptor, this.#lines.join(''));
    } catch (thrown) {
      this.#failure ??= thrown;
    }
    this.#lines = [];
  }

  [Symbol.dispose](): void {
    this.#lines.push('\n]}\n');
    this.#flush();
    closeSync(this.#descriptor);
    if (this.#failure) throw fileError(`cannot write ${this.path}`, this.#failure);
  }
}
