import { invalid } from './errors.js';
import type { Grid } from './grid.js';
import { minus, plus, seconds, TICKS_PER_SECOND, toSeconds, ZERO, type Time } from './time.js';
import { parseTimecode } from './timecode.js';

/** A time as people write it. A number counts seconds. */
export type TimeText = string | number;

export const MAX_HOURS = 240;
/** The longest time that Kinora takes. Sums of several stay exact in a double. */
export const MAX_TIME = seconds(MAX_HOURS * 3600);

const FRAMES = /^(\d{1,15})\s*f(?:rames?)?$/;
const DECIMAL = /^(?=\.?\d)(\d{0,15})(?:\.(\d{0,30}))?\s*(?:(ms)|(min(?:ute)?s?)|s(?:ec(?:ond)?s?)?)?$/;
const FRACTION = /^(\d{1,18})\/([1-9]\d{0,17})\s*s$/;
const CLOCK = /^(\d{1,4}):([0-5]\d):([0-5]\d)(?:[.,](\d{1,30}))?$/;
const MINUTES = /^(\d{1,5}):([0-5]\d)(?:[.,](\d{1,30}))?$/;

/** Reads a decimal number of units, each of which is `num / den` seconds. */
function decimalSeconds(whole = '', places = '', num = 1n, den = 1n): Time {
  return seconds(BigInt(whole + places) * num, 10n ** BigInt(places.length) * den);
}

function parseUnsigned(text: string, frames: Grid): Time | undefined {
  let match: RegExpExecArray | null;
  if ((match = FRAMES.exec(text))) return frames.time(Number(match[1]));
  if ((match = DECIMAL.exec(text)))
    return decimalSeconds(match[1], match[2], match[4] ? 60n : 1n, match[3] ? 1000n : 1n);
  if ((match = MINUTES.exec(text))) return plus(seconds(Number(match[1]) * 60), decimalSeconds(match[2], match[3]));
  if ((match = FRACTION.exec(text))) return seconds(BigInt(match[1] ?? 0), BigInt(match[2] ?? 1));
  if ((match = CLOCK.exec(text))) {
    return plus(seconds(Number(match[1]) * 3600 + Number(match[2]) * 60), decimalSeconds(match[3], match[4]));
  }
  const frame = parseTimecode(text, frames.rate);
  return frame === undefined ? undefined : frames.time(frame);
}

/** Reads `90f`, `1.5s`, `500ms`, `1/3s`, a bare number, `M:SS`, `HH:MM:SS.mmm` or timecode, with an optional sign. */
export function parseTime(value: TimeText, frames: Grid): Time {
  const text = typeof value === 'number' ? value.toFixed(12) : value.trim().toLowerCase();
  const time = parseUnsigned(text.replace(/^[-+]/, ''), frames);
  if (time === undefined) {
    throw invalid('bad-time', `"${value}" is not a time; write 90f, 1.5s, 500ms, 1:30, 00:01:30.500 or 00:01:30:12`);
  }
  if (time > MAX_TIME) throw invalid('limit', `"${value}" is over the limit of ${MAX_HOURS} hours`);
  return text.startsWith('-') ? minus(ZERO, time) : time;
}

/** Writes a time for a message, in seconds and to the millisecond. */
export function describeTime(time: Time): string {
  return `${Number(toSeconds(time).toFixed(3))}s`;
}

/** Whether a time's meaning depends on the frame rate. */
export function countsFrames(value: TimeText): boolean {
  return typeof value === 'string' && /f(?:rames?)?\s*$|([:;]\d+){3}/i.test(value);
}

/**
 * Gives text that reads back as exactly this time: frames if it lies on one of `frames`, or else the shortest decimal.
 */
export function formatTime(time: Time, frames?: Grid): string {
  if (time < 0) return `-${formatTime(minus(ZERO, time), frames)}`;
  if (frames?.snap(time) === time) return `${frames.round(time)}f`;
  for (let places = 0; ; places++) {
    const scale = 10n ** BigInt(places);
    const count = (2n * BigInt(time) * scale + BigInt(TICKS_PER_SECOND)) / BigInt(2 * TICKS_PER_SECOND);
    if (seconds(count, scale) !== time) continue;
    return places === 0 ? `${count}s` : `${count / scale}.${String(count % scale).padStart(places, '0')}s`;
  }
}
