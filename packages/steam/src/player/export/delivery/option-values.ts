import { invalid } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { MAX_SIDE } from '../../../session/limits.js';
import { roundToEven } from '../../../session/timeline-format.js';

/** Reads `1280x720`; or `1280x`, `x720` or `720p`, which keep the shape of `timelineSize`. */
export function parseSize(text: string, timelineSize: Size): Size {
  const [, across, down] = /^(\d*)[x×](\d*)$/i.exec(text.trim().replace(/^(\d+)p$/, 'x$1')) ?? [];
  const stated = [across, down].flatMap((side) => (side ? Number(side) : []));
  if (stated.length === 0) throw invalid('bad-option', `--size ${text}: write it as 1280x720, 1280x or 720p`);
  if (stated.some((side) => side !== roundToEven(side)))
    throw invalid('bad-option', `--size ${text}: each side must be even, and from 2 to ${MAX_SIDE}`);
  const shape = timelineSize.width / timelineSize.height;
  return {
    width: Number(across) || roundToEven(Number(down) * shape),
    height: Number(down) || roundToEven(Number(across) / shape),
  };
}

/** Reads a number of bits a second, such as `2.5M` or `192k`. */
export function parseBitrate(given: string | number): number {
  const [, count, unit = ''] = /^(\d+(?:\.\d+)?) ?([km]?)(?:b|bps|bit\/s)?$/i.exec(String(given).trim()) ?? [];
  const bitrate = Math.round(Number(count) * 1000 ** ' km'.indexOf(unit.toLowerCase() || ' '));
  if (bitrate >= 8000 && bitrate <= 1e9) return bitrate;
  throw invalid('bad-option', `--bitrate ${given}: give from 8k to 1000M bits a second, such as 2.5M`);
}
