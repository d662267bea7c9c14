import { Piscina } from 'piscina';
import { WORKER_URL } from '../built-files.js';
import type { PluginName } from '../effects/plugin-loader.js';
import type { Advance, Assignment, Outcome } from './protocol.js';

// The AV1 encoder prints to standard error unless this says otherwise. Only the main thread can set it for native code.
process.env.SVT_LOG ??= '0';

/** One worker. A pool of its own lets the scheduler choose it, while piscina starts it and replaces it if it dies. */
export class Lane {
  readonly #pool: Piscina;
  #onAdvance: ((amount: number) => void) | undefined;

  constructor(plugins: readonly PluginName[]) {
    this.#pool = new Piscina({
      filename: WORKER_URL.href,
      name: 'run',
      workerData: plugins,
      minThreads: 1,
      maxThreads: 1,
      idleTimeout: Infinity,
      // Waiting in Atomics would stop the worker's event loop, and with it the freeing of native memory.
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    });
    this.#pool.on('message', ({ advanced }: Advance) => this.#onAdvance?.(advanced));
    // A worker that dies during a job fails that job. One that dies idle has lost nothing.
    this.#pool.on('error', () => undefined);
  }

  run(assignment: Assignment, onAdvance: ((amount: number) => void) | undefined): Promise<Outcome> {
    this.#onAdvance = onAdvance;
    return this.#pool.run(assignment) as Promise<Outcome>;
  }

  async close(): Promise<void> {
    await this.#pool.run(undefined, { name: 'close' }).catch(() => undefined);
    await this.#pool.destroy();
  }
}
