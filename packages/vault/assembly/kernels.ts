// These are the pixel kernels, in AssemblyScript. Each works on runs of samples, a vector at a time, and may touch up
// to 31 bytes past its run. `wide` says that samples have 10 bits. Weights are Q15: 32767 stands for one.
import { load8, store8 } from './samples';

export { blend } from './blend';
export { cube, curve, key, linear } from './color';
export { amplify, lightCurve, mixChannels } from './light';
export { cross, multiply, shape } from './matte';
export { fromRgb, toRgb } from './rgb';
export { resample, turn } from './warp';

function mixAs<T>(target: usize, source: usize, count: usize, weight: i32): void {
  const weights = i16x8.splat(weight as i16);
  for (let i: usize = 0; i < count; i += 8) {
    const from = load8<T>(target, i);
    store8<T>(target, i, i16x8.add(from, i16x8.q15mulr_sat_s(i16x8.sub(load8<T>(source, i), from), weights)));
  }
}

/** target += (source - target) * weight */
export function mix(wide: bool, target: usize, source: usize, count: usize, weight: i32): void {
  if (wide) mixAs<u16>(target, source, count, weight);
  else mixAs<u8>(target, source, count, weight);
}

function overAs<T>(target: usize, source: usize, alpha: usize, count: usize, zero: i32, opacity: i32): void {
  const depth = sizeof<T>() == 1 ? 8 : 10;
  // The bits to spare hold fractions, so that the result is rounded once.
  const spare = 14 - depth;
  const zeros = i16x8.splat(zero as i16);
  const opacities = i16x8.splat(opacity as i16);
  const half = i16x8.splat(sizeof<T>() == 1 ? 32 : 8);
  for (let i: usize = 0; i < count; i += 8) {
    const below = load8<T>(target, i);
    const cover = load8<T>(alpha, i);
    const coverQ15 = i16x8.add(i16x8.shl(cover, 15 - depth), i16x8.shr_u(cover, 2 * depth - 15));
    const added = i16x8.shl(i16x8.sub(load8<T>(source, i), zeros), spare);
    const hidden = i16x8.q15mulr_sat_s(i16x8.shl(i16x8.sub(below, zeros), spare), coverQ15);
    const step = i16x8.q15mulr_sat_s(i16x8.sub(added, hidden), opacities);
    store8<T>(target, i, i16x8.add(below, i16x8.shr_s(i16x8.add(step, half), spare)));
  }
}

/**
 * Lays a premultiplied source over the target. `zero` is the code value of "no light" in this plane.
 * target += ((source - zero) - (target - zero) * alpha) * opacity
 */
export function over(
  wide: bool,
  target: usize,
  source: usize,
  alpha: usize,
  count: usize,
  zero: i32,
  opacity: i32,
): void {
  if (wide) overAs<u16>(target, source, alpha, count, zero, opacity);
  else overAs<u8>(target, source, alpha, count, zero, opacity);
}

/** The sums of eight pairs of neighbours, from index `at`. */
function pairSums<T>(plane: usize, at: usize): v128 {
  if (sizeof<T>() == 1) return i16x8.extadd_pairwise_i8x16_u(v128.load(plane + at));
  const low = i32x4.extadd_pairwise_i16x8_u(load8<T>(plane, at));
  return i16x8.narrow_i32x4_u(low, i32x4.extadd_pairwise_i16x8_u(load8<T>(plane, at + 8)));
}

function halveAs<T>(target: usize, source: usize, width: usize, rows: usize, rowsEach: usize, sitedLeft: bool): void {
  const half = i16x8.splat(4);
  const back: usize = sitedLeft ? 1 : 0;
  const sampleBytes = sizeof<T>();
  for (let row: usize = 0; row < rows; row++) {
    const upper = source + row * rowsEach * width * 2 * sampleBytes;
    const lower = upper + (rowsEach - 1) * width * 2 * sampleBytes;
    for (let i: usize = 0; i < width; i += 8) {
      const pairs = i16x8.add(pairSums<T>(upper, i * 2), pairSums<T>(lower, i * 2));
      let earlier = i16x8.add(pairSums<T>(upper, i * 2 - back), pairSums<T>(lower, i * 2 - back));
      // A row's first sample stands in for the one that it lacks on its left.
      if (sitedLeft && i == 0)
        earlier = i16x8.replace_lane(earlier, 0, 2 * (i16(load<T>(upper)) + i16(load<T>(lower))));
      store8<T>(target, row * width + i, i16x8.shr_u(i16x8.add(i16x8.add(pairs, earlier), half), 3));
    }
  }
}

/**
 * Makes `rows` rows of `width` from twice that width, and `rowsEach` (1 or 2) times the rows. Each result lies between
 * two samples of a row, or with `sitedLeft` on the first of them.
 */
export function halve(
  wide: bool,
  target: usize,
  source: usize,
  width: usize,
  rows: usize,
  rowsEach: usize,
  sitedLeft: bool,
): void {
  if (wide) halveAs<u16>(target, source, width, rows, rowsEach, sitedLeft);
  else halveAs<u8>(target, source, width, rows, rowsEach, sitedLeft);
}
