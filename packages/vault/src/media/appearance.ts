import { turned, UPRIGHT, type Margins, type PictureType } from '../stream/stream-type.js';
import type { StreamHeader } from '../libav/demuxer.js';
import type { Picture } from '../libav/picture.js';
import { hasFields } from './field-reader.js';
import type { PictureInfo } from '../stream/media-info.js';

export type Appearance = Pick<
  PictureInfo,
  | ('type' | 'crop' | 'colorCodes' | 'hdr' | 'dolbyVision')
  | ('orientation' | 'pixelAspect' | 'display' | 'shape' | 'interlaced')
>;

/** Gives what is left of a type within margins, or undefined if they leave nothing. */
export function croppedType(type: PictureType, { top, bottom, left, right }: Margins): PictureType | undefined {
  const width = type.width - left - right;
  const height = type.height - top - bottom;
  return width > 0 && height > 0 ? { ...type, width, height } : undefined;
}

/** Says how a stream looks, by its container and its first decoded picture. */
export function appearanceOf(picture: Picture, header: StreamHeader): Appearance {
  const { pixelAspect, dolbyVision } = header;
  const cropped = header.crop && croppedType(picture.type, header.crop);
  const type = cropped ?? picture.type;
  const orientation = header.orientation ?? picture.orientation ?? UPRIGHT;
  const width = Math.max(1, Math.round((type.width * pixelAspect.num) / pixelAspect.den));
  return {
    type,
    crop: cropped && header.crop,
    colorCodes: picture.colorCodes,
    hdr: picture.hdr,
    dolbyVision,
    orientation,
    pixelAspect,
    display: turned({ width, height: type.height }, orientation),
    shape: picture.shape,
    interlaced: hasFields(picture, header.codec),
  };
}

/** The third byte of a configuration is its profile. Profile 5 codes colours in a way that only Dolby's decoders know. */
export function dolbyVisionWarnings(name: string, picture: Appearance | undefined): string[] {
  if (Buffer.from(picture?.dolbyVision ?? '', 'base64')[2] !== 5) return [];
  return [
    `${name} is Dolby Vision of profile 5, which Kinora cannot show; its colours are wrong unless it is copied whole`,
  ];
}
