import { isIso, MAX_MP4_CHAPTERS, type ContainerFile } from '@kinora/vault';
import { containerFor } from '../delivery/presets.js';
import type { SoundCoding } from '../delivery/sound-codecs.js';
import type { RenderSource } from '../../render-source.js';
import { plainSlot, type OutputSlot, type SlotContext } from './output-slot.js';

/** Where and how a feed is muxed, by the name of the file. */
export function containerFile(feed: RenderSource, { path, notifications }: SlotContext): ContainerFile {
  const container = containerFor(path, feed.format.sound);
  const chapters = feed.chapters();
  if (isIso(container) && chapters.length > MAX_MP4_CHAPTERS)
    notifications.message({
      severity: 'warning',
      text: `only the first ${MAX_MP4_CHAPTERS} labels became chapters; an .mkv file holds all`,
    });
  return { path, container, chapters };
}

export function soundSlot({ settings, type }: SoundCoding): OutputSlot {
  return plainSlot(
    { sound: type },
    (feed, context) => {
      const samples = feed.samples(true);
      const onAdvance = (count: number): void =>
        context.onAdvance((count * feed.length) / (samples.end - samples.start));
      const job = { ...containerFile(feed, context), run: feed.soundRun(samples), settings };
      return context.scheduler.run('writeSound', job, { signal: context.signal, onAdvance });
    },
    ['sound'],
  );
}
