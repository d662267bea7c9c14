import type { Rate } from '@kinora/common';
import { isWide, pictureBytes, type PictureType } from '../stream/stream-type.js';
import type { Canvas } from '../libav/canvas.js';
import { copyArea } from '../kernels/plane-strips.js';

const FRAME_MARK = Buffer.from('FRAME\n');

export function y4mHeader(type: PictureType, { num, den }: Rate): string {
  const layout = isWide(type)
    ? 'p10'
    : type.siting === 'center'
      ? 'jpeg'
      : type.siting === 'topleft'
        ? 'paldv'
        : 'mpeg2';
  const samples = `C420${layout} XYSCSS=420${layout.toUpperCase()}`;
  return `YUV4MPEG2 W${type.width} H${type.height} F${num}:${den} Ip A1:1 ${samples} XCOLORRANGE=LIMITED\n`;
}

export function y4mFrameBytes(type: PictureType): number {
  return FRAME_MARK.length + pictureBytes(type);
}

/** The bytes of one frame, in parts that last as long as the canvas. */
export function y4mFrame({ planes, type }: Canvas): Uint8Array[] {
  const packed = planes.map((plane, index) => {
    const width = index === 0 ? type.width : type.width / 2;
    const height = index === 0 ? type.height : type.height / 2;
    const stride = plane.wide ? 2 * width : width;
    if (plane.stride === stride) return plane.data;
    const data = Buffer.allocUnsafe(stride * height);
    copyArea(plane, { x: 0, y: 0, width, height }, { ...plane, data, stride });
    return data;
  });
  return [FRAME_MARK, ...packed];
}
