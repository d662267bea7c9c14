// These functions count frames and timecodes as other editors do.
import { formatTimecode, MAX_TIME, parseTimecode, rate, TICKS_PER_SECOND, type Rate, type Time } from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';

export const perSecond = ({ num, den }: Rate): number => num / den;
export const nominal = (fps: Rate): number => Math.max(1, Math.round(perSecond(fps)));
const period = ({ num, den }: Rate): number => (TICKS_PER_SECOND * den) / num;

/** Gives the time of a count of frames, which may have a fraction. */
export const timeOf = (frames: number, fps: Rate): Time => (Math.round(frames * period(fps)) + 0) as Time;

/** Counts the frames in a time. The count keeps its fraction, unless that is only the rounding to ticks. */
export function framesIn(time: number, fps: Rate): number {
  const whole = wholeFrames(time, fps);
  return Math.abs(timeOf(whole, fps) - time) <= 2 ? whole : time / period(fps);
}

export const wholeFrames = (time: number, fps: Rate): number => Math.round(time / period(fps)) + 0;

/** Gives the frame that is on screen at a time. */
export const frameAt = (time: number, fps: Rate): number => Math.floor(framesIn(time, fps));

export const isTimeInRange = (time: number): boolean => Math.abs(time) <= MAX_TIME;

export const hasDropFrame = (fps: Rate): boolean => nominal(fps) % 30 === 0;

/** Labels depend on the nominal rate alone. */
const labelRate = (fps: Rate): Rate => (hasDropFrame(fps) ? rate(nominal(fps) * 1000, 1001) : rate(nominal(fps)));

const LABEL = /^(\d{1,3})[:;.](\d\d)[:;.](\d\d)[:;.,](\d{1,3})$/;

/** Gives a timecode's frame, or undefined for what is no timecode. It throws for a label that the rate does not have. */
export function frameOfLabel(label: string, fps: Rate, drop = label.includes(';')): number | undefined {
  const [, hours, minutes, seconds, frames] = LABEL.exec(label) ?? [];
  if (frames === undefined) return undefined;
  const dropping = drop && hasDropFrame(fps);
  const minute = Number(minutes);
  const second = Number(seconds);
  const frame = Number(frames);
  if (!dropping && minute < 60 && second < 60 && frame < nominal(fps))
    return ((Number(hours) * 60 + minute) * 60 + second) * nominal(fps) + frame;
  const text = `${hours ?? ''}:${minutes ?? ''}:${seconds ?? ''}${dropping ? ';' : ':'}${frames.padStart(2, '0')}`;
  return parseTimecode(text, dropping ? labelRate(fps) : fps);
}

/** This never throws. It is for a label that only describes something, and that no timing depends on. */
export function frameOfLabelIfAny(label: string | undefined, fps: Rate, drop?: boolean): number | undefined {
  try {
    return label === undefined ? undefined : frameOfLabel(label, fps, drop);
  } catch {
    return undefined;
  }
}

/** Gives a file's start timecode as a time. `counted` is the rate at which a timeline counts its frames. */
export function timecodeOf({ timecode, picture }: MediaInfo, counted: Rate): Time | undefined {
  const fps = picture && nominal(picture.fps) !== nominal(counted) ? picture.fps : counted;
  const frame = frameOfLabelIfAny(timecode, fps);
  return frame === undefined ? undefined : timeOf(frame, fps);
}

export const labelOf = (frame: number, fps: Rate, drop: boolean): string => formatTimecode(frame, labelRate(fps), drop);

export const decibelsOf = (factor: number): number =>
  factor > 0 ? Math.min(60, Math.max(-200, Number((20 * Math.log10(factor)).toFixed(4)))) : -200;
