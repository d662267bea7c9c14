// SRT and WebVTT are split at their timing lines, since numbers and blank lines cannot be relied on.
import type { Span } from '@kinora/common';
import { parseClock } from './clock.js';
import { quoted, type CueCollector } from './reading.js';

export interface Line {
  readonly number: number;
  /** The text is trimmed. */
  readonly text: string;
}

export interface TimedBlock extends Span {
  readonly line: number;
  /** What follows the times on their line. */
  readonly settings: string;
  /** All lines up to the next cue's number or times. */
  readonly body: Line[];
}

const TIMING =
  /^(?:(\d{1,9})\s{1,9})??(-?\d{1,4} ?:[\d:.,\s]{1,30})[-–—]{1,4} ?>\s{0,40}(-?\d(?:\d|[:.,] ?){1,24})(?=\s|$)/;
const NUMBER = /^[#-]?\d{1,12}[.)]?$/;

/** Whether a line is meant to give a cue's times, be they right or wrong. */
export const looksTimed = (text: string): boolean =>
  TIMING.test(text) || /^\S{0,4}:\S{0,12}:[^>]{0,30}[-–—] ?>|^\d{1,4}:\d\d[.,][^>]{0,30}->/.test(text);

function blockAt({ number, text }: Line, collector: CueCollector): TimedBlock {
  const [times = '', , from = '', to = ''] = TIMING.exec(text) ?? [];
  const start = parseClock(from);
  const end = parseClock(to);
  if (start === undefined || end === undefined) {
    throw collector.error(number, `${quoted(text)} is not a start and an end; write 00:01:02.500 --> 00:01:04.000`);
  }
  return { line: number, start, end, settings: text.slice(times.length).trim(), body: [] };
}

/** Takes the next cue's number off the end of `lines`, and says if there was one. */
function takeNumber(lines: Line[], isHead: boolean, lastHadOne: boolean): boolean {
  const at = lines.findLastIndex((line) => line.text !== '');
  if (!NUMBER.test(lines[at]?.text ?? '')) return false;
  const standsApart = lines[at - 1]?.text === '';
  const touchesTimes = at === lines.length - 1;
  // Digits may also be a cue's last words.
  if (!isHead && !(touchesTimes ? standsApart || lastHadOne : standsApart && lastHadOne)) return false;
  lines.length = at;
  return true;
}

/**
 * Gives the cues, and the lines before the first. With `named`, any line that stands alone over the times labels its
 * cue.
 */
export function timedBlocks(
  text: string,
  collector: CueCollector,
  named: boolean,
): { head: Line[]; blocks: TimedBlock[] } {
  const head: Line[] = [];
  const blocks: TimedBlock[] = [];
  let lines = head;
  let numbered = false;
  for (const [at, raw] of text.split('\n').entries()) {
    const line = { number: at + 1, text: raw.trim() };
    const labelled = lines.at(-2)?.text === '' && lines.at(-1)?.text !== '';
    const followsNumber = (labelled || line.number === 2) && NUMBER.test(lines.at(-1)?.text ?? '');
    if (!looksTimed(line.text) && !(followsNumber && /^\d{1,4}:\d\d:\d|-->/.test(line.text))) {
      lines.push(line);
      continue;
    }
    numbered = takeNumber(lines, lines === head, numbered);
    if (named && labelled && !numbered) lines.pop();
    const block = blockAt(line, collector);
    blocks.push(block);
    lines = block.body;
  }
  return { head, blocks };
}
