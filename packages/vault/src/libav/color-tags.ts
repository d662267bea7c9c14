import * as av from 'node-av/constants';
import { avGetPixFmtName, type Frame } from 'node-av/lib';
import { customaryMatrix, type Matrix, type PictureType } from '../graph/stream-type.js';

const RGB_FORMAT = /rgb|bgr|gbr|^pal8|^bayer|^xyz/;
const ALPHA_FORMAT = /^yuva|^ya\d|rgba|bgra|argb|abgr|^gbrap|^ayuv|^vuya|^uyva|^pal8/;
const FULL_RANGE_FORMAT = /^yuvj|^gray|^ya\d|^mono/;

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
  };
}

export interface ColorTags {
  colorSpace: av.AVColorSpace;
  colorRange: av.AVColorRange;
  colorPrimaries: av.AVColorPrimaries;
  colorTrc: av.AVColorTransferCharacteristic;
}

const TAGS = {
  bt709: [av.AVCOL_SPC_BT709, av.AVCOL_PRI_BT709, av.AVCOL_TRC_BT709],
  bt601: [av.AVCOL_SPC_SMPTE170M, av.AVCOL_PRI_SMPTE170M, av.AVCOL_TRC_SMPTE170M],
  bt2020: [av.AVCOL_SPC_BT2020_NCL, av.AVCOL_PRI_BT2020, av.AVCOL_TRC_BT2020_10],
  rgb: [av.AVCOL_SPC_RGB, av.AVCOL_PRI_UNSPECIFIED, av.AVCOL_TRC_UNSPECIFIED],
} as const;

/** The tags that state a type, under the names that frames, codecs and streams all use. */
export function tagsOf({ matrix, range }: PictureType): ColorTags {
  const [colorSpace, colorPrimaries, colorTrc] = TAGS[matrix];
  const colorRange = range === 'full' ? av.AVCOL_RANGE_JPEG : av.AVCOL_RANGE_MPEG;
  return { colorSpace, colorPrimaries, colorTrc, colorRange };
}
