import type { Rate } from '@kinora/common';
import type { Size } from '../graph/stream-type.js';

export const Y4M_FRAME_MARK = 'FRAME\n';

export function y4mHeader({ width, height }: Size, { num, den }: Rate): string {
  return `YUV4MPEG2 W${width} H${height} F${num}:${den} Ip A1:1 C420mpeg2 XYSCSS=420MPEG2 XCOLORRANGE=LIMITED\n`;
}

export function y4mFrameBytes({ width, height }: Size): number {
  return Y4M_FRAME_MARK.length + (width * height * 3) / 2;
}
