// Tags are what a file says about its pictures besides their type. None of it changes a sample.
import type { Rate } from '@kinora/common';
import type { Colorimetry, Matrix, Orientation } from './stream-type.js';

/** Colour tags by their numbers in ITU-T H.273. Several numbers can stand for one picture type. */
export interface ColorCodes {
  readonly primaries: number;
  readonly transfer: number;
  readonly matrix: number;
}

export const UNSPECIFIED_COLOR = 2;

const USUAL_CODES: Readonly<Record<Matrix, ColorCodes>> = {
  bt709: { primaries: 1, transfer: 1, matrix: 1 },
  bt601: { primaries: 6, transfer: 6, matrix: 6 },
  bt2020: { primaries: 1, transfer: 14, matrix: 9 },
  rgb: { primaries: UNSPECIFIED_COLOR, transfer: UNSPECIFIED_COLOR, matrix: 0 },
};
const PRIMARIES_CODES = { bt2020: 9, p3: 12 };
const TRANSFER_CODES = { pq: 16, hlg: 18 };

/** Gives the usual tags for pictures of a type. */
export function colorCodesOf({ matrix, primaries, transfer }: Colorimetry): ColorCodes {
  return {
    ...USUAL_CODES[matrix],
    ...(primaries && { primaries: PRIMARIES_CODES[primaries] }),
    ...(transfer && { transfer: TRANSFER_CODES[transfer] }),
  };
}

/** The screen on which HDR footage was graded (SMPTE ST 2086). */
export interface MasteringDisplay {
  /** These are x and y of red, green, blue and white, in steps of 0.00002. */
  readonly chromaticities: readonly number[];
  /** Both count in steps of 0.0001 cd/m². */
  readonly darkest: number;
  readonly brightest: number;
}

/** What HDR footage says of itself as a whole. */
export interface HdrMetadata {
  readonly mastering?: MasteringDisplay | undefined;
  /** The brightest pixel and the brightest frame's mean, in cd/m². */
  readonly lightLevel?: { readonly maxCll: number; readonly maxFall: number } | undefined;
  /** The room that a phone's HLG is meant to be seen in, as libav's side data in base 64. */
  readonly ambience?: string | undefined;
}

export const SQUARE_PIXELS: Rate = { num: 1, den: 1 };

/** How a film states its pictures. What is left out follows from their type, or is plain: upright, in square pixels. */
export interface PictureTags {
  readonly colorCodes?: ColorCodes | undefined;
  readonly pixelAspect?: Rate | undefined;
  readonly orientation?: Orientation | undefined;
  readonly hdr?: HdrMetadata | undefined;
  /** Dolby Vision's configuration, as libav's side data in base 64. */
  readonly dolbyVision?: string | undefined;
}
