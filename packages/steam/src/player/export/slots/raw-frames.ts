// A film's pictures and samples in order, for a reader that takes them at its own pace.
import { cancellation, present } from '@kinora/common';
import { y4mFrameBytes, y4mHeader, type Scheduler, type WorkerLease } from '@kinora/vault';
import type { RenderSource } from '../../render-source.js';
import type { SlotContext } from './output-slot.js';
import { runOf } from './picture-slots.js';

/** Each worker must read past the other workers' runs, so they are as long as memory comfortably allows. */
const RUN_BYTES = 64e6;
const BLOCK_SAMPLES = 2 ** 14;
const BLOCKS_AHEAD = 4;

export type StreamContext = Pick<SlotContext, 'scheduler' | 'onAdvance'> & { readonly signal: AbortSignal };

/** Gives the results of `start` in order. No more than `ahead` of them are begun and not yet handed over. */
async function* inOrder<T>(count: number, ahead: number, start: (index: number) => Promise<T>): AsyncGenerator<T> {
  const begin = (index: number): Promise<T> => {
    const result = start(index);
    // A failure is thrown later, when that result is awaited.
    result.catch(() => undefined);
    return result;
  };
  const begun = Array.from({ length: Math.min(count, ahead) }, (_, index) => begin(index));
  let next = begun.length;
  for (let first = begun.shift(); first; first = begun.shift()) {
    const result = await first;
    if (next < count) begun.push(begin(next++));
    yield result;
  }
}

/**
 * Gives runs of Y4M frames, each of which lasts until the next is asked for. All workers render ahead, by one run each.
 */
export function frameRuns(
  renderSource: RenderSource,
  { scheduler, signal, onAdvance }: StreamContext,
): AsyncGenerator<Uint8Array> {
  const frameBytes = y4mFrameBytes(renderSource.format.picture);
  const length = Math.max(1, Math.min(60, Math.floor(RUN_BYTES / frameBytes)));
  const memory: SharedArrayBuffer[] = [];
  return inOrder(Math.ceil(renderSource.length / length), scheduler.threads, async (index) => {
    const frames = runOf(renderSource, index, length);
    const bufferIndex = index % (scheduler.threads + 1);
    const shared = (memory[bufferIndex] ??= new SharedArrayBuffer(length * frameBytes));
    const target = new Uint8Array(shared, 0, (frames.end - frames.start) * frameBytes);
    await scheduler.run('fillY4m', { run: renderSource.pictureRun(frames), target }, { signal, onAdvance });
    return target;
  });
}

/** Gives the film as Y4M, in parts that last until the next is asked for. */
export async function* y4mOf(renderSource: RenderSource, context: StreamContext): AsyncGenerator<Uint8Array> {
  yield Buffer.from(y4mHeader(renderSource.format.picture, renderSource.format.fps));
  yield* frameRuns(renderSource, context);
}

/**
 * Gives a function that reads the film's next so many samples, interleaved. A leased worker mixes them in one pass, so
 * they are the same as those of a sound file.
 */
export function soundReader(
  renderSource: RenderSource,
  scheduler: Scheduler,
  lease: WorkerLease,
): (samples: number) => Promise<Float32Array> {
  const whole = renderSource.soundRun(renderSource.samples());
  const { channels } = whole.type;
  const blocks = inOrder(Math.ceil(whole.length / BLOCK_SAMPLES), BLOCKS_AHEAD, async (index) => {
    const start = index * BLOCK_SAMPLES;
    // The leased worker keeps the first graph, which may be large, so that is sent only once.
    const graph = index === 0 ? whole.graph : { kind: 'sum' as const, parts: [] };
    const run = { ...whole, graph, start, length: Math.min(BLOCK_SAMPLES, whole.length - start) };
    const options = { lease, priority: 'export' } as const;
    const outcome = await scheduler.submit('previewSound', { leaseId: lease.id, key: '', run }, options).outcome;
    if (outcome.state !== 'done') throw outcome.state === 'failed' ? outcome.error : cancellation();
    return outcome.result;
  });
  let block: readonly Float32Array[] = [];
  let used = 0;
  return async (samples) => {
    const interleaved = new Float32Array(samples * channels);
    for (let at = 0; at < interleaved.length; used++) {
      if (used === (block[0]?.length ?? 0)) {
        block = (await blocks.next()).value as typeof block;
        used = 0;
      }
      for (const plane of block) {
        interleaved[at] = present(plane[used]);
        at++;
      }
    }
    return interleaved;
  };
}
