// Hands a film to another program, uncompressed, as fast as that program takes it.
import { Grid, rate } from '@kinora/common';
import { loadNutWriter, pictureBytes, y4mFrameBytes } from '@kinora/vault';
import type { OutputRequirements, RenderSource } from '../../render-source.js';
import { plainSlot, type OutputSlot } from './output-slot.js';
import { frameRuns, soundReader, y4mOf, type StreamContext } from './raw-frames.js';

/** Takes some bytes, and resolves once it no longer needs them. */
export type Pipe = (bytes: Uint8Array, signal: AbortSignal) => Promise<void>;

/** Gives the film as NUT. Each frame is followed by its sound, so a reader never has to hold one back for the other. */
async function* nutOf(renderSource: RenderSource, context: StreamContext): AsyncGenerator<Uint8Array> {
  const { picture, sound } = renderSource.format;
  const frameBytes = y4mFrameBytes(picture);
  const samples = new Grid(rate(sound.sampleRate));
  const sampleAt = (frame: number): number => samples.round(renderSource.grid.time(frame));
  using lease = context.scheduler.leaseWorker('sound');
  const readSound = soundReader(renderSource, context.scheduler, lease);
  using writer = new (await loadNutWriter())(renderSource.format);
  let frame = renderSource.frames.start;
  for await (const run of frameRuns(renderSource, context)) {
    for (let end = frameBytes; end <= run.length; end += frameBytes, frame++) {
      const heard = await readSound(sampleAt(frame + 1) - sampleAt(frame));
      yield* writer.write(run.subarray(end - pictureBytes(picture), end), heard);
    }
  }
  yield* writer.finish();
}

export function pipeSlot(kind: 'nut' | 'y4m', requirements: OutputRequirements, pipe: Pipe): OutputSlot {
  return plainSlot(
    requirements,
    async (renderSource, context) => {
      const ending = new AbortController();
      const signal = AbortSignal.any([ending.signal, context.signal ?? ending.signal]);
      try {
        for await (const bytes of (kind === 'nut' ? nutOf : y4mOf)(renderSource, { ...context, signal }))
          await pipe(bytes, signal);
      } finally {
        ending.abort();
      }
    },
    kind === 'nut' ? ['sound'] : [],
  );
}
