import { timingLine } from '../clock.js';
import type { TimedCue } from '../../session/cue.js';
import { keypadKey } from '../style.js';
import { taggedLines, type Markup } from '../tags.js';
import { escapeLines, escapeText } from './escape.js';

const ORDINARY_KEY = 2;

const MARKUP: Markup = {
  escape: escapeText,
  // Players know no opacity here.
  colored: (text, color) => `<font color="${color.slice(0, 7)}">${text}</font>`,
  blank: '\u00a0',
};

/** Writes one cue's text with its tags, its place included. */
export function cuePayload(cue: TimedCue): string {
  const key = keypadKey(cue.style ?? {});
  return (key === ORDINARY_KEY ? '' : `{\\an${key}}`) + escapeLines(taggedLines(cue, MARKUP));
}

export function srtText(cues: readonly TimedCue[]): string {
  return cues.map((cue, at) => `${at + 1}\n${timingLine(cue, ',')}\n${cuePayload(cue)}\n\n`).join('');
}
