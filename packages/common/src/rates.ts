import { invalid } from './errors.js';
import { rate, type Rate } from './time.js';

const MAX_FPS = 1000;

export function formatRate({ num, den }: Rate): string {
  return den === 1 ? `${num}` : `${num}/${den}`;
}

/** 29.97, 23.98 and their kin are names for fractions over 1001. */
function ntscRate(value: number): Rate | undefined {
  const nominal = Math.round(value * 1.001);
  const near = nominal % 6 === 0 && nominal >= 12 && Math.abs(value - nominal / 1.001) < 0.005;
  return near ? rate(nominal * 1000, 1001) : undefined;
}

/** Reads a frame rate: `25`, `12.5`, `30000/1001` or `29.97`. */
export function parseRate(value: string | number): Rate {
  const text = String(value).trim();
  const fraction = /^(\d{1,9})\s*\/\s*(\d{1,7})$/.exec(text);
  const decimal = /^\d+(\.\d+)?$/.test(text) ? Number(text) : NaN;
  const fps = fraction ? Number(fraction[1]) / Number(fraction[2]) : decimal;
  if (!(fps >= 0.01 && fps <= MAX_FPS)) {
    throw invalid('bad-rate', `"${text}" is not a frame rate up to ${MAX_FPS}; write 25, 29.97 or "30000/1001"`);
  }
  if (fraction) return rate(Number(fraction[1]), Number(fraction[2]));
  return ntscRate(fps) ?? rate(Math.round(fps * 1000), 1000);
}
