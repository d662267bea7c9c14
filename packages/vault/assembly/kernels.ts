// Pixel kernels in AssemblyScript. Each works on runs of 8-bit samples, a vector at a time, and may touch up to 15 bytes
// past its run. Weights are Q15: 32767 stands for one.

export { blend } from './blend';

/** target += (source - target) * weight */
export function mix(target: usize, source: usize, count: usize, weight: i32): void {
  const weights = i16x8.splat(weight as i16);
  for (let i: usize = 0; i < count; i += 8) {
    const from = v128.load8x8_u(target + i);
    const step = i16x8.q15mulr_sat_s(i16x8.sub(v128.load8x8_u(source + i), from), weights);
    const result = i16x8.add(from, step);
    v128.store64_lane(target + i, i8x16.narrow_i16x8_u(result, result), 0);
  }
}

/**
 * Lays a premultiplied source over the target. `zero` is the code value of "no light" in this plane.
 * target += ((source - zero) - (target - zero) * alpha) * opacity
 */
export function over(target: usize, source: usize, alpha: usize, count: usize, zero: i32, opacity: i32): void {
  const zeros = i16x8.splat(zero as i16);
  const opacities = i16x8.splat(opacity as i16);
  const half = i16x8.splat(32);
  for (let i: usize = 0; i < count; i += 8) {
    const below = v128.load8x8_u(target + i);
    const cover = v128.load8x8_u(alpha + i);
    const coverQ15 = i16x8.add(i16x8.shl(cover, 7), i16x8.shr_u(cover, 1));
    // Six fraction bits, so that the result is rounded once.
    const added = i16x8.shl(i16x8.sub(v128.load8x8_u(source + i), zeros), 6);
    const hidden = i16x8.q15mulr_sat_s(i16x8.shl(i16x8.sub(below, zeros), 6), coverQ15);
    const step = i16x8.q15mulr_sat_s(i16x8.sub(added, hidden), opacities);
    const result = i16x8.add(below, i16x8.shr_s(i16x8.add(step, half), 6));
    v128.store64_lane(target + i, i8x16.narrow_i16x8_u(result, result), 0);
  }
}

/** Averages each 2×2 block of `rows` row pairs into `width` samples a row. The target must not overlap the source. */
export function halve(target: usize, source: usize, width: usize, rows: usize): void {
  const half = i16x8.splat(2);
  for (let row: usize = 0; row < rows; row++) {
    const upper = source + row * width * 4;
    const lower = upper + width * 2;
    for (let i: usize = 0; i < width; i += 8) {
      const sum = i16x8.add(
        i16x8.extadd_pairwise_i8x16_u(v128.load(upper + i * 2)),
        i16x8.extadd_pairwise_i8x16_u(v128.load(lower + i * 2)),
      );
      const result = i16x8.shr_u(i16x8.add(sum, half), 2);
      v128.store64_lane(target + row * width + i, i8x16.narrow_i16x8_u(result, result), 0);
    }
  }
}
