import { present } from '@kinora/common';
import { planChunks } from '../chunking.js';
import { together } from '../together.js';
import {
  containerSettings,
  pictureEncoder,
  soundEncoder,
  type EncodingOptions,
  type FilmContainer,
} from './encoding.js';
import type { OutputSlot } from './output-slot.js';

/** Encodes chunks of picture side by side and the sound in one pass, then muxes them once. */
export function filmSlot(muxer: FilmContainer, options: EncodingOptions): OutputSlot {
  const settings = pictureEncoder(options);
  return async (feed, { scheduler, signal, path, onAdvance }) => {
    const { format } = feed;
    const soundJob = { run: feed.soundRun(), settings: soundEncoder(format.sound), path: `${path}.sound` };
    const runs = planChunks(feed.frames);
    const [sound, chunks] = await together(
      signal,
      (signal) => scheduler.run('encodeSound', soundJob, { signal }),
      (signal) =>
        scheduler.stream(
          'encodeChunk',
          runs.length,
          (index) => ({ run: feed.pictureRun(present(runs[index])), settings, path: `${path}.${index}` }),
          { signal, onAdvance },
        ),
    );
    await scheduler.run(
      'mux',
      { format, container: containerSettings(muxer, format), chunks, sound, path },
      { signal },
    );
  };
}
