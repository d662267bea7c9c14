import { writeFileSync } from 'node:fs';
import { present } from '@kinora/common';
import { y4mFrameBytes, y4mHeader } from '@kinora/vault';
import { evenRuns } from '../chunking.js';
import type { OutputSlot } from './output-slot.js';

/** Short, so that all workers finish together. A worker's next run usually goes on where its last one ended. */
const RAW_RUN = 8;

export const y4mSlot: OutputSlot = async (feed, { scheduler, signal, path, onAdvance }) => {
  const { picture, fps } = feed.format;
  const header = y4mHeader(picture, fps);
  writeFileSync(path, header);
  const runs = evenRuns(feed.frames, Math.ceil(feed.length / RAW_RUN));
  await scheduler.stream(
    'writeY4m',
    runs.length,
    (index) => {
      const frames = present(runs[index]);
      const position = header.length + (frames.start - feed.frames.start) * y4mFrameBytes(picture);
      return { run: feed.pictureRun(frames), path, position };
    },
    { signal, onAdvance, consecutive: true },
  );
};

export const wavSlot: OutputSlot = async (feed, { scheduler, signal, path, onAdvance }) => {
  const run = feed.soundRun(true);
  const framesPerSample = feed.length / (run.samples.end - run.samples.start);
  await scheduler.run(
    'writeSound',
    // RF64 takes over where a WAV file would pass 4 GB.
    {
      run,
      path,
      settings: { encoder: 'pcm_s16le', options: {} },
      container: { muxer: 'wav', options: { rf64: 'auto' } },
    },
    { signal, onAdvance: (samples) => onAdvance(samples * framesPerSample) },
  );
};

/** For a feed of one frame. */
export const pngSlot: OutputSlot = (feed, { scheduler, signal, path }) =>
  scheduler.run('writePng', { run: feed.pictureRun(feed.frames), path }, { signal });
