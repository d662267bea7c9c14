// These helpers work on four samples at a time, as the float lanes of one SIMD vector.

/** Loads four samples as floats: each is its distance from the code value `zero`, times `factor`. */
export function load(wide: bool, address: usize, zero: f32, factor: f32): v128 {
  const samples = wide ? v128.load16x4_u(address) : i32x4.extend_low_i16x8_u(v128.load8x8_u(address));
  return f32x4.mul(f32x4.sub(f32x4.convert_i32x4_s(samples), f32x4.splat(zero)), f32x4.splat(factor));
}

/** Rounds to the nearest whole number, by the bits that a large addend leaves. It is faster than a conversion. */
export function rounded(value: v128): v128 {
  const large = f32x4.splat(12582912);
  return i32x4.sub(f32x4.add(value, large), large);
}

export function store(wide: bool, address: usize, value: v128, zero: f32, scale: f32): void {
  const words = rounded(f32x4.add(f32x4.mul(value, f32x4.splat(scale)), f32x4.splat(zero)));
  const halves = i16x8.min_u(i16x8.narrow_i32x4_u(words, words), i16x8.splat(1023));
  if (wide) v128.store64_lane(address, halves, 0);
  else v128.store32_lane(address, i8x16.narrow_i16x8_u(halves, halves), 0);
}

/** Gives four entries of a table of floats. */
export function gather(table: usize, entries: v128): v128 {
  const address = i32x4.add(i32x4.shl(entries, 2), i32x4.splat(i32(table)));
  let result = v128.load32_zero(i32x4.extract_lane(address, 0));
  result = v128.load32_lane(i32x4.extract_lane(address, 1), result, 1);
  result = v128.load32_lane(i32x4.extract_lane(address, 2), result, 2);
  return v128.load32_lane(i32x4.extract_lane(address, 3), result, 3);
}

export function plusTimes(a: v128, b: v128, factor: f32): v128 {
  return f32x4.add(a, f32x4.mul(b, f32x4.splat(factor)));
}

/** Clamps to the range from 0 to 1. What is not a number becomes 0. */
export function unit(value: v128): v128 {
  return f32x4.pmin(f32x4.pmax(f32x4.splat(0), value), f32x4.splat(1));
}

/** An S-curve from 0 to 1. */
export function smooth(value: v128): v128 {
  const t = unit(value);
  return f32x4.mul(f32x4.mul(t, t), plusTimes(f32x4.splat(3), t, -2));
}
