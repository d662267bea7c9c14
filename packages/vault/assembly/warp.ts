// Moves the samples of one plane to places between the pixels. Strides and widths count samples.
import { plusTimes, rounded } from './lanes';
import { load8, store8 } from './samples';

/** Each output row or column has a record of taps: its first input (i32), their count (i32), then from byte 16 eight Q14 weights. */
const TAPS_BYTES: usize = 32;

function dot(row: usize, taps: usize): v128 {
  return i32x4.dot_i16x8_s(v128.load(row + 2 * load<u32>(taps)), v128.load(taps, 16));
}

function pairs(a: v128, b: v128): v128 {
  return i32x4.add(v128.shuffle<i32>(a, b, 0, 2, 4, 6), v128.shuffle<i32>(a, b, 1, 3, 5, 7));
}

function fourDots(row: usize, taps: usize, shift: i32): v128 {
  const early = pairs(dot(row, taps), dot(row, taps + TAPS_BYTES));
  const late = pairs(dot(row, taps + 2 * TAPS_BYTES), dot(row, taps + 3 * TAPS_BYTES));
  return i32x4.shr_s(i32x4.add(pairs(early, late), i32x4.splat(1 << (shift - 1))), shift);
}

function resampleAs<T>(
  source: usize,
  stride: usize,
  target: usize,
  width: usize,
  height: usize,
  columns: usize,
  rows: usize,
  scratch: usize,
): void {
  const depth = sizeof<T>() == 1 ? 8 : 10;
  for (let y: usize = 0; y < height; y++) {
    const taps = rows + y * TAPS_BYTES;
    const first = stride * load<u32>(taps);
    const end = taps + 2 * load<u32>(taps, 4);
    // The vertical pass comes first. It gives 14 bits, 32 samples at a time so that each weight is loaded seldom.
    for (let x: usize = 0; x < stride; x += 32) {
      let a = i16x8.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let tap = taps, at = first + x; tap < end; tap += 2, at += stride) {
        const weight = v128.load16_splat(tap, 16);
        a = i16x8.add(a, i16x8.q15mulr_sat_s(i16x8.shl(load8<T>(source, at), 15 - depth), weight));
        b = i16x8.add(b, i16x8.q15mulr_sat_s(i16x8.shl(load8<T>(source, at + 8), 15 - depth), weight));
        c = i16x8.add(c, i16x8.q15mulr_sat_s(i16x8.shl(load8<T>(source, at + 16), 15 - depth), weight));
        d = i16x8.add(d, i16x8.q15mulr_sat_s(i16x8.shl(load8<T>(source, at + 24), 15 - depth), weight));
      }
      v128.store(scratch + 2 * x, a);
      v128.store(scratch + 2 * x, b, 16);
      v128.store(scratch + 2 * x, c, 32);
      v128.store(scratch + 2 * x, d, 48);
    }
    for (let x: usize = 0; x < width; x += 8) {
      const early = fourDots(scratch, columns + x * TAPS_BYTES, 28 - depth);
      const late = fourDots(scratch, columns + (x + 4) * TAPS_BYTES, 28 - depth);
      store8<T>(target, y * width + x, i16x8.narrow_i32x4_s(early, late));
    }
  }
}

/** Scales and shifts along the two axes. `columns` has records up to a multiple of eight. */
export function resample(
  wide: bool,
  source: usize,
  stride: usize,
  target: usize,
  width: usize,
  height: usize,
  columns: usize,
  rows: usize,
  scratch: usize,
): void {
  if (wide) resampleAs<u16>(source, stride, target, width, height, columns, rows, scratch);
  else resampleAs<u8>(source, stride, target, width, height, columns, rows, scratch);
}

/** The Catmull-Rom weights of four neighbours, for a place `t` past the second. */
function weights(t: f32): v128 {
  const square = plusTimes(f32x4(1, -2.5, 2, -0.5), f32x4(-0.5, 1.5, -1.5, 0.5), t);
  return plusTimes(f32x4(0, 1, 0, 0), plusTimes(f32x4(-0.5, 0, 0.5, 0), square, t), t);
}

function loadFour<T>(plane: usize, at: isize): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(load8<T>(plane, usize(at))));
}

function turnAs<T>(source: usize, stride: isize, target: usize, width: i32, height: i32, setting: usize): void {
  const origin = v128.load(setting);
  const perColumn = v128.load(setting, 16);
  const perRow = v128.load(setting, 32);
  const limits = v128.load(setting, 48);
  const edges = v128.load(setting, 64);
  const edgesPerColumn = v128.load(setting, 80);
  const edgesPerRow = v128.load(setting, 96);
  const zero = load<f32>(setting, 112);
  const most: f32 = sizeof<T>() == 1 ? 255 : 1023;
  for (let y = 0, at = target; y < height; y++) {
    const rowStart = plusTimes(origin, perRow, f32(y));
    const rowEdges = plusTimes(edges, edgesPerRow, f32(y));
    for (let x = 0; x < width; x++, at += sizeof<T>()) {
      const inside = f32x4.pmin(plusTimes(rowEdges, edgesPerColumn, f32(x)), f32x4.splat(1));
      const sides = f32x4.sub(f32x4.add(inside, v128.shuffle<f32>(inside, inside, 2, 3, 0, 1)), f32x4.splat(1));
      const across = f32x4.extract_lane(sides, 0);
      const down = f32x4.extract_lane(sides, 1);
      if (across <= 0 || down <= 0) {
        store<T>(at, i32(zero));
        continue;
      }
      let value = most;
      if (source != 0) {
        const place = f32x4.pmin(f32x4.pmax(plusTimes(rowStart, perColumn, f32(x)), f32x4.splat(0)), limits);
        const whole = f32x4.floor(place);
        const cell = rounded(whole);
        const part = f32x4.sub(place, whole);
        const corner = stride * i32x4.extract_lane(cell, 1) + i32x4.extract_lane(cell, 0);
        const rows = weights(f32x4.extract_lane(part, 1));
        let sum = f32x4.mul(loadFour<T>(source, corner), v128.shuffle<f32>(rows, rows, 0, 0, 0, 0));
        sum = plusTimes(sum, loadFour<T>(source, corner + stride), f32x4.extract_lane(rows, 1));
        sum = plusTimes(sum, loadFour<T>(source, corner + 2 * stride), f32x4.extract_lane(rows, 2));
        sum = plusTimes(sum, loadFour<T>(source, corner + 3 * stride), f32x4.extract_lane(rows, 3));
        sum = f32x4.mul(sum, weights(f32x4.extract_lane(part, 0)));
        sum = f32x4.add(sum, v128.shuffle<f32>(sum, sum, 2, 3, 0, 1));
        sum = f32x4.add(sum, v128.shuffle<f32>(sum, sum, 1, 0, 3, 2));
        value = f32x4.extract_lane(f32x4.pmin(f32x4.pmax(sum, f32x4.splat(0)), f32x4.splat(most)), 0);
      }
      store<T>(at, i32(zero + (value - zero) * across * down + 0.5));
    }
  }
}

/**
 * Applies any affine map, with smooth edges. `source` has its edge samples repeated, once before and twice after; 0
 * stands for full cover. `setting` is rows of four floats: the source place of the first sample, its change by column
 * and by row, and its limits; how far that sample is inside the left, top, right and bottom edges, and the same two
 * changes; then the code value of nothing.
 */
export function turn(
  wide: bool,
  source: usize,
  stride: isize,
  target: usize,
  width: i32,
  height: i32,
  setting: usize,
): void {
  if (wide) turnAs<u16>(source, stride, target, width, height, setting);
  else turnAs<u8>(source, stride, target, width, height, setting);
}
