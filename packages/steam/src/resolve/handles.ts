import { Grid, type Time } from '@kinora/common';
import type { Clip } from '../session/model.js';
import { mediaEnd, type ClipSource } from './clip-source.js';

/** Gives how much longer a clip could be at each end, in sequence time. That is infinite where nothing is known to stop it. */
export function handlesOf({ speed = 1 }: Clip, source: ClipSource, length: Time): { head: number; tail: number } {
  const { media, nested, rate, sourceStart, still } = source;
  if (still || typeof speed !== 'number' || speed === 0) return { head: Infinity, tail: Infinity };
  const sourceEnd = rate && media?.picture ? new Grid(rate).time(media.picture.times.length) : media && mediaEnd(media);
  const rest = (nested?.end ?? sourceEnd ?? Infinity) - sourceStart;
  const [before, after] = speed > 0 ? [sourceStart, rest] : [rest - 1, sourceStart];
  return { head: Math.max(0, before / Math.abs(speed)), tail: Math.max(0, after / Math.abs(speed) - length) };
}
