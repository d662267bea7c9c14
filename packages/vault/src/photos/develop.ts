// To develop a photo is to bring it from its own colour space into sRGB.
import type { Picture } from '../libav/picture.js';
import type { PictureType, Size } from '../stream/stream-type.js';
import { DISPLAY_P3, EXR_SPACE, rowConversion, type ColorSpace } from './color-space.js';
import { withoutGrayFloats } from './gray-floats.js';
import { readProfile } from './icc.js';
import { channelsOf, convertedCanvas, isDeep, rasterType, rowOf, unpremultiply } from './raster.js';

/** These are the numbers of ITU-T H.273 that together mean Display P3. */
const P3_PRIMARIES = 12;
const SRGB_TRANSFER = 13;

/** Gives `PhotoFacts`'s `colorSpace` for a decoded picture. An HDR picture goes by its tags, as footage does. */
export function colorSpaceOf(
  picture: Picture,
  codec: string,
  profile = picture.iccProfile,
): ColorSpace | string | undefined {
  if (codec === 'exr') return EXR_SPACE;
  if (picture.type.transfer) return undefined;
  // A grey picture may be stored in a palette, or with chroma that is all the same.
  if (profile)
    return readProfile(profile, /^(gray|ya\d|mono|pal8)/.test(picture.type.format) ? ['GRAY', 'RGB'] : ['RGB']);
  const { primaries, transfer } = picture.colorCodes;
  return primaries === P3_PRIMARIES && transfer === SRGB_TRANSFER ? DISPLAY_P3 : undefined;
}

export const unusedProfileWarning = (name: string, cause: string): string =>
  `the colour profile of ${name} ${cause}; it is not applied, so the colours may be off`;

/** Gives the type that pictures of a type have once they are developed. */
export function developedType(type: PictureType, size: Size = type): PictureType {
  return rasterType(size, isDeep(type), type.alpha === 'none' ? 'none' : 'straight');
}

/** An opaque picture is first scaled to `size`, so that a large photo costs little. The caller disposes of the result. */
export function develop(picture: Picture, space: ColorSpace, size: Size): Picture {
  const { type } = picture;
  using levels = withoutGrayFloats(picture);
  const canvas = convertedCanvas(levels, developedType(type, type.alpha === 'none' ? size : type));
  const white = isDeep(type) ? 65535 : 255;
  const step = channelsOf(canvas.type);
  const convert = rowConversion(space, white);
  for (let y = 0; y < canvas.type.height; y++) {
    const row = rowOf(canvas, y);
    if ('premultiplied' in space && step === 4) unpremultiply(row, white);
    convert(row, step, row, step);
  }
  return canvas;
}
