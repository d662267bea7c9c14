// A matte is a float plane from 0 to 1 that says where something applies.
import { plusTimes, smooth } from './lanes';

function length(x: v128, y: v128): v128 {
  return f32x4.sqrt(f32x4.add(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), f32x4.splat(1e-24)));
}

/** How far outside a shape a point lies. The shapes are in the order of SHAPES; `a` and `b` are half their sides. */
function distance(kind: i32, x: v128, y: v128, a: f32, b: f32): v128 {
  const none = f32x4.splat(0);
  if (kind == 0) {
    const across = f32x4.sub(f32x4.abs(x), f32x4.splat(a));
    const down = f32x4.sub(f32x4.abs(y), f32x4.splat(b));
    const inside = f32x4.pmin(f32x4.pmax(across, down), none);
    return f32x4.add(length(f32x4.pmax(across, none), f32x4.pmax(down, none)), inside);
  }
  if (kind == 2) return f32x4.sub(x, f32x4.splat(a));
  const u = plusTimes(f32x4.splat(1e-6), x, 1 / a);
  const v = f32x4.mul(y, f32x4.splat(1 / b));
  const radius = length(u, v);
  const beyond = f32x4.sub(radius, f32x4.splat(1));
  if (kind == 3) return beyond;
  // Divided by its gradient, the radius is near enough to a distance in pixels.
  return f32x4.div(f32x4.mul(beyond, radius), length(plusTimes(none, u, 1 / a), plusTimes(none, v, 1 / b)));
}

/**
 * Fills a matte with 1 inside a shape and 0 outside, with an edge `feather` wide. (`x`, `y`) is its centre, from the
 * first row's corner.
 */
export function shape(
  matte: usize,
  width: usize,
  rows: usize,
  kind: i32,
  x: f32,
  y: f32,
  a: f32,
  b: f32,
  cos: f32,
  sin: f32,
  feather: f32,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const down: f32 = f32(row) + 0.5 - y;
    for (let column: usize = 0; column < width; column += 4) {
      const across = f32x4.add(f32x4.splat(f32(column) - x), f32x4(0.5, 1.5, 2.5, 3.5));
      const u = plusTimes(f32x4.splat(down * sin), across, cos);
      const v = plusTimes(f32x4.splat(down * cos), across, -sin);
      const inside = plusTimes(f32x4.splat(0.5), distance(kind, u, v, a, b), -1 / feather);
      v128.store(matte + 4 * (row * width + column), smooth(inside));
    }
  }
}

/** Multiplies a plane by `outside` where the matte is 0, and by `inside` where it is 1. */
export function multiply(plane: usize, matte: usize, count: usize, outside: f32, inside: f32): void {
  for (let at: usize = 0; at < 4 * count; at += 16) {
    const factor = plusTimes(f32x4.splat(outside), v128.load(matte + at), inside - outside);
    v128.store(plane + at, f32x4.mul(v128.load(plane + at), factor));
  }
}

/** Moves `rgb` towards `other` by the matte. Each is red, green, blue and straight alpha, `step` bytes apart. */
export function cross(rgb: usize, other: usize, step: usize, matte: usize, count: usize): void {
  for (let at: usize = 0; at < 4 * count; at += 16) {
    const weight = v128.load(matte + at);
    const arriving = f32x4.mul(v128.load(other + 3 * step + at), weight);
    const alpha = f32x4.add(f32x4.mul(v128.load(rgb + 3 * step + at), f32x4.sub(f32x4.splat(1), weight)), arriving);
    const share = f32x4.div(arriving, f32x4.pmax(alpha, f32x4.splat(1e-9)));
    for (let plane = at; plane < 3 * step; plane += step) {
      const original = v128.load(rgb + plane);
      v128.store(rgb + plane, f32x4.add(original, f32x4.mul(f32x4.sub(v128.load(other + plane), original), share)));
    }
    v128.store(rgb + 3 * step + at, alpha);
  }
}
