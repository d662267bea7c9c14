// libav's scaler takes grey in floating point for limited range, whatever it is told, and so would lose its shadows.
import { clamp } from '@kinora/common';
import { copyOf, newCanvas } from '../libav/canvas.js';
import type { Picture } from '../libav/picture.js';
import { rowOf } from './raster.js';

/** Gives the value of a 16-bit float. Infinity, and what is no number, come out as merely large. */
function halfFloat(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = (bits & 1023) / 1024;
  const size = exponent === 0 ? fraction / 2 ** 14 : (1 + fraction) * 2 ** (exponent - 15);
  return bits >> 15 ? -size : size;
}

/** Gives a grey picture of floats in 16-bit integers, and any other picture as it is. The caller disposes of the result. */
export function withoutGrayFloats(picture: Picture): Picture {
  const [, kind, bits] = /^(gray|ya)f(16|32)le$/.exec(picture.type.format) ?? [];
  if (kind === undefined) return picture.share();
  const channels = kind === 'ya' ? 2 : 1;
  using floats = copyOf(picture);
  const canvas = newCanvas({ ...picture.type, format: `${kind}16le` });
  for (let y = 0; y < canvas.type.height; y++) {
    const row = rowOf(canvas, y, channels);
    const stored = rowOf(floats, y, channels);
    const singles = bits === '32' ? new Float32Array(stored.buffer, stored.byteOffset, row.length) : undefined;
    for (let index = 0; index < row.length; index++)
      row[index] = 65535 * clamp(singles?.[index] ?? halfFloat(stored[index] ?? 0), 0, 1) + 0.5;
  }
  return canvas;
}
