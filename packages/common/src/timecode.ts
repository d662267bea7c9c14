import { invalid } from './errors.js';
import { formatRate } from './rates.js';
import type { Rate } from './time.js';

const TIMECODE = /^(\d{1,4})[:;]([0-5]\d)[:;]([0-5]\d)([:;])(\d{2,3})$/;

const framesPerLabelSecond = (fps: Rate): number => Math.max(1, Math.round(fps.num / fps.den));

/**
 * How many labels drop-frame timecode skips each minute, except each tenth. It is zero at rates that have no drop-frame
 * timecode.
 */
function droppedLabels(fps: Rate): number {
  return fps.den === 1001 && fps.num % 30000 === 0 ? fps.num / 15000 : 0;
}

/** The frame that `HH:MM:SS:FF` or drop-frame `HH:MM:SS;FF` names, or undefined when the text is no timecode. */
export function parseTimecode(text: string, fps: Rate): number | undefined {
  const match = TIMECODE.exec(text);
  if (!match) return undefined;
  const minutes = Number(match[1]) * 60 + Number(match[2]);
  const second = Number(match[3]);
  const frame = Number(match[5]);
  const nominalFps = framesPerLabelSecond(fps);
  if (frame >= nominalFps)
    throw invalid('bad-time', `"${text}": frames count up to ${nominalFps - 1} at ${formatRate(fps)} fps`);
  const label = (minutes * 60 + second) * nominalFps + frame;
  if (match[4] === ':') return label;

  const dropped = droppedLabels(fps);
  if (dropped === 0) {
    throw invalid('bad-time', `"${text}" is drop-frame timecode, which does not exist at ${formatRate(fps)} fps`);
  }
  if (second === 0 && frame < dropped && minutes % 10 !== 0) {
    throw invalid('bad-time', `"${text}" is a label that drop-frame timecode skips`);
  }
  return label - dropped * (minutes - Math.floor(minutes / 10));
}

/**
 * Writes a frame's timecode. By default that is drop-frame at the rates that have it, so that the label follows the
 * clock.
 */
export function formatTimecode(frame: number, fps: Rate, dropFrame = true): string {
  if (frame < 0) return `-${formatTimecode(-frame, fps, dropFrame)}`;
  const nominalFps = framesPerLabelSecond(fps);
  const dropped = dropFrame ? droppedLabels(fps) : 0;
  const tenMinutes = nominalFps * 600 - dropped * 9;
  const shortMinutes = Math.max(0, Math.floor(((frame % tenMinutes) - dropped) / (nominalFps * 60 - dropped)));
  const label = frame + dropped * (9 * Math.floor(frame / tenMinutes) + shortMinutes);
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  const second = label / nominalFps;
  return `${twoDigits(second / 3600)}:${twoDigits((second / 60) % 60)}:${twoDigits(second % 60)}${dropped ? ';' : ':'}${twoDigits(label % nominalFps)}`;
}
