// The frame server: hands a film to another program, uncompressed, as fast as that takes it.
import { Grid, rate } from '@kinora/common';
import { loadNutWriter, pictureBytes, y4mFrameBytes } from '@kinora/vault';
import type { OutputRequirements, RenderSource } from '../../render-source.js';
import { plainSlot, type OutputSlot } from './output-slot.js';
import { frameRuns, soundReader, y4mOf, type StreamContext } from './raw-frames.js';

/** Resolves once it has no more need of the bytes. */
export type Pipe = (bytes: Uint8Array, signal: AbortSignal) => Promise<void>;

/** Each frame is followed by its own sound, so a reader never has to hold one back for the other. */
async function* nutOf(feed: RenderSource, context: StreamContext): AsyncGenerator<Uint8Array> {
  const { picture, sound } = feed.format;
  const frameBytes = y4mFrameBytes(picture);
  const samples = new Grid(rate(sound.sampleRate));
  const sampleAt = (frame: number): number => samples.round(feed.grid.time(frame));
  using seat = context.scheduler.seat('sound');
  const readSound = soundReader(feed, context.scheduler, seat);
  using writer = new (await loadNutWriter())(feed.format);
  let frame = feed.frames.start;
  for await (const run of frameRuns(feed, context)) {
    for (let end = frameBytes; end <= run.length; end += frameBytes, frame++) {
      const heard = await readSound(sampleAt(frame + 1) - sampleAt(frame));
      yield* writer.write(run.subarray(end - pictureBytes(picture), end), heard);
    }
  }
  yield* writer.finish();
}

export function pipeSlot(kind: 'nut' | 'y4m', demand: OutputRequirements, pipe: Pipe): OutputSlot {
  return plainSlot(
    demand,
    async (feed, context) => {
      const ending = new AbortController();
      const signal = AbortSignal.any([ending.signal, context.signal ?? ending.signal]);
      try {
        for await (const bytes of (kind === 'nut' ? nutOf : y4mOf)(feed, { ...context, signal }))
          await pipe(bytes, signal);
      } finally {
        ending.abort();
      }
    },
    kind === 'nut' ? ['sound'] : [],
  );
}
