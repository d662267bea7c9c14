import type { Rect, Size } from './stream-type.js';

export function rectOf({ width, height }: Size, x = 0, y = 0): Rect {
  return { x, y, width, height };
}

/** Gives the area that two rectangles share, or undefined when they do not meet. */
export function intersection(a: Rect, b: Rect): Rect | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export function contains(outer: Rect, inner: Rect): boolean {
  const { width, height } = union(outer, inner);
  return width === outer.width && height === outer.height;
}

/** Whether a rectangle's edges lie between the chroma samples of a 4:2:0 picture. */
export function onChromaGrid({ x, y, width, height }: Rect): boolean {
  return ((x | y | width | height) & 1) === 0;
}
