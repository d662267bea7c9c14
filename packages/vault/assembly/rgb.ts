// These kernels convert to float RGB and back. A picture is four planes, `step` bytes apart: Y, U, V and alpha, or red,
// green, blue and alpha. YUV is premultiplied, and RGB is not. `across` and `down` pixels share a chroma sample.
import { load, plusTimes, store, unit } from './lanes';

/**
 * Loads the chroma of four pixels. `reach` is how many pixels of the row are left, from the first of these four. With
 * 0, chroma is repeated.
 */
function chroma(wide: bool, plane: usize, at: usize, across: usize, factor: f32, reach: usize): v128 {
  const loaded = load(wide, plane + (wide ? 2 * at : at), wide ? 512 : 128, factor);
  if (across == 1) return loaded;
  const repeated = v128.shuffle<f32>(loaded, loaded, 0, 0, 1, 1);
  if (reach <= 2) return repeated;
  const next =
    reach > 4 ? v128.shuffle<f32>(loaded, loaded, 0, 1, 1, 2) : v128.shuffle<f32>(loaded, loaded, 0, 1, 1, 1);
  return f32x4.mul(f32x4.add(repeated, next), f32x4.splat(0.5));
}

/** With `interpolate`, chroma lies on the even pixels, and the odd ones get the mean of their neighbours. */
export function toRgb(
  wide: bool,
  hasAlpha: bool,
  yuv: usize,
  rgb: usize,
  step: usize,
  width: usize,
  rows: usize,
  across: usize,
  down: usize,
  kr: f32,
  kb: f32,
  interpolate: bool,
): void {
  const depthScale: f32 = wide ? 4 : 1;
  const kg: f32 = 1 - kr - kb;
  const perLuma: f32 = 1 / (219 * depthScale);
  const perAlpha: f32 = 1 / (256 * depthScale - 1);
  const perBlue: f32 = (1 - kb) / (112 * depthScale);
  const perRed: f32 = (1 - kr) / (112 * depthScale);
  const greenOfBlue: f32 = -kb / kg;
  const greenOfRed: f32 = -kr / kg;
  for (let row: usize = 0; row < rows; row++) {
    const chromaRow = (row / down) * (width / across);
    for (let x: usize = 0; x < width; x += 4) {
      const at = row * width + x;
      const sample = yuv + (wide ? 2 * at : at);
      const shared = chromaRow + (x >> (across - 1));
      const reach: usize = interpolate ? width - x : 0;
      let y = load(wide, sample, 16 * depthScale, perLuma);
      let u = chroma(wide, yuv + step, shared, across, perBlue, reach);
      let v = chroma(wide, yuv + 2 * step, shared, across, perRed, reach);
      let alpha = f32x4.splat(1);
      if (hasAlpha) {
        alpha = load(wide, sample + 3 * step, 0, perAlpha);
        const inverse = f32x4.div(f32x4.splat(1), f32x4.pmax(alpha, f32x4.splat(0.0005)));
        y = f32x4.mul(y, inverse);
        u = f32x4.mul(u, inverse);
        v = f32x4.mul(v, inverse);
      }
      const target = rgb + 4 * at;
      v128.store(target, f32x4.add(y, v));
      v128.store(target + step, plusTimes(plusTimes(y, u, greenOfBlue), v, greenOfRed));
      v128.store(target + 2 * step, f32x4.add(y, u));
      v128.store(target + 3 * step, alpha);
    }
  }
}

/** Averages the floats that share each chroma sample. */
function storeChroma(
  wide: bool,
  source: usize,
  target: usize,
  width: usize,
  rows: usize,
  across: usize,
  down: usize,
  scale: f32,
): void {
  const chromaWidth = width / across;
  const each: f32 = scale / f32(across * 2);
  for (let row: usize = 0; row < rows / down; row++) {
    const upper = source + 4 * row * down * width;
    const lower = upper + 4 * (down - 1) * width;
    for (let x: usize = 0; x < chromaWidth; x += 4) {
      const at = x * across * 4;
      let sum = f32x4.add(v128.load(upper + at), v128.load(lower + at));
      if (across == 2) {
        const more = f32x4.add(v128.load(upper + at, 16), v128.load(lower + at, 16));
        sum = f32x4.add(v128.shuffle<f32>(sum, more, 0, 2, 4, 6), v128.shuffle<f32>(sum, more, 1, 3, 5, 7));
      }
      store(wide, target + (row * chromaWidth + x) * (wide ? 2 : 1), sum, wide ? 512 : 128, each);
    }
  }
}

/** Converts float RGB to YUV, and overwrites the floats as it goes. */
export function fromRgb(
  wide: bool,
  hasAlpha: bool,
  yuv: usize,
  rgb: usize,
  step: usize,
  width: usize,
  rows: usize,
  across: usize,
  down: usize,
  kr: f32,
  kb: f32,
): void {
  const depthScale: f32 = wide ? 4 : 1;
  for (let at: usize = 0; at < width * rows; at += 4) {
    const source = rgb + 4 * at;
    const sample = yuv + (wide ? 2 * at : at);
    const alpha = unit(v128.load(source + 3 * step));
    const red = f32x4.mul(unit(v128.load(source)), alpha);
    const green = f32x4.mul(unit(v128.load(source + step)), alpha);
    const blue = f32x4.mul(unit(v128.load(source + 2 * step)), alpha);
    const y = plusTimes(plusTimes(f32x4.mul(green, f32x4.splat(1 - kr - kb)), red, kr), blue, kb);
    store(wide, sample, y, 16 * depthScale, 219 * depthScale);
    if (hasAlpha) store(wide, sample + 3 * step, alpha, 0, 256 * depthScale - 1);
    v128.store(source, f32x4.sub(red, y));
    v128.store(source + 2 * step, f32x4.sub(blue, y));
  }
  storeChroma(wide, rgb + 2 * step, yuv + step, width, rows, across, down, (112 * depthScale) / (1 - kb));
  storeChroma(wide, rgb, yuv + 2 * step, width, rows, across, down, (112 * depthScale) / (1 - kr));
}
