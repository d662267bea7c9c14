// The entry point of each worker thread.
import { setImmediate } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { cancellation, KinoraError, messageOf, systemCode } from '@kinora/common';
import { EffectHost } from './effects/effect-host.js';
import type { PluginName } from './effects/plugin-loader.js';
import { DescriptorPool } from './file-mapping/descriptor-pool.js';
import { JOBS } from './jobs/catalog.js';
import type { JobContext } from './jobs/job-context.js';
import { PictureRenderer } from './render/picture-renderer.js';
import type { Advance, Assignment, Damage, Outcome } from './scheduler/protocol.js';

const DESCRIPTORS = 8;
const PAUSE_EVERY_MS = 50;

const descriptors = new DescriptorPool(DESCRIPTORS);
const effects = new EffectHost(workerData as readonly PluginName[]);
const pictures = new PictureRenderer(descriptors, effects);

export async function run({ kind, input, cancelled }: Assignment): Promise<Outcome> {
  const damage = new Map<string, Damage>();
  let advanced = 0;
  let paused = performance.now();
  const report = (): void => {
    if (advanced > 0) parentPort?.postMessage({ advanced } satisfies Advance);
    advanced = 0;
  };
  const context: JobContext = {
    descriptors,
    effects,
    pictures,
    advance: (amount) => (advanced += amount),
    onDamage: ({ file }, time) => damage.set(file.name, damage.get(file.name) ?? { file: file.name, time }),
    checkpoint: () => {
      if (Atomics.load(cancelled, 0) !== 0) throw cancellation();
      if (performance.now() - paused < PAUSE_EVERY_MS) return undefined;
      paused = performance.now();
      report();
      // Node frees collected native objects only between turns of the event loop.
      return setImmediate(undefined);
    },
  };
  try {
    const result = await (JOBS[kind] as (input: unknown, context: JobContext) => unknown)(input, context);
    report();
    return { result, damage: [...damage.values()] };
  } catch (thrown) {
    const system = systemCode(thrown);
    const error =
      system === undefined ? KinoraError.from(thrown) : new KinoraError('external', 'io', messageOf(thrown), thrown);
    return { error: error.toData(), systemCode: system };
  }
}

/** Native objects must be freed while their thread still runs. */
export function close(): void {
  pictures[Symbol.dispose]();
  descriptors[Symbol.dispose]();
}
