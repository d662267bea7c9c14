// The times of a reel.
import { minus, seconds, ZERO, type Span, type Time } from '@kinora/common';
import { parseClock } from '../clock.js';
import type { Screen } from '../../session/cue.js';
import { quoted, type CueCollector } from '../reading.js';
import { INTEROP_RATE } from './measures.js';
import { childNamed, textIn, type XmlElement } from './xml.js';

type Clock = (text: string, what: string, line: number) => Time;

/** Says how many units the last field of a time counts to, and how many of those make a second. */
function unitsOf(
  root: XmlElement,
  screen: Screen,
  collector: CueCollector,
): { base: number; num: number; den: number } {
  if (root.name === 'DCSubtitle') return { base: INTEROP_RATE, num: INTEROP_RATE, den: 1 };
  const [edit, code] = ['EditRate', 'TimeCodeRate'].map((name) => {
    const element = childNamed(root, name);
    if (!element) return undefined;
    const match = /^([1-9]\d{0,6})(?:[\s/]+([1-9]\d{0,6}))?$/.exec(textIn(element));
    if (!match)
      throw collector.error(element.line, `the ${name} ${quoted(textIn(element))} is not a rate in whole numbers`);
    return { num: Number(match[1]), den: Number(match[2] ?? 1) };
  });
  if (!edit && !code)
    collector.warn(root.line, "there is no EditRate or TimeCodeRate, so the film's frame rate is used");
  const { num, den } = edit ?? code ?? screen.fps;
  const nominal = Math.max(Math.round(num / den), 1);
  const base = code ? Math.max(Math.round(code.num / code.den), 1) : nominal;
  // Timecode labels edit units, so it runs slow at 24000/1001. At an unrelated rate it can only divide seconds.
  return base === nominal ? { base, num, den } : { base, num: base, den: 1 };
}

function clockOf(root: XmlElement, screen: Screen, collector: CueCollector): Clock {
  const { base, num, den } = unitsOf(root, screen, collector);
  return (text, what, line) => {
    const fields = /^(\d{1,3}):([0-5]?\d):([0-5]?\d)[:;](\d{1,7})$/.exec(text)?.slice(1).map(Number);
    if (!fields) {
      const decimal = parseClock(text);
      if (decimal !== undefined) return decimal;
      throw collector.error(
        line,
        text ? `the ${what} ${quoted(text)} is not a time; write 00:01:02:12` : `${what} is missing`,
      );
    }
    const [hours = 0, minutes = 0, whole = 0, units = 0] = fields;
    if (units >= base)
      collector.warn(line, `the last field of ${quoted(text)} should be under ${base}; check the times`, 'units');
    return seconds(BigInt((hours * 3600 + minutes * 60 + whole) * base + units) * BigInt(den), num);
  };
}

/** Gives the span in which each subtitle shows, counted from the start of the reel. */
export function spansOf(
  root: XmlElement,
  subtitles: readonly XmlElement[],
  screen: Screen,
  collector: CueCollector,
): Span[] {
  const clock = clockOf(root, screen, collector);
  const spans = subtitles.map(({ attributes, line }) => ({
    start: clock(attributes.timein ?? '', 'TimeIn', line),
    end: clock(attributes.timeout ?? '', 'TimeOut', line),
  }));
  if (root.name === 'DCSubtitle' || spans.length === 0) return spans;
  const stated = childNamed(root, 'StartTime');
  let origin = clock(stated ? textIn(stated) : '01:00:00:00', 'StartTime', stated?.line ?? root.line);
  // Reels start at one hour unless they say otherwise, but many files count from zero regardless.
  if (stated ? spans.every(({ end }) => end <= origin) : spans.some(({ start }) => start < origin)) {
    if (stated) collector.warn(stated.line, 'every subtitle comes before the StartTime, so times count from zero');
    origin = ZERO;
  } else if (!stated) collector.warn(root.line, 'there is no StartTime, so times count from 01:00:00:00');
  return spans.map(({ start, end }) => ({ start: minus(start, origin), end: minus(end, origin) }));
}
