// The page counts the main timeline's frames. These functions convert to and from the session's forms of time.
import {
  formatTimecode,
  Grid,
  parseTime,
  TICKS_PER_SECOND,
  type Animated,
  type Keyframe,
  type Rate,
} from '@kinora/common';
import { mainRate } from './mirror.js';

export const perSecond = (fps = mainRate()): number => fps.num / fps.den;

const ticksToFrames = (ticks: number, fps: Rate): number =>
  Math.round((ticks / TICKS_PER_SECOND) * perSecond(fps) * 1024) / 1024;

/** Converts a stored time to frames. A record's times are ticks, and those among an effect's parameters are text. */
export function framesOf(time: unknown): number {
  const fps = mainRate();
  return typeof time === 'number'
    ? ticksToFrames(time, fps)
    : typeof time === 'string'
      ? (parseFrames(time, fps) ?? 0)
      : 0;
}

function parseFrames(text: string, fps: Rate): number | undefined {
  try {
    return ticksToFrames(parseTime(text, new Grid(fps)), fps);
  } catch {
    return undefined;
  }
}

/** Writes a number of frames as a command takes it. */
export const timeText = (frames: number): string =>
  Number.isInteger(frames) ? `${frames}f` : `${(frames / perSecond()).toFixed(9)}s`;

/** Writes a number of frames of another rate, such as a source's, as a command takes it. */
export const secondsText = (frames: number, { num, den }: Rate): string => `${frames * den}/${num}s`;

export const timecode = (frame: number, fps = mainRate(), dropFrame = true): string =>
  formatTimecode(Math.round(frame), fps, dropFrame);

/**
 * Reads a typed time: digits that fill a timecode from the right, `+12` or `-12` from `now`, or any time of a cut file.
 */
export function parseEntry(entry: string, now: number, fps: Rate, dropFrame = true): number | undefined {
  const [, sign, text = ''] = /^([+-]?)\s*(.*)$/.exec(entry.trim()) ?? [];
  const fields = /^\d{1,8}$/.test(text)
    ? text.padStart(8, '0').match(/../g)
    : /^\d+([:;]\d+){1,3}$/.test(text) && text.split(/[:;]/);
  let frames: number | undefined;
  if (fields) {
    const [ff = 0, ss = 0, mm = 0, hh = 0] = fields.map(Number).reverse();
    const label = [hh, mm, ss, ff].map((field) => String(field).padStart(2, '0')).join(':');
    const dropping = !sign && timecode(0, fps, dropFrame).includes(';');
    frames =
      (dropping ? parseFrames(label.replace(/:(?=\d+$)/, ';'), fps) : undefined) ??
      ((hh * 60 + mm) * 60 + ss) * Math.round(perSecond(fps)) + ff;
  } else frames = parseFrames(text, fps);
  return frames === undefined
    ? undefined
    : Math.round(sign === '-' ? now - frames : sign === '+' ? now + frames : frames);
}

/** Reads a stored number or curve, with its keyframes' times in frames. Gives undefined for any other value. */
export function curveOf(value: unknown): Animated | undefined {
  if (typeof value === 'number') return value;
  return Array.isArray(value) ? (value as Keyframe[]).map((key) => ({ ...key, at: framesOf(key.at) })) : undefined;
}

export const curveText = (curve: Animated): number | { at: string; value: number }[] =>
  typeof curve === 'number' ? curve : curve.map((key) => ({ ...key, at: timeText(key.at) }));

/** Gives a copy of a curve that has `value` at a frame. A plain number stays a plain number. */
export function withValue(curve: Animated, at: number, value: number): Animated {
  if (typeof curve === 'number') return value;
  const keyframe = { ...curve.find((key) => key.at === at), at, value };
  return [...curve.filter((key) => key.at !== at), keyframe].sort((a, b) => a.at - b.at);
}
