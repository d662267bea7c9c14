import { H264 } from './h264.js';
import { HEVC } from './hevc.js';
import type { Syntax } from './syntax.js';

/** Gives a codec's syntax, or undefined for an intra codec, whose packets each stand alone. */
export function syntaxOf(codec: string): Syntax | undefined {
  return codec === 'h264' ? H264 : codec === 'hevc' ? HEVC : undefined;
}
