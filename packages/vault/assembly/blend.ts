// Blend modes. They are defined on RGB, so this kernel goes there and back, four pixels at a time.

/** `zero` and `scale` are in code values. */
function load(wide: bool, address: usize, zero: f32, scale: f32): v128 {
  const samples = wide ? v128.load16x4_u(address) : i32x4.extend_low_i16x8_u(v128.load8x8_u(address));
  return f32x4.mul(f32x4.sub(f32x4.convert_i32x4_s(samples), f32x4.splat(zero)), f32x4.splat(1 / scale));
}

function store(wide: bool, address: usize, value: v128, zero: f32, scale: f32): void {
  const words = i32x4.trunc_sat_f32x4_s(f32x4.add(f32x4.mul(value, f32x4.splat(scale)), f32x4.splat(zero + 0.5)));
  const halves = i16x8.min_u(i16x8.narrow_i32x4_u(words, words), i16x8.splat(1023));
  if (wide) v128.store64_lane(address, halves, 0);
  else v128.store32_lane(address, i8x16.narrow_i16x8_u(halves, halves), 0);
}

function plusTimes(a: v128, b: v128, factor: f32): v128 {
  return f32x4.add(a, f32x4.mul(b, f32x4.splat(factor)));
}

/** A premultiplied colour as the plain one, from 0 to 1. */
function plain(color: v128, alpha: v128): v128 {
  const divided = f32x4.div(color, f32x4.pmax(alpha, f32x4.splat(0.001)));
  return f32x4.pmin(f32x4.pmax(divided, f32x4.splat(0)), f32x4.splat(1));
}

/** In the order of BLEND_MODES. */
function mode(which: i32, below: v128, above: v128): v128 {
  const product = f32x4.mul(below, above);
  const sum = f32x4.add(below, above);
  if (which == 1) return f32x4.pmin(sum, f32x4.splat(1));
  if (which == 2) return product;
  if (which == 3) return f32x4.sub(sum, product);
  if (which == 4) {
    const light = plusTimes(f32x4.splat(-1), f32x4.sub(sum, product), 2);
    return v128.bitselect(f32x4.add(product, product), light, f32x4.le(below, f32x4.splat(0.5)));
  }
  if (which == 5) return f32x4.pmin(below, above);
  if (which == 6) return f32x4.pmax(below, above);
  return f32x4.abs(f32x4.sub(below, above));
}

function channel(which: i32, below: v128, belowAlpha: v128, above: v128, aboveAlpha: v128): v128 {
  const blended = f32x4.mul(mode(which, plain(below, belowAlpha), plain(above, aboveAlpha)), aboveAlpha);
  return f32x4.add(above, f32x4.mul(f32x4.sub(blended, above), belowAlpha));
}

/**
 * Gives `source` the colours that it takes on over `backdrop`, so that an ordinary `over` finishes the blend.
 * Each is four premultiplied planes (Y, U, V, alpha), `step` bytes apart. `kr` and `kb` are the luma weights.
 */
export function blend(
  wide: bool,
  source: usize,
  backdrop: usize,
  step: usize,
  count: usize,
  which: i32,
  kr: f32,
  kb: f32,
): void {
  const unit: f32 = wide ? 4 : 1;
  const bytes: usize = wide ? 2 : 1;
  const kg: f32 = 1 - kr - kb;
  const toRed: f32 = 2 * (1 - kr);
  const toBlue: f32 = 2 * (1 - kb);
  for (let i: usize = 0; i < count; i += 4) {
    const s = source + i * bytes;
    const b = backdrop + i * bytes;
    const sy = load(wide, s, 16 * unit, 219 * unit);
    const by = load(wide, b, 16 * unit, 219 * unit);
    const sa = load(wide, s + 3 * step, 0, 256 * unit - 1);
    const ba = load(wide, b + 3 * step, 0, 256 * unit - 1);
    const sr = plusTimes(sy, load(wide, s + 2 * step, 128 * unit, 224 * unit), toRed);
    const br = plusTimes(by, load(wide, b + 2 * step, 128 * unit, 224 * unit), toRed);
    const sb = plusTimes(sy, load(wide, s + step, 128 * unit, 224 * unit), toBlue);
    const bb = plusTimes(by, load(wide, b + step, 128 * unit, 224 * unit), toBlue);
    const sg = f32x4.mul(plusTimes(plusTimes(sy, sr, -kr), sb, -kb), f32x4.splat(1 / kg));
    const bg = f32x4.mul(plusTimes(plusTimes(by, br, -kr), bb, -kb), f32x4.splat(1 / kg));

    const red = channel(which, br, ba, sr, sa);
    const blue = channel(which, bb, ba, sb, sa);
    const luma = plusTimes(plusTimes(f32x4.mul(channel(which, bg, ba, sg, sa), f32x4.splat(kg)), red, kr), blue, kb);
    store(wide, s, luma, 16 * unit, 219 * unit);
    store(wide, s + step, f32x4.sub(blue, luma), 128 * unit, (224 * unit) / toBlue);
    store(wide, s + 2 * step, f32x4.sub(red, luma), 128 * unit, (224 * unit) / toRed);
  }
}
