import type { Span } from '@kinora/common';
import { chunkKey, type SoundRun } from '@kinora/vault';
import type { SoundCoding } from '../delivery/sound-codecs.js';
import type { RenderSource } from '../../render-source.js';

/** AAC packets lie on a grid from the film's start, so unlike the picture's chunks, the sound's cannot follow a ripple. */
const PACKET = 1024;
const CHUNK = 1024 * PACKET;
/** The run-up lets the encoder's choice of windows and its bit rate settle, and the run-out lets it look ahead. */
const RUN_UP = 16 * PACKET;
const RUN_OUT = 4 * PACKET;

export interface SoundChunk {
  readonly key: string;
  readonly job: () => { run: SoundRun; kept: Partial<Span<number>> };
}

export function planSound(renderSource: RenderSource, { settings, joins }: SoundCoding): SoundChunk[] {
  const all = renderSource.samples();
  const count = joins ? Math.max(1, Math.round((all.end - all.start) / CHUNK)) : 1;
  return Array.from({ length: count }, (_, index) => {
    const first = index === 0;
    const last = index === count - 1;
    const start = all.start + index * CHUNK;
    const samples = { start: first ? start : start - RUN_UP, end: last ? all.end : start + CHUNK + RUN_OUT };
    const kept = { start: first ? undefined : RUN_UP, end: last ? undefined : start + CHUNK - samples.start };
    const { type, length, graph } = renderSource.soundRun(samples);
    return {
      key: chunkKey([settings, type, kept, length, graph]),
      job: () => ({ run: renderSource.soundRun(samples), kept }),
    };
  });
}
