import { present } from '@kinora/common';
import type { Seam } from '../graph/sound-nodes.js';
import type { Pull } from './effect-stream.js';

/** How many samples are looked at on each side. */
const REACH = 96;
/** A seam is smooth unless the waveform bends this many times as sharply there as anywhere nearby. */
const SHARPER = 2;
/** A bend as small as a few steps of a 16-bit file is never heard. */
const QUIET = 1e-4;

/** Whether the waveform runs on from the end of one file into the start of the next, so that no pop is to be heard. */
export function isSmooth({ at, before, after }: Seam, pull: Pull): boolean {
  const starts = pull(after, at, REACH);
  return pull(before, at - REACH, REACH).every((end, channel) => {
    const samples = [...end, ...present(starts[channel])];
    const bends = samples
      .slice(2)
      .map((sample, index) => Math.abs(sample - 2 * present(samples[index + 1]) + present(samples[index])));
    // Two of the bends take in samples of both files.
    const across = bends.splice(REACH - 2, 2);
    return Math.max(...across) <= SHARPER * Math.max(...bends) + QUIET;
  });
}
