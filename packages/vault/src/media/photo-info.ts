// This says what a probe finds in a still, beyond what libav tells.
import { rate, seconds, ZERO } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import type { Picture } from '../libav/picture.js';
import { colorSpaceOf, developedType, unusedProfileWarning } from '../photos/develop.js';
import type { PhotoFacts } from '../photos/photo.js';
import { sharedFloats, sharedInts, type MediaInfo, type PictureInfo } from '../stream/media-info.js';
import { colorCodesOf, SQUARE_PIXELS } from '../stream/picture-tags.js';
import { turned, type PictureType } from '../stream/stream-type.js';

/** libav gives its stills this rate. */
const STILL_RATE = 25;

type Colors = Pick<PictureInfo, 'developed' | 'colorWarning'>;

function colorsOf(name: string, type: PictureType, space: PhotoFacts['colorSpace']): Colors {
  if (typeof space === 'string') return { colorWarning: unusedProfileWarning(name, space) };
  return space ? { developed: developedType(type) } : {};
}

const CHROMATICITIES = 'chromaticities\0chromaticities\0';
/** These are x and y of red, green and blue in BT.709. */
const USUAL_CHROMATICITIES = [0.64, 0.33, 0.3, 0.6, 0.15, 0.06];

/** Whether an EXR file names a gamut of its own, as those in ACES do. */
function hasOtherGamut(file: MappedFile): boolean {
  const header = file.view(0, 64 * 1024);
  const name = header.indexOf(CHROMATICITIES);
  const values = header.subarray(name + CHROMATICITIES.length + 4);
  if (name < 0 || values.length < 24) return false;
  return USUAL_CHROMATICITIES.some((usual, index) => Math.abs(values.readFloatLE(4 * index) - usual) > 0.01);
}

/** Says what is to be done about the colours of a picture that libav has decoded. Only stills are developed. */
export function decodedColors(file: MappedFile, container: string, codec: string, picture: Picture): Colors {
  const { name } = file.ref;
  if (container.endsWith('_pipe')) {
    const colors = colorsOf(name, picture.type, colorSpaceOf(picture, codec));
    if (codec !== 'exr' || !hasOtherGamut(file)) return colors;
    return { ...colors, colorWarning: `${name} has a gamut of its own, such as ACES, but is shown as linear BT.709` };
  }
  const isAnimation = ['gif', 'apng', 'webp_anim'].includes(container);
  const space = isAnimation && picture.iccProfile ? colorSpaceOf(picture, codec) : undefined;
  return space ? { colorWarning: unusedProfileWarning(name, 'is that of an animation') } : {};
}

/** An animated AVIF file keeps its alpha in a second track. */
export function animationWarnings(file: MappedFile, tracks: number): string[] {
  const hasAlpha = tracks > 1 && file.view(4, 8).toString('latin1') === 'ftypavis';
  return hasAlpha ? [`${file.ref.name} plays without its alpha, which is not read from an animated AVIF file`] : [];
}

export function photoInfo(file: MappedFile, facts: PhotoFacts): MediaInfo {
  const { container, codec, type, orientation, drawn, fonts } = facts;
  const colors = colorsOf(file.ref.name, type, facts.colorSpace);
  const first = sharedFloats([0]);
  const picture: PictureInfo = {
    ...colors,
    codec,
    tag: '',
    profile: 0,
    type,
    drawn,
    fonts,
    colorCodes: colorCodesOf(type),
    pixelAspect: SQUARE_PIXELS,
    hdr: {},
    orientation,
    display: turned(type, orientation),
    still: true,
    sequence: false,
    interlaced: false,
    shape: type.width / type.height,
    fps: rate(STILL_RATE),
    constantRate: true,
    exactRate: true,
    times: first,
    end: seconds(1, STILL_RATE),
    slack: ZERO,
    packets: { stream: 0, position: first, size: sharedInts([file.size]), pts: first, dts: first, broken: [] },
    frameOfPacket: sharedInts([0]),
    entryPackets: sharedInts([0]),
    entryFrames: sharedInts([0]),
    keyFrameCost: 1,
  };
  const warnings = [...facts.warnings, ...(colors.colorWarning === undefined ? [] : [colors.colorWarning])];
  return { file: file.ref, container, picture, sounds: [], mainSound: -1, timecode: undefined, warnings };
}
