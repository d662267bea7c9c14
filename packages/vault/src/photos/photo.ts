import { invalid, type KinoraError } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { MAX_PIXELS } from '../libav/decoder.js';
import type { Picture } from '../libav/picture.js';
import type { Orientation, PictureType, Size } from '../stream/stream-type.js';
import type { ColorSpace } from './color-space.js';

/** What a probe learns of a photo. */
export interface PhotoFacts {
  readonly container: string;
  readonly codec: string;
  /** The type of the picture that `read` gives at full size. */
  readonly type: PictureType;
  /** What the samples stand for, unless that is sRGB. A string says why the file's profile cannot be used. */
  readonly colorSpace?: ColorSpace | string | undefined;
  readonly orientation: Orientation;
  /** Whether the picture is drawn from shapes, and so is sharp at any size. */
  readonly drawn?: true;
  /** For a drawing with text, this identifies the fonts that decide how it looks. */
  readonly fonts?: string | undefined;
  readonly warnings: readonly string[];
}

export interface DecodedPhoto extends Pick<PhotoFacts, 'colorSpace'> {
  readonly picture: Picture;
  readonly damaged: boolean;
}

/**
 * A photo is a still that Kinora takes apart itself, because libav cannot open it or would get it wrong. To add a
 * format, write a function that gives one of these, and list it in `formats.ts`.
 */
export interface Photo {
  describe(): PhotoFacts;
  /** Only a drawing heeds `size`. The caller disposes of the picture. */
  read(size: Size): DecodedPhoto;
}

const MAX_BYTES = 2 ** 30;

export const unreadable = (file: MappedFile, cause: string): KinoraError =>
  invalid('not-media', `cannot read ${file.ref.name}: ${cause}`);

/** `kind` is in the plural. */
export const unsupported = (file: MappedFile, kind: string): KinoraError =>
  unreadable(file, `${kind} are not supported; convert it first`);

export function checkSize(file: MappedFile, { width, height }: Size): void {
  if (!(width > 0 && height > 0)) throw unreadable(file, 'it is damaged, and states no size');
  if (width * height <= MAX_PIXELS) return;
  const limit = `the limit of ${Math.floor(MAX_PIXELS / 1e6)} megapixels`;
  throw invalid('limit', `cannot read ${file.ref.name}: its ${width}x${height} pixels are over ${limit}`);
}

export function wholeFile(file: MappedFile): Buffer {
  if (file.size > MAX_BYTES) throw invalid('limit', `cannot read ${file.ref.name}: it is over the limit of 1 GB`);
  return file.copy(0, file.size);
}

/** Runs a parser, in which reading past the end of a buffer means that the file is damaged. */
export function parsing<T>(file: MappedFile, part: string, parse: () => T): T {
  try {
    return parse();
  } catch (thrown) {
    if (thrown instanceof RangeError) throw unreadable(file, `its ${part} is damaged or truncated`);
    throw thrown;
  }
}
