import { invalid } from '@kinora/common';
import type { Size } from './stream-type.js';

/** libav adds this margin to each side, and takes no picture that then has `MAX_AREA` pixels or more. */
const MARGIN = 128;
const MAX_AREA = 2 ** 28;

/** Refuses a picture that libav would not hold. */
export function checkPictureSize({ width, height }: Size): void {
  if ((width + MARGIN) * (height + MARGIN) < MAX_AREA) return;
  const highest = 2 * Math.floor(((MAX_AREA - 1) / (width + MARGIN) - MARGIN) / 2);
  throw invalid('limit', `a picture of ${width}x${height} is over the limit; at that width it can be ${highest} high`);
}
