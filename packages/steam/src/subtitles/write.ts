import { cinemaText, type Film } from './cinema/write.js';
import type { CueList } from '../session/cue.js';
import { linesOf } from './runs.js';
import { srtText } from './srt/write.js';
import { webVttText } from './webvtt/write.js';

export const SUBTITLE_FORMATS = ['srt', 'vtt', 'smpte', 'interop'] as const;
export type SubtitleFormat = (typeof SUBTITLE_FORMATS)[number];

/** Gives the text of a subtitle file, to be saved as UTF-8. Cues without text are left out. */
export function subtitleText(format: SubtitleFormat, list: CueList, film: Film): string {
  const cues = list.cues.filter((cue) => linesOf(cue.text).length > 0);
  if (format === 'srt') return srtText(cues);
  if (format === 'vtt') return webVttText(cues);
  return cinemaText(format, { ...list, cues }, film);
}
