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

/** The results of `start`, in order. No more than `ahead` are begun and not yet handed over. */
async function* inOrder<T>(count: number, ahead: number, start: (index: number) => Promise<T>): AsyncGenerator<T> {
  const begin = (index: number): Promise<T> => {
    const result = start(index);
    // A failure is thrown when its turn comes.
    result.catch(() => undefined);
    return result;
  };
  const begun = Array.from({ length: Math.min(count, ahead) }, (_, index) => begin(index));
  for (let next = begun.length, first; (first = begun.shift());) {
    const result = await first;
    if (next < count) begun.push(begin(next++));
    yield result;
  }
}

/** Runs of Y4M frames, each of which lasts until the next is asked for. All workers render ahead, by one run each. */
export function frameRuns(
  feed: RenderSource,
  { scheduler, signal, onAdvance }: StreamContext,
): AsyncGenerator<Uint8Array> {
  const frameBytes = y4mFrameBytes(feed.format.picture);
  const length = Math.max(1, Math.min(60, Math.floor(RUN_BYTES / frameBytes)));
  const memory: SharedArrayBuffer[] = [];
  return inOrder(Math.ceil(feed.length / length), scheduler.threads, async (index) => {
    const frames = runOf(feed, index, length);
    const shared = (memory[index % (scheduler.threads + 1)] ??= new SharedArrayBuffer(length * frameBytes));
    const target = new Uint8Array(shared, 0, (frames.end - frames.start) * frameBytes);
    await scheduler.run('fillY4m', { run: feed.pictureRun(frames), target }, { signal, onAdvance });
    return target;
  });
}

/** The film as Y4M, in parts that last until the next is asked for. */
export async function* y4mOf(feed: RenderSource, context: StreamContext): AsyncGenerator<Uint8Array> {
  yield Buffer.from(y4mHeader(feed.format.picture, feed.format.fps));
  yield* frameRuns(feed, context);
}

/**
 * Gives a function that reads the film's next so many samples, interleaved. On a seat they are mixed in one pass, and so
 * are those of a sound file.
 */
export function soundReader(
  feed: RenderSource,
  scheduler: Scheduler,
  seat: WorkerLease,
): (samples: number) => Promise<Float32Array> {
  const whole = feed.soundRun(feed.samples());
  const { channels } = whole.type;
  const blocks = inOrder(Math.ceil(whole.length / BLOCK_SAMPLES), BLOCKS_AHEAD, async (index) => {
    const start = index * BLOCK_SAMPLES;
    // The seat keeps its first graph, which may be large.
    const graph = index === 0 ? whole.graph : { kind: 'sum' as const, parts: [] };
    const run = { ...whole, graph, start, length: Math.min(BLOCK_SAMPLES, whole.length - start) };
    const terms = { seat, priority: 'export' } as const;
    const fate = await scheduler.submit('previewSound', { seat: seat.id, key: '', run }, terms).fate;
    if (fate.state !== 'done') throw fate.state === 'failed' ? fate.error : cancellation();
    return fate.result;
  });
  let block: readonly Float32Array[] = [];
  let used: number = 0;
  return async (samples) => {
    const woven = new Float32Array(samples * channels);
    for (let at = 0; at < woven.length; used++) {
      if (used === (block[0]?.length ?? 0)) {
        block = (await blocks.next()).value as typeof block;
        used = 0;
      }
      for (const plane of block) woven[at++] = present(plane[used]);
    }
    return woven;
  };
}
