// This is the entry point of each worker thread.
import { constants, getPriority, setPriority } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { cancellation, KinoraError, messageOf, systemCode, ZERO } from '@kinora/common';
import { EffectHost } from './effects/effect-host.js';
import { DescriptorPool } from './file-mapping/descriptor-pool.js';
import { JOBS, type JobKind } from './jobs/catalog.js';
import type { JobContext } from './jobs/job-context.js';
import { LeasedRenderers } from './jobs/leased-renderers.js';
import {
  CONTROL,
  type JobProgress,
  type Assignment,
  type Damage,
  type WorkerReply,
  type WorkerSettings,
} from './scheduler/protocol.js';

const DESCRIPTORS = 8;
const PAUSE_EVERY_MS = 50;

const { plugins, control } = workerData as WorkerSettings;
const descriptors = new DescriptorPool(DESCRIPTORS);
const effects = new EffectHost(plugins);
const leases = new LeasedRenderers(descriptors, effects);

const total = (name: 'bytes' | 'decoded'): number =>
  leases.renderers.reduce((sum, renderer) => sum + renderer[name], 0);

/** Only Linux gives each thread a priority of its own. It cannot be raised again, but an idle worker soon retires. */
function lowerThreadPriority(): void {
  const { PRIORITY_BELOW_NORMAL: lower } = constants.priority;
  if (process.platform === 'linux' && getPriority() < lower) setPriority(lower);
}

export async function run({ kind, input, allowance }: Assignment): Promise<WorkerReply> {
  const damage = new Map<string, Damage>();
  let advanced = 0;
  let lastPauseTime = performance.now();
  const reportProgress = (): void => {
    if (advanced > 0) parentPort?.postMessage({ advanced } satisfies JobProgress);
    advanced = 0;
  };
  const context: JobContext = {
    descriptors,
    effects,
    leases,
    allowance,
    pictures: leases.shared,
    advance: (amount) => (advanced += amount),
    onDamage: ({ file }, time) => damage.set(file.name, damage.get(file.name) ?? { file: file.name, time }),
    checkpoint: () => {
      Atomics.add(control, CONTROL.pulse, 1);
      if (Atomics.exchange(control, CONTROL.lowerPriority, 0) === 1) lowerThreadPriority();
      Atomics.wait(control, CONTROL.held, 1);
      if (Atomics.load(control, CONTROL.cancelled) !== 0) throw cancellation();
      if (performance.now() - lastPauseTime < PAUSE_EVERY_MS) return undefined;
      lastPauseTime = performance.now();
      reportProgress();
      // Node frees collected native objects only between passes of the event loop.
      return setImmediate(undefined);
    },
  };
  try {
    const decodedBefore = total('decoded');
    const result = await (JOBS[kind as JobKind] as (input: unknown, context: JobContext) => unknown)(input, context);
    reportProgress();
    return {
      result,
      damage: [...damage.values(), ...effects.endJob().map((read) => ({ ...read, time: ZERO }))],
      bytes: total('bytes'),
      decoded: Math.max(0, total('decoded') - decodedBefore),
    };
  } catch (thrown) {
    effects.endJob();
    const system = systemCode(thrown);
    const error =
      system === undefined ? KinoraError.from(thrown) : new KinoraError('external', 'io', messageOf(thrown), thrown);
    return { error: error.toData(), systemCode: system };
  }
}

/** The scheduler calls this to learn when the worker has loaded. */
export const greet = (): boolean => true;

/** Native objects must be freed while their thread still runs. */
export function close(): void {
  leases[Symbol.dispose]();
  descriptors[Symbol.dispose]();
}
