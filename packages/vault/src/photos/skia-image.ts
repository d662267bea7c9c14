import type * as Skia from '@napi-rs/canvas';
import type { Canvas } from '../libav/canvas.js';
import type { Size } from '../stream/stream-type.js';
import { Fonts } from '../support/fonts.js';
import { canvasOfRgba } from './raster.js';

const fonts = new Fonts();

/** Gives undefined if Skia cannot read the bytes. It is never given a path or an address, and so opens nothing. */
export function skiaImage(bytes: Buffer): Skia.Image | undefined {
  const image = new fonts.skia.Image();
  image.onerror = () => undefined;
  image.src = bytes;
  return image.complete && image.naturalWidth > 0 && image.naturalHeight > 0 ? image : undefined;
}

/** Draws an image in sRGB, so that it fills `size`. */
export function drawImage(image: Skia.Image, size: Size): Canvas {
  const { width, height } = size;
  const surface = fonts.skia.createCanvas(width, height);
  const context = surface.getContext('2d');
  context.scale(width / image.naturalWidth, height / image.naturalHeight);
  // Without a size, a drawing that states none would be laid out for the whole canvas, and so be scaled twice.
  context.drawImage(image, 0, 0, image.naturalWidth, image.naturalHeight);
  const { data } = context.getImageData(0, 0, width, height);
  // This frees Skia's pixels now, and not at some later collection.
  surface.width = 1;
  return canvasOfRgba(data, size);
}
