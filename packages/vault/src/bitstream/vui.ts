// The "video usability information" of a sequence set says how to show its pictures. It starts alike in H.264 and HEVC.
// libav's metadata filters can set these fields but not take them out, which a tag that is unspecified needs.
import { fixedBits, golombBits } from './bit-edits.js';
import type { BitReader } from './bit-reader.js';

/** What every sequence set of a film states, in libav's constants. Each may be libav's "unspecified". */
export interface StreamTags {
  readonly colorSpace: number;
  readonly colorPrimaries: number;
  readonly colorTrc: number;
  readonly colorRange: number;
  readonly chromaLocation: number;
  /** A numerator of 0 leaves the shape of a pixel unspecified. */
  readonly pixelAspect: { readonly num: number; readonly den: number };
}

/** libav's number for the usual siting of chroma. Its numbers are those of the codecs plus one, and 0 is unspecified. */
const CHROMA_LEFT = 1;

const UNSPECIFIED_COLOR = 2;
const UNSPECIFIED_RANGE = 0;
const FULL_RANGE = 2;
const UNSPECIFIED_VIDEO_FORMAT = 5;
const SQUARE_ASPECT = 1;
const EXTENDED_ASPECT = 255;
const LARGEST_ASPECT_TERM = 65535;
const CHROMA_420 = 1;

/** Passes over the fields that `tagBits` writes. */
export function skipTags(vui: BitReader): void {
  if (vui.flag() && vui.bits(8) === EXTENDED_ASPECT) vui.bits(32);
  // This skips whether overscan is appropriate.
  if (vui.flag()) vui.flag();
  if (vui.flag()) {
    vui.bits(4);
    if (vui.flag()) vui.bits(24);
  }
  if (vui.flag()) vui.skipNumbers(2);
}

function aspectBits({ num, den }: StreamTags['pixelAspect']): string {
  if (num === 0) return '0';
  if (num === den) return `1${fixedBits(SQUARE_ASPECT, 8)}`;
  const divisor = Math.max(1, num / LARGEST_ASPECT_TERM, den / LARGEST_ASPECT_TERM);
  const terms = [num, den].map((term) => fixedBits(Math.max(1, Math.round(term / divisor)), 16));
  return `1${fixedBits(EXTENDED_ASPECT, 8)}${terms.join('')}`;
}

function signalBits({ colorPrimaries, colorTrc, colorSpace, colorRange }: StreamTags): string {
  const colors = [colorPrimaries, colorTrc, colorSpace];
  const described = colors.some((value) => value !== UNSPECIFIED_COLOR);
  // The syntax cannot state colours without a range, which is then the limited one that a decoder would assume.
  if (!described && colorRange === UNSPECIFIED_RANGE) return '0';
  const description = described ? `1${colors.map((value) => fixedBits(value, 8)).join('')}` : '0';
  return `1${fixedBits(UNSPECIFIED_VIDEO_FORMAT, 3)}${colorRange === FULL_RANGE ? 1 : 0}${description}`;
}

/** The fields from the shape of a pixel to the siting of chroma, which only 4:2:0 may state. */
export function tagBits(tags: StreamTags, chromaFormat: number): string {
  const sited = chromaFormat === CHROMA_420 && tags.chromaLocation >= CHROMA_LEFT;
  const siting = sited ? `1${golombBits(tags.chromaLocation - CHROMA_LEFT).repeat(2)}` : '0';
  const noOverscan = '0';
  return aspectBits(tags.pixelAspect) + noOverscan + signalBits(tags) + siting;
}
