// These colour kernels work on float planes: red, green, blue and alpha, `step` bytes apart.
import { gather, plusTimes, rounded, smooth, unit } from './lanes';

/** plane = plane * factor + addend */
export function linear(plane: usize, count: usize, factor: f32, addend: f32): void {
  for (let at = plane; at < plane + 4 * count; at += 16)
    v128.store(at, plusTimes(f32x4.splat(addend), v128.load(at), factor));
}

/** Entry `i` of the table is for the value (i / last)², so that the steep dark end of a curve has the most entries. */
export function curve(plane: usize, count: usize, table: usize, last: f32): void {
  for (let at = plane; at < plane + 4 * count; at += 16) {
    const entry = rounded(f32x4.mul(f32x4.sqrt(unit(v128.load(at))), f32x4.splat(last)));
    v128.store(at, gather(table, entry));
  }
}

/** `corners` holds four addresses, 16 bytes apart, and then their four weights. */
function blendCorners(corners: usize): v128 {
  let sum = f32x4.mul(v128.load(load<u32>(corners)), v128.load32_splat(corners, 64));
  sum = f32x4.add(sum, f32x4.mul(v128.load(load<u32>(corners, 16)), v128.load32_splat(corners, 80)));
  sum = f32x4.add(sum, f32x4.mul(v128.load(load<u32>(corners, 32)), v128.load32_splat(corners, 96)));
  return f32x4.add(sum, f32x4.mul(v128.load(load<u32>(corners, 48)), v128.load32_splat(corners, 112)));
}

/**
 * Looks up each pixel by tetrahedral interpolation in a table of `size`³ entries of four floats, in which red changes
 * fastest.
 */
export function cube(rgb: usize, step: usize, count: usize, table: usize, size: i32, scratch: usize): void {
  const last = f32x4.splat(f32(size - 1));
  const lastCell = f32x4.splat(f32(size - 2));
  const redStep = i32x4.splat(16);
  const greenStep = i32x4.splat(16 * size);
  const blueStep = i32x4.splat(16 * size * size);
  for (let at = rgb; at < rgb + 4 * count; at += 16) {
    let r = f32x4.mul(unit(v128.load(at)), last);
    let g = f32x4.mul(unit(v128.load(at + step)), last);
    let b = f32x4.mul(unit(v128.load(at + 2 * step)), last);
    const cellR = f32x4.pmin(f32x4.floor(r), lastCell);
    const cellG = f32x4.pmin(f32x4.floor(g), lastCell);
    const cellB = f32x4.pmin(f32x4.floor(b), lastCell);
    r = f32x4.sub(r, cellR);
    g = f32x4.sub(g, cellG);
    b = f32x4.sub(b, cellB);
    const cell = rounded(plusTimes(cellR, plusTimes(cellG, cellB, f32(size)), f32(size)));
    const near = i32x4.add(i32x4.splat(i32(table)), i32x4.shl(cell, 4));
    const far = i32x4.add(near, i32x4.add(redStep, i32x4.add(greenStep, blueStep)));
    const most = f32x4.pmax(r, f32x4.pmax(g, b));
    const least = f32x4.pmin(r, f32x4.pmin(g, b));
    const middle = f32x4.sub(f32x4.add(r, f32x4.add(g, b)), f32x4.add(most, least));
    const mostStep = v128.bitselect(redStep, v128.bitselect(greenStep, blueStep, f32x4.eq(g, most)), f32x4.eq(r, most));
    const leastStep = v128.bitselect(
      blueStep,
      v128.bitselect(greenStep, redStep, f32x4.eq(g, least)),
      f32x4.eq(b, least),
    );
    v128.store(scratch, near);
    v128.store(scratch, i32x4.add(near, mostStep), 16);
    v128.store(scratch, i32x4.sub(far, leastStep), 32);
    v128.store(scratch, far, 48);
    v128.store(scratch, f32x4.sub(f32x4.splat(1), most), 64);
    v128.store(scratch, f32x4.sub(most, middle), 80);
    v128.store(scratch, f32x4.sub(middle, least), 96);
    v128.store(scratch, least, 112);

    const first = blendCorners(scratch);
    const second = blendCorners(scratch + 4);
    const third = blendCorners(scratch + 8);
    const fourth = blendCorners(scratch + 12);
    const early = v128.shuffle<f32>(first, second, 0, 4, 1, 5);
    const late = v128.shuffle<f32>(third, fourth, 0, 4, 1, 5);
    v128.store(at, v128.shuffle<f32>(early, late, 0, 1, 4, 5));
    v128.store(at + step, v128.shuffle<f32>(early, late, 2, 3, 6, 7));
    const earlyBlue = v128.shuffle<f32>(first, second, 2, 6, 2, 6);
    v128.store(at + 2 * step, v128.shuffle<f32>(earlyBlue, v128.shuffle<f32>(third, fourth, 2, 6, 2, 6), 0, 1, 4, 5));
  }
}

/**
 * Clears the pixels that have the key's hue. (`red`, `green`, `blue`) is the key less its own grey. A pixel's likeness
 * is how far its colour reaches along the key, less how far it strays aside: 1 for the key itself, and 0 for grey.
 */
export function key(
  rgb: usize,
  step: usize,
  count: usize,
  red: f32,
  green: f32,
  blue: f32,
  clearFrom: f32,
  softness: f32,
  spill: f32,
): void {
  const norm: f32 = 1 / (red * red + green * green + blue * blue);
  const third: f32 = norm / sqrt<f32>(3);
  for (let at = rgb; at < rgb + 4 * count; at += 16) {
    const r = v128.load(at);
    const g = v128.load(at + step);
    const b = v128.load(at + 2 * step);
    const none = f32x4.splat(0);
    const along = plusTimes(plusTimes(plusTimes(none, r, red * norm), g, green * norm), b, blue * norm);
    const aside = plusTimes(
      plusTimes(plusTimes(none, r, (green - blue) * third), g, (blue - red) * third),
      b,
      (red - green) * third,
    );
    const likeness = f32x4.pmax(f32x4.sub(along, f32x4.abs(aside)), none);
    const kept = smooth(f32x4.mul(f32x4.sub(f32x4.splat(clearFrom), likeness), f32x4.splat(1 / softness)));
    v128.store(at, plusTimes(r, likeness, -spill * red));
    v128.store(at + step, plusTimes(g, likeness, -spill * green));
    v128.store(at + 2 * step, plusTimes(b, likeness, -spill * blue));
    v128.store(at + 3 * step, f32x4.mul(v128.load(at + 3 * step), kept));
  }
}
