import { writeFileSync } from 'node:fs';
import { y4mFrameBytes, y4mHeader } from '@kinora/vault';
import type { Feed } from '../feed.js';
import type { OutputSlot, Part, SlotContext } from './output-slot.js';

/** Short, so that all workers finish together. A worker's next run usually goes on where its last one ended. */
const RAW_RUN = 8;

function rawSlot(write: (feed: Feed, context: SlotContext) => Promise<unknown>): OutputSlot {
  const whole = (feed: Feed): Part[] => [
    { start: feed.frames.start, frames: feed.length, from: 'encoded', reasons: ['the output is raw'] },
  ];
  return {
    plan: (feed) => Promise.resolve(whole(feed)),
    write: (feed, context) => write(feed, context).then(() => whole(feed)),
  };
}

export const y4mSlot = rawSlot((feed, { scheduler, signal, path, onAdvance }) => {
  const { picture, fps } = feed.format;
  const header = y4mHeader(picture, fps);
  writeFileSync(path, header);
  return scheduler.stream(
    'writeY4m',
    Math.ceil(feed.length / RAW_RUN),
    (index) => {
      const start = feed.frames.start + index * RAW_RUN;
      const run = feed.pictureRun({ start, end: Math.min(feed.frames.end, start + RAW_RUN) });
      return { run, path, position: header.length + index * RAW_RUN * y4mFrameBytes(picture) };
    },
    { signal, onAdvance, consecutive: true },
  );
});

export const wavSlot = rawSlot((feed, { scheduler, signal, path, onAdvance }) => {
  const samples = feed.samples(true);
  // RF64 takes over where a WAV file would pass 4 GB.
  const container = { muxer: 'wav', options: { rf64: 'auto' } };
  return scheduler.run(
    'writeSound',
    { run: feed.soundRun(samples), path, settings: { encoder: 'pcm_s16le', options: {} }, container },
    { signal, onAdvance: (count) => onAdvance((count * feed.length) / (samples.end - samples.start)) },
  );
});

/** For a feed of one frame. */
export const pngSlot = rawSlot((feed, { scheduler, signal, path }) =>
  scheduler.run('writePng', { run: feed.pictureRun(feed.frames), path }, { signal }),
);
