// Samples are 8 bits in a byte (u8), or 10 bits in two (u16). Each kernel is compiled once for each.

/** Loads eight samples from index `at`, as 16-bit lanes. */
export function load8<T>(plane: usize, at: usize): v128 {
  return sizeof<T>() == 1 ? v128.load8x8_u(plane + at) : v128.load(plane + 2 * at);
}

/** Stores eight samples, clamped to the samples' range. */
export function store8<T>(plane: usize, at: usize, lanes: v128): void {
  if (sizeof<T>() == 1) v128.store64_lane(plane + at, i8x16.narrow_i16x8_u(lanes, lanes), 0);
  else v128.store(plane + 2 * at, i16x8.min_s(i16x8.max_s(lanes, i16x8.splat(0)), i16x8.splat(1023)));
}
