import { messageOf } from '@kinora/common';
import { Piscina } from 'piscina';
import { WORKER_URL } from '../built-files.js';
import type { PluginName } from '../effects/plugin-loader.js';
import { runExitHandlers } from './interruption.js';
import { CONTROL, type JobProgress, type Assignment, type WorkerReply, type WorkerSettings } from './protocol.js';

// The AV1 encoder prints to standard error unless this says otherwise. Only the main thread can set it for native code.
process.env.SVT_LOG ??= '0';

/** One worker, as the scheduler sees it. */
export interface WorkerChannel {
  /** This settles once the worker can start a job at once. */
  readonly ready: Promise<unknown>;
  /** This number keeps changing while the worker's job makes progress. */
  readonly pulse: number;
  /** Runs a job, and rejects only if the worker is lost. */
  run(assignment: Assignment, onAdvance: ((amount: number) => void) | undefined): Promise<WorkerReply>;
  cancel(): void;
  /** A held job waits at its next checkpoint. */
  hold(held: boolean): void;
  /** Asks the worker to let the system prefer other threads from now on. */
  lowerPriority(): void;
  /** Ends the worker. `byForce` is for one that does not answer. */
  close(byForce?: boolean): Promise<void>;
}

/** A worker on a thread. Each has a Piscina pool of one thread, so that the scheduler chooses who runs a job. */
export class ThreadChannel implements WorkerChannel {
  readonly ready: Promise<unknown>;
  readonly #control = new Int32Array(new SharedArrayBuffer(16));
  readonly #pool: Piscina;
  #running = false;
  /** Why the thread could not start. Its pool would keep any further task waiting for ever. */
  #startFailure: Error | undefined;
  #onAdvance: ((amount: number) => void) | undefined;

  constructor(plugins: readonly PluginName[]) {
    this.#pool = new Piscina({
      filename: WORKER_URL.href,
      name: 'run',
      workerData: { plugins, control: this.#control } satisfies WorkerSettings,
      minThreads: 1,
      maxThreads: 1,
      idleTimeout: Infinity,
      // Waiting in Atomics would stop the worker's event loop, and with it the freeing of native memory.
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    });
    this.#pool.on('message', ({ advanced }: JobProgress) => this.#onAdvance?.(advanced));
    // A worker that dies during a job fails that job. One that dies idle has lost nothing.
    this.#pool.on('error', () => undefined);
    // If the thread cannot start, its first job fails with the cause.
    this.ready = this.#pool.run(undefined, { name: 'greet' }).catch((thrown: unknown) => {
      this.#startFailure = new Error(`it cannot start: ${messageOf(thrown).replace(/\n.*/s, '')}`, { cause: thrown });
    });
  }

  get pulse(): number {
    return Atomics.load(this.#control, CONTROL.pulse);
  }

  run(assignment: Assignment, onAdvance: ((amount: number) => void) | undefined): Promise<WorkerReply> {
    if (this.#startFailure) return Promise.reject(this.#startFailure);
    this.#onAdvance = onAdvance;
    this.#control.fill(0, CONTROL.cancelled, CONTROL.held + 1);
    this.#running = true;
    return this.#pool.run(assignment).finally(() => (this.#running = false)) as Promise<WorkerReply>;
  }

  cancel(): void {
    Atomics.store(this.#control, CONTROL.cancelled, 1);
    this.hold(false);
  }

  hold(held: boolean): void {
    const value = Number(held && Atomics.load(this.#control, CONTROL.cancelled) === 0);
    if (Atomics.exchange(this.#control, CONTROL.held, value) > value) Atomics.notify(this.#control, CONTROL.held);
  }

  lowerPriority(): void {
    Atomics.store(this.#control, CONTROL.lowerPriority, 1);
  }

  async close(byForce = false): Promise<void> {
    const stuck = byForce && this.#running && this.#pool.threads[0];
    await this.ready;
    if (stuck) await runExitHandlers(stuck.threadId);
    else if (!this.#startFailure) await this.#pool.run(undefined, { name: 'close' }).catch(() => undefined);
    await this.#pool.destroy();
  }
}
