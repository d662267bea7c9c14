// These kernels work on linear light, in float planes: red, green and blue, `step` bytes apart.
import { gather, plusTimes } from './lanes';

/**
 * Looks up light in a table that has 1024 entries for each doubling from 2⁻²⁴ to 2⁷. The upper bits of a float count just
 * that, so no logarithm is needed.
 */
function lookUp(light: v128, table: usize): v128 {
  const entry = i32x4.sub(i32x4.shr_s(light, 13), i32x4.splat((127 - 24) << 10));
  return gather(table, i32x4.min_s(i32x4.max_s(entry, i32x4.splat(0)), i32x4.splat((31 << 10) - 1)));
}

export function lightCurve(plane: usize, count: usize, table: usize): void {
  for (let at = plane; at < plane + 4 * count; at += 16) v128.store(at, lookUp(v128.load(at), table));
}

/** Multiplies each pixel by the table's entry for its brightest channel, or else for its luminance. */
export function amplify(
  rgb: usize,
  step: usize,
  count: usize,
  table: usize,
  byBrightest: bool,
  kr: f32,
  kb: f32,
): void {
  for (let at = rgb; at < rgb + 4 * count; at += 16) {
    const red = v128.load(at);
    const green = v128.load(at + step);
    const blue = v128.load(at + 2 * step);
    const level = byBrightest
      ? f32x4.pmax(red, f32x4.pmax(green, blue))
      : plusTimes(plusTimes(f32x4.mul(green, f32x4.splat(1 - kr - kb)), red, kr), blue, kb);
    const gain = lookUp(level, table);
    v128.store(at, f32x4.mul(red, gain));
    v128.store(at + step, f32x4.mul(green, gain));
    v128.store(at + 2 * step, f32x4.mul(blue, gain));
  }
}

function rowTimes(row: usize, red: v128, green: v128, blue: v128): v128 {
  const sum = f32x4.add(f32x4.mul(red, v128.load32_splat(row)), f32x4.mul(green, v128.load32_splat(row, 4)));
  return f32x4.pmax(f32x4.splat(0), f32x4.add(sum, f32x4.mul(blue, v128.load32_splat(row, 8))));
}

/** Multiplies each pixel by a matrix of nine floats, row by row. Light below zero is cut off. */
export function mixChannels(rgb: usize, step: usize, count: usize, matrix: usize): void {
  for (let at = rgb; at < rgb + 4 * count; at += 16) {
    const red = v128.load(at);
    const green = v128.load(at + step);
    const blue = v128.load(at + 2 * step);
    v128.store(at, rowTimes(matrix, red, green, blue));
    v128.store(at + step, rowTimes(matrix + 12, red, green, blue));
    v128.store(at + 2 * step, rowTimes(matrix + 24, red, green, blue));
  }
}
