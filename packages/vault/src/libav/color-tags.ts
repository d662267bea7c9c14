import * as av from 'node-av/constants';
import { avGetPixFmtName, type Frame } from 'node-av/lib';
import { colorCodesOf, type ColorCodes } from '../stream/picture-tags.js';
import { customaryMatrix, sitingIn, type Matrix, type PictureType, type SITINGS } from '../stream/stream-type.js';

const RGB_FORMAT = /rgb|bgr|gbr|^pal8|^bayer|^xyz/;
const ALPHA_FORMAT = /^yuva|^yaf?\d|rgba|bgra|argb|abgr|^gbrap|^ayuv|^vuya|^uyva|^pal8/;
const FULL_RANGE_FORMAT = /^yuvj|^gray|^yaf?\d|^mono/;

const MATRICES = new Map<av.AVColorSpace, Matrix>([
  [av.AVCOL_SPC_BT709, 'bt709'],
  [av.AVCOL_SPC_SMPTE240M, 'bt709'],
  [av.AVCOL_SPC_BT470BG, 'bt601'],
  [av.AVCOL_SPC_SMPTE170M, 'bt601'],
  [av.AVCOL_SPC_FCC, 'bt601'],
  [av.AVCOL_SPC_BT2020_NCL, 'bt2020'],
  [av.AVCOL_SPC_BT2020_CL, 'bt2020'],
]);

const TRANSFERS = new Map<av.AVColorTransferCharacteristic, PictureType['transfer']>([
  [av.AVCOL_TRC_SMPTE2084, 'pq'],
  [av.AVCOL_TRC_ARIB_STD_B67, 'hlg'],
]);

const WIDE_GAMUTS = new Map<av.AVColorPrimaries, PictureType['primaries']>([
  [av.AVCOL_PRI_BT2020, 'bt2020'],
  [av.AVCOL_PRI_SMPTE432, 'p3'],
]);

const CHROMA_LOCATIONS: Readonly<Record<keyof typeof SITINGS, av.AVChromaLocation>> = {
  left: av.AVCHROMA_LOC_LEFT,
  center: av.AVCHROMA_LOC_CENTER,
  topleft: av.AVCHROMA_LOC_TOPLEFT,
  top: av.AVCHROMA_LOC_TOP,
  bottomleft: av.AVCHROMA_LOC_BOTTOMLEFT,
  bottom: av.AVCHROMA_LOC_BOTTOM,
};

const SITING_AT = new Map(Object.entries(CHROMA_LOCATIONS).map(([name, at]) => [at, name as keyof typeof SITINGS]));

/** A frame's type from its tags, and from custom where it has none. */
export function typeOfFrame(frame: Frame): PictureType {
  const { width, height, colorRange } = frame;
  const format = avGetPixFmtName(frame.format as av.AVPixelFormat) ?? 'unknown';
  const rgb = RGB_FORMAT.test(format);
  const untaggedFull = colorRange === av.AVCOL_RANGE_UNSPECIFIED && FULL_RANGE_FORMAT.test(format);
  const transfer = TRANSFERS.get(frame.colorTrc);
  const untaggedHdr = transfer && frame.colorPrimaries === av.AVCOL_PRI_UNSPECIFIED;
  const primaries = untaggedHdr ? 'bt2020' : WIDE_GAMUTS.get(frame.colorPrimaries);
  const customary = primaries === 'bt2020' ? primaries : customaryMatrix({ width, height });
  return {
    width,
    height,
    format,
    ...(transfer && { transfer }),
    ...(primaries && { primaries }),
    matrix: rgb ? 'rgb' : (MATRICES.get(frame.colorSpace) ?? customary),
    range: rgb || untaggedFull || colorRange === av.AVCOL_RANGE_JPEG ? 'full' : 'limited',
    alpha: ALPHA_FORMAT.test(format) ? 'straight' : 'none',
    ...sitingIn(format, SITING_AT.get(frame.chromaLocation)),
  };
}

export interface ColorTags {
  colorSpace: av.AVColorSpace;
  colorRange: av.AVColorRange;
  colorPrimaries: av.AVColorPrimaries;
  colorTrc: av.AVColorTransferCharacteristic;
  chromaLocation: av.AVChromaLocation;
}

/** The tags that state a type, under the names that frames, codecs and streams all use. libav numbers them as H.273 does. */
export function tagsOf(type: PictureType, codes: ColorCodes = colorCodesOf(type)): ColorTags {
  const subsampled = /4(2[02]|1[01]|40)/.test(type.format);
  return {
    colorSpace: codes.matrix as av.AVColorSpace,
    colorPrimaries: codes.primaries as av.AVColorPrimaries,
    colorTrc: codes.transfer as av.AVColorTransferCharacteristic,
    colorRange: type.range === 'full' ? av.AVCOL_RANGE_JPEG : av.AVCOL_RANGE_MPEG,
    chromaLocation: subsampled ? CHROMA_LOCATIONS[type.siting ?? 'left'] : av.AVCHROMA_LOC_UNSPECIFIED,
  };
}
