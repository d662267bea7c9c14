import { present } from '@kinora/common';
import { subsampling, type Rect } from '../stream/stream-type.js';
import type { Canvas, Plane } from '../libav/canvas.js';
import { STRIP_SAMPLES } from './kernels.js';

/**
 * Splits an area into strips that fit a kernel slot when each of their samples takes `inputsPerSample` samples of
 * input.
 */
export function* strips(area: Rect, inputsPerSample = 1): Generator<Rect> {
  const rows = Math.max(1, Math.floor(STRIP_SAMPLES / (area.width * inputsPerSample)));
  for (let row = 0; row < area.height; row += rows) {
    yield { ...area, y: area.y + row, height: Math.min(rows, area.height - row) };
  }
}

export function shifted(area: Rect, x: number, y: number): Rect {
  return { ...area, x: area.x + x, y: area.y + y };
}

/** Copies `area` of one plane to (`x`, `y`) of another. */
export function copyArea(from: Plane, area: Rect, to: Plane, x = 0, y = 0): void {
  const bytes = from.wide ? 2 : 1;
  const width = area.width * bytes;
  const height = area.height;
  let source = area.y * from.stride + area.x * bytes;
  let target = y * to.stride + x * bytes;
  if (from.stride === width && to.stride === width) {
    to.data.set(from.data.subarray(source, source + width * height), target);
    return;
  }
  for (let row = 0; row < height; row++, source += from.stride, target += to.stride) {
    to.data.set(from.data.subarray(source, source + width), target);
  }
}

/** Copies all planes one after another, with nothing between their rows. */
export function copyPlanes({ planes, type }: Canvas, target: Uint8Array): void {
  let offset = 0;
  planes.forEach((plane, index) => {
    const [across, down] = subsampling(type, index);
    const area = { x: 0, y: 0, width: type.width / across, height: type.height / down };
    const stride = plane.wide ? 2 * area.width : area.width;
    copyArea(plane, area, { ...plane, stride, data: target.subarray(offset) });
    offset += stride * area.height;
  });
}

export function samplesOf({ data, wide }: Plane): Uint8Array | Uint16Array {
  return wide ? new Uint16Array(data.buffer, data.byteOffset, data.length >> 1) : data;
}

/** The smallest area that holds all samples above zero. */
function nonZeroArea({ data, stride, wide }: Plane, width: number, height: number): Rect | undefined {
  const bytes = wide ? 2 : 1;
  const blank = Buffer.alloc(width * bytes);
  let left = blank.length;
  let right = 0;
  let top = height;
  let bottom = 0;
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * stride, y * stride + blank.length);
    if (blank.equals(row)) continue;
    top = Math.min(top, y);
    bottom = y + 1;
    for (let index = 0; index < left; index++) if (row[index] !== 0) left = index;
    for (let index = blank.length; index > right; index--) if (row[index - 1] !== 0) right = index;
  }
  const x = Math.floor(left / bytes);
  return bottom > top ? { x, y: top, width: Math.ceil(right / bytes) - x, height: bottom - top } : undefined;
}

/**
 * Gives the area in which a canvas's alpha is not zero. Finding it takes a pass over that plane, which a still should
 * pay for once.
 */
export function visibleArea(canvas: Canvas): Rect | undefined {
  const { planes, type } = canvas;
  return (canvas.visible ??= { area: nonZeroArea(present(planes[3]), type.width, type.height) }).area;
}
