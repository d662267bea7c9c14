import type { Rgba } from '../graph/nodes.js';
import { LUMA_WEIGHTS } from '../stream/stream-type.js';
import type { Canvas } from '../libav/canvas.js';
import { samplesOf } from './plane-strips.js';

/** The code value of "no light, no cover" in the Y, U, V or alpha plane. */
export const zeroLevel = (plane: number, wide: boolean): number => ([16, 128, 128][plane] ?? 0) * (wide ? 4 : 1);

/** Fills a canvas, which has one of the two types that layers have. */
export function fill(canvas: Canvas, [red, green, blue, alpha]: Rgba): Canvas {
  const [kr, kb] = LUMA_WEIGHTS[canvas.type.matrix];
  const luma = kr * red + (1 - kr - kb) * green + kb * blue;
  const light = [219 * luma, (112 * (blue - luma)) / (1 - kb), (112 * (red - luma)) / (1 - kr)];
  canvas.planes.forEach((plane, index) => {
    const unit = plane.wide ? 4 : 1;
    const full = index < 3 ? (unit * (light[index] ?? 0)) / 255 : 256 * unit - 1;
    samplesOf(plane).fill(Math.round(zeroLevel(index, plane.wide) + (full * alpha) / 255));
  });
  return canvas;
}
