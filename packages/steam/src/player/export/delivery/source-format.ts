// What the preset `source` takes over from the footage, so that copied and encoded frames make one stream.
import { busFormat, colorCodesOf, customaryMatrix, describeOrientation, isUpright, isWide } from '@kinora/vault';
import { turned, UNSPECIFIED_COLOR, UPRIGHT } from '@kinora/vault';
import type { BusFormat, ColorCodes, Orientation, PictureInfo, PictureTags, PictureType, Size } from '@kinora/vault';
import { roundToEven } from '../../../session/timeline-format.js';
import type { VideoCodecName } from './video-codecs.js';

/** How a film's pictures are stored, where that is not how a bus holds them. */
export interface Storage extends Size, Pick<PictureType, 'format' | 'range'> {
  /** This stands the stored picture upright. */
  readonly orientation: Orientation;
}

const CODECS = new Map<string, VideoCodecName>([
  ['h264', 'h264'],
  ['hevc', 'hevc'],
  ['vp9', 'vp9'],
  ['av1', 'av1'],
  ['prores', 'prores'],
  ['dnxhd', 'dnxhr'],
  ['ffv1', 'ffv1'],
]);

/** Gives the codec of some footage, or undefined if Kinora does not write that codec. */
export function codecOf({ codec, type }: PictureInfo): VideoCodecName | undefined {
  return codec === 'prores' && type.format.includes('444') ? 'prores4444' : CODECS.get(codec);
}

/** A tag that the footage leaves out stays out, unless a player would then guess wrong. */
function colorCodesFor({ colorCodes, type }: PictureInfo, stored: Size): ColorCodes {
  if (!type.transfer && !type.primaries && type.matrix === customaryMatrix(stored)) return colorCodes;
  const usual = colorCodesOf(type);
  const stated = (name: keyof ColorCodes): number =>
    colorCodes[name] === UNSPECIFIED_COLOR ? usual[name] : colorCodes[name];
  return { primaries: stated('primaries'), transfer: stated('transfer'), matrix: stated('matrix') };
}

/**
 * Gives the footage's way of storing pictures, for a film that is shown at `size` and coded from `format`. A film of
 * another shape than its footage gains nothing from a rotation or a pixel shape, and gets neither.
 */
export function storageLike(
  video: PictureInfo,
  size: Size,
  format: BusFormat,
  canRotate: boolean,
): { storage: Storage; tags: PictureTags } {
  const { type, display } = video;
  const sameShape = Math.abs((size.width * display.height) / (size.height * display.width) - 1) < 0.01;
  const orientation = sameShape && canRotate ? video.orientation : UPRIGHT;
  const pixelAspect = sameShape && (canRotate || isUpright(video.orientation)) ? video.pixelAspect : undefined;
  const { width, height } = turned(size, orientation);
  const unsqueezed = turned(display, video.orientation).width;
  const storedWidth = !pixelAspect
    ? width
    : roundToEven(width === roundToEven(unsqueezed) ? type.width : (width * pixelAspect.den) / pixelAspect.num);
  const stored = { width: storedWidth, height };
  // RGB is coded as YUV, in the timeline's colours.
  if (type.matrix === 'rgb')
    return { storage: { ...stored, format, range: 'limited', orientation }, tags: { orientation, pixelAspect } };
  // libav has separate names for the 8-bit formats in full range.
  const sameFormat = type.format.replace('yuvj', 'yuv') === format;
  return {
    storage: { ...stored, format: sameFormat ? type.format : format, range: type.range, orientation },
    tags: { orientation, pixelAspect, colorCodes: colorCodesFor(video, stored) },
  };
}

/** Says in plain words what kind of picture a film has, such as `1080×1920, 10-bit, HDR (HLG), stored on its side`. */
export function describePicture(type: PictureType, shown: Size, { orientation, pixelAspect }: PictureTags): string {
  const [, ...chroma] = /(4)(2|4)(2|4)/.exec(busFormat(type.format, false)) ?? [];
  const facts = [
    `${shown.width}×${shown.height}`,
    isWide(type) ? '10-bit' : '8-bit',
    chroma.join(':'),
    type.transfer && `HDR (${type.transfer.toUpperCase()})`,
    !type.transfer && type.primaries && 'wide gamut',
    type.range === 'full' && 'full range',
    type.alpha !== 'none' && 'with alpha',
    pixelAspect && pixelAspect.num !== pixelAspect.den && 'anamorphic',
    orientation && !isUpright(orientation) && `stored ${describeOrientation(orientation)}`,
  ];
  return facts.filter(Boolean).join(', ');
}
