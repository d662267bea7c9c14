import { timingLine } from '../clock.js';
import type { TimedCue } from '../../session/cue.js';
import { taggedLines, type Markup } from '../tags.js';
import { classOf } from './classes.js';
import { settingsOf } from './settings.js';

const MARKUP: Markup = {
  escape: (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
  colored: (text, color) => `<c.${classOf(color)}>${text}</c>`,
  blank: '&nbsp;',
};

/** Writes one cue's text with its tags. */
export function cuePayload(cue: TimedCue): string {
  return taggedLines(cue, MARKUP).join('\n');
}

/** Writes one cue's place, which containers keep apart from its text. The ordinary place gives an empty string. */
export function cueSettings(cue: TimedCue): string {
  return settingsOf(cue.style ?? {});
}

/** Writes a WebVTT file. It has no STYLE block, because ffmpeg 5 finds no cues after one. */
export function webVttText(cues: readonly TimedCue[]): string {
  const heading = (cue: TimedCue): string => `${timingLine(cue, '.')} ${cueSettings(cue)}`.trimEnd();
  return `WEBVTT\n\n${cues.map((cue) => `${heading(cue)}\n${cuePayload(cue)}\n\n`).join('')}`;
}
