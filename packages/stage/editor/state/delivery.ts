import type { SourceOffer } from '@kinora/steam/editor-api';
import { create } from 'zustand';
import type { Args } from '../../src/protocol/messages.js';
import { toEngine } from '../viewer/transport.js';
import { mirror } from './mirror.js';
import { defineNote } from './notes.js';
import { currentTab, tabState, timelineOf } from './view.js';

/** These are the export's settings. The engine chooses each that is empty. */
export const delivery = defineNote('delivery', {
  preset: '',
  file: '',
  marked: false,
  size: '',
  crf: '',
  loudness: '',
  subtitles: '',
  bus: '',
});

/** This store holds what the preset `source` would make of the film, as last worked out. */
export const useOffer = create<{ offer: SourceOffer | null }>(() => ({ offer: null }));

export const copiesMost = (offer: SourceOffer | null): boolean => offer !== null && offer.copied > offer.frames / 2;

/** Gives the user's preset. Until there is one, it gives `source` if that copies most of the film, and else `h264`. */
export function chosenPreset(): string {
  return delivery.get().preset || (copiesMost(useOffer.getState().offer) ? 'source' : 'h264');
}

/** Gives the export's file name, with the extension that the preset needs. */
export function outputName(): string {
  const { file } = delivery.get();
  const { presets, project } = mirror();
  const preset = chosenPreset();
  const { extensions: possible = ['.mp4'], kind } = presets.find(({ name }) => name === preset) ?? {};
  const extensions = (preset === 'source' ? useOffer.getState().offer?.extensions : undefined) ?? possible;
  const name = file || (project?.name ?? 'film');
  if (extensions.some((ending) => name.toLowerCase().endsWith(ending))) return name;
  const known = presets.flatMap((other) => other.extensions).find((ending) => name.toLowerCase().endsWith(ending));
  const stem = name.slice(0, name.length - (known?.length ?? 0)).replace(/[\\/]%\d*d$/, '');
  return `${stem}${kind === 'png' || kind === 'jpeg' ? '/%05d' : ''}${extensions[0] ?? ''}`;
}

export function filmOptions(): Args<'render'> {
  const { marked, size, crf, loudness, subtitles, bus } = delivery.get();
  const marks = tabState.get(currentTab());
  const preset = chosenPreset();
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

export const takesQuality = (preset: string): boolean => ['source', 'h264', 'hevc', 'vp9', 'av1'].includes(preset);
