import type { Args } from '../../src/server/messages.js';
import { toEngine } from '../viewer/transport.js';
import { mirror } from './mirror.js';
import { noteOf } from './notes.js';
import { currentTab, place, timelineOf } from './view.js';

/** The export's settings. An empty one leaves it to the engine. */
export const delivery = noteOf('delivery', {
  preset: 'h264',
  file: '',
  marked: false,
  size: '',
  crf: '',
  loudness: '',
  subtitles: '',
  bus: '',
});

/** With the ending that the preset needs. */
export function outputName(): string {
  const [{ preset, file }, { presets, project }] = [delivery.get(), mirror()];
  const { extensions = ['.mp4'], kind } = presets.find(({ name }) => name === preset) ?? {};
  const name = file || (project?.name ?? 'film');
  if (extensions.some((ending) => name.toLowerCase().endsWith(ending))) return name;
  const known = presets.flatMap((one) => one.extensions).find((ending) => name.toLowerCase().endsWith(ending));
  const stem = name.slice(0, name.length - (known?.length ?? 0)).replace(/[\\/]%\d*d$/, '');
  return `${stem}${kind === 'png' || kind === 'jpeg' ? '/%05d' : ''}${extensions[0] ?? ''}`;
}

export function filmOptions(): Args<'render'> {
  const [{ preset, marked, size, crf, loudness, subtitles, bus }, marks] = [delivery.get(), place.get(currentTab())];
  const edge = (frame: number | null): string => (frame === null ? '' : `${toEngine('timeline', frame)}f`);
  const { kind } = mirror().presets.find(({ name }) => name === preset) ?? {};
  return {
    output: outputName(),
    preset,
    timeline: timelineOf(),
    ...(marked && { range: `${edge(marks.in)}-${edge(marks.out)}` }),
    ...(size && kind !== 'sound' && { size }),
    ...(crf && takesQuality(preset) && { crf: Number(crf) }),
    ...(loudness && (kind === 'film' || kind === 'sound') && { loudness: Number(loudness) }),
    ...(subtitles && { subtitles: subtitles as 'burn' }),
    ...(mirror().tables.buses.has(bus) && { bus: [bus] }),
  };
}

export const takesQuality = (preset: string): boolean => ['h264', 'hevc', 'vp9', 'av1'].includes(preset);
