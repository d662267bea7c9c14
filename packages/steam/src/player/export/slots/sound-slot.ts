import { isIso, MAX_MP4_CHAPTERS, type ContainerFile } from '@kinora/vault';
import { containerFor } from '../delivery/containers.js';
import type { SoundCoding } from '../delivery/sound-codecs.js';
import type { RenderSource } from '../../render-source.js';
import { plainSlot, type OutputSlot, type SlotContext } from './output-slot.js';

/** Says where and how an output is muxed, going by the name of its file. */
export function containerFile(renderSource: RenderSource, { path, notifications }: SlotContext): ContainerFile {
  const container = containerFor(path, renderSource.format.sound);
  const chapters = renderSource.chapters();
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
    (renderSource, context) => {
      const samples = renderSource.samples(true);
      const onAdvance = (count: number): void =>
        context.onAdvance((count * renderSource.length) / (samples.end - samples.start));
      const job = { ...containerFile(renderSource, context), run: renderSource.soundRun(samples), settings };
      return context.scheduler.run('writeSound', job, { signal: context.signal, onAdvance });
    },
    ['sound'],
  );
}
