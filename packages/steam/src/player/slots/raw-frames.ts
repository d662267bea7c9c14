// A film's pictures and samples in order, for a reader that takes them at its own pace.
import { y4mFrameBytes, y4mHeader } from '@kinora/vault';
import type { Feed } from '../feed.js';
import type { SlotContext } from './output-slot.js';
import { runOf } from './picture-slots.js';

/** Each worker must read past the other workers' runs, so they are as long as memory comfortably allows. */
const RUN_BYTES = 64e6;
const RUN_SAMPLES = 2 ** 19;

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
export function frameRuns(feed: Feed, { scheduler, signal, onAdvance }: StreamContext): AsyncGenerator<Uint8Array> {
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
export async function* y4mOf(feed: Feed, context: StreamContext): AsyncGenerator<Uint8Array> {
  yield Buffer.from(y4mHeader(feed.format.picture, feed.format.fps));
  yield* frameRuns(feed, context);
}

/** Gives a function that reads the film's next so many samples, interleaved. */
export function soundReader(
  feed: Feed,
  { scheduler, signal }: StreamContext,
): (samples: number) => Promise<Float32Array> {
  const all = feed.samples();
  const runs = inOrder(Math.ceil((all.end - all.start) / RUN_SAMPLES), 1, async (index) => {
    const start = all.start + index * RUN_SAMPLES;
    const run = feed.soundRun({ start, end: Math.min(all.end, start + RUN_SAMPLES) });
    return scheduler.run('rawSound', run, { signal });
  });
  let rest: Float32Array = new Float32Array();
  return async (samples) => {
    const wanted = new Float32Array(samples * feed.format.sound.channels);
    for (let filled = 0; filled < wanted.length;) {
      if (rest.length === 0) rest = (await runs.next()).value as Float32Array;
      const part = rest.subarray(0, wanted.length - filled);
      wanted.set(part, filled);
      [filled, rest] = [filled + part.length, rest.subarray(part.length)];
    }
    return wanted;
  };
}
