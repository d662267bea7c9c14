// A raster is a picture in packed RGB, whose samples a plain loop can change.
import { present } from '@kinora/common';
import { copyOf, newCanvas, type Canvas } from '../libav/canvas.js';
import { Converter } from '../libav/converter.js';
import type { FilterStep } from '../libav/filter-chain.js';
import type { Picture } from '../libav/picture.js';
import { sameType, type PictureType, type Size } from '../stream/stream-type.js';

export type Row = Uint8Array | Uint16Array;

/** libav names the byte order of each format whose samples take more than a byte. */
export const isDeep = ({ format }: PictureType): boolean => /[lb]e$/.test(format);

export const channelsOf = ({ alpha }: PictureType): number => (alpha === 'none' ? 3 : 4);

export function rasterType({ width, height }: Size, deep: boolean, alpha: PictureType['alpha']): PictureType {
  const formats = alpha === 'none' ? ['rgb24', 'rgb48le'] : ['rgba', 'rgba64le'];
  return { width, height, format: present(formats[Number(deep)]), matrix: 'rgb', range: 'full', alpha };
}

/** Gives a row of a canvas's first plane, with `channels` samples for each pixel. */
export function rowOf({ planes, type }: Canvas, y: number, channels = channelsOf(type)): Row {
  const { data, stride } = present(planes[0]);
  const start = data.byteOffset + y * stride;
  const length = type.width * channels;
  return isDeep(type) ? new Uint16Array(data.buffer, start, length) : new Uint8Array(data.buffer, start, length);
}

/** Gives a picture in another type, and leaves its light alone. The caller disposes of the result. */
export function converted(picture: Picture, type: PictureType, steps?: FilterStep[]): Picture {
  if (!steps && sameType(picture.type, type)) return picture.share();
  using converter = new Converter(picture.type, type, steps);
  return converter.convert(picture);
}

/** Works as `converted` does, but gives a canvas that may be drawn on. */
export function convertedCanvas(picture: Picture, type: PictureType): Canvas {
  using result = converted(picture, type);
  return copyOf(result);
}

/** Makes a canvas from rows of 8-bit RGBA that follow each other without gaps. */
export function canvasOfRgba(pixels: Uint8ClampedArray, size: Size): Canvas {
  const canvas = newCanvas(rasterType(size, false, 'straight'));
  const rowBytes = 4 * size.width;
  for (let y = 0; y < size.height; y++) rowOf(canvas, y).set(pixels.subarray(y * rowBytes, (y + 1) * rowBytes));
  return canvas;
}

/** Divides a row's colours by their alpha. `white` is the highest value, and a pixel has `step` samples. */
export function unpremultiply(row: Row, white: number, colors = 3, step = 4): void {
  for (let pixel = 0; pixel < row.length; pixel += step) {
    const alpha = row[pixel + colors] ?? 0;
    if (alpha === 0 || alpha === white) continue;
    for (let sample = pixel; sample < pixel + colors; sample++)
      row[sample] = Math.min(white, Math.round(((row[sample] ?? 0) * white) / alpha));
  }
}
