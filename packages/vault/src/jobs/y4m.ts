import type { Rate } from '@kinora/common';
import type { Size } from '../graph/stream-type.js';
import type { Canvas } from '../libav/canvas.js';
import { copyArea } from '../render/plane-strips.js';

const FRAME_MARK = Buffer.from('FRAME\n');

export function y4mHeader({ width, height }: Size, { num, den }: Rate): string {
  return `YUV4MPEG2 W${width} H${height} F${num}:${den} Ip A1:1 C420mpeg2 XYSCSS=420MPEG2 XCOLORRANGE=LIMITED\n`;
}

export function y4mFrameBytes({ width, height }: Size): number {
  return FRAME_MARK.length + (width * height * 3) / 2;
}

/** The bytes of one frame, in parts that last as long as the canvas. */
export function y4mFrame({ planes, type }: Canvas): Uint8Array[] {
  const packed = planes.map((plane, index) => {
    const [width, height] = index === 0 ? [type.width, type.height] : [type.width / 2, type.height / 2];
    if (plane.stride === width) return plane.data;
    const data = Buffer.allocUnsafe(width * height);
    copyArea(plane, { x: 0, y: 0, width, height }, { data, stride: width });
    return data;
  });
  return [FRAME_MARK, ...packed];
}
