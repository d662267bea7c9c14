import type { Rect } from '../graph/stream-type.js';
import type { Plane } from '../libav/canvas.js';
import { STRIP_BYTES } from './kernels.js';

/** Splits an area into strips that fit a kernel slot when each sample takes `bytes`. */
export function* strips(area: Rect, bytes = 1): Generator<Rect> {
  const rows = Math.max(1, Math.floor(STRIP_BYTES / (area.width * bytes)));
  for (let row = 0; row < area.height; row += rows) {
    yield { ...area, y: area.y + row, height: Math.min(rows, area.height - row) };
  }
}

export function shifted(area: Rect, x: number, y: number): Rect {
  return { ...area, x: area.x + x, y: area.y + y };
}

/** Copies `area` of one plane to (`x`, `y`) of another. */
export function copyArea(from: Plane, area: Rect, to: Plane, x = 0, y = 0): void {
  const { width, height } = area;
  let [source, target] = [area.y * from.stride + area.x, y * to.stride + x];
  if (from.stride === width && to.stride === width) {
    to.data.set(from.data.subarray(source, source + width * height), target);
    return;
  }
  for (let row = 0; row < height; row++, source += from.stride, target += to.stride) {
    to.data.set(from.data.subarray(source, source + width), target);
  }
}

/** The smallest area that holds all samples above zero. */
export function nonZeroArea({ data, stride }: Plane, width: number, height: number): Rect | undefined {
  let [left, right, top, bottom] = [width, 0, height, 0];
  const blank = Buffer.alloc(width);
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * stride, y * stride + width);
    if (blank.equals(row)) continue;
    [top, bottom] = [Math.min(top, y), y + 1];
    for (let x = 0; x < left; x++) if (row[x] !== 0) left = x;
    for (let x = width; x > right; x--) if (row[x - 1] !== 0) right = x;
  }
  return bottom > top ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}
