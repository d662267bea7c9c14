import type { Rgba } from '../graph/nodes.js';
import { LUMA_WEIGHTS } from '../graph/stream-type.js';
import type { Canvas } from '../libav/canvas.js';

/** The code values of "no light, no cover" in the Y, U, V and alpha planes. */
export const ZERO_LEVELS = [16, 128, 128, 0] as const;

/** Fills a canvas, which has one of the two types that layers have. */
export function fill(canvas: Canvas, [red, green, blue, alpha]: Rgba): Canvas {
  const [kr, kb] = LUMA_WEIGHTS[canvas.type.matrix];
  const luma = kr * red + (1 - kr - kb) * green + kb * blue;
  const light = [219 * luma, (112 * (blue - luma)) / (1 - kb), (112 * (red - luma)) / (1 - kr), 255 * 255];
  canvas.planes.forEach(({ data }, plane) => {
    data.fill(Math.round((ZERO_LEVELS[plane] ?? 0) + ((light[plane] ?? 0) * alpha) / (255 * 255)));
  });
  return canvas;
}
