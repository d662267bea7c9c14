// Blend modes. They are defined on RGB, so this kernel goes there and back, four pixels at a time.

function load(address: usize, zero: f32, scale: f32): v128 {
  const samples = i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(address)));
  return f32x4.mul(f32x4.sub(f32x4.convert_i32x4_s(samples), f32x4.splat(zero)), f32x4.splat(1 / scale));
}

function store(address: usize, value: v128, zero: f32, scale: f32): void {
  const words = i32x4.trunc_sat_f32x4_s(f32x4.add(f32x4.mul(value, f32x4.splat(scale)), f32x4.splat(zero + 0.5)));
  const halves = i16x8.narrow_i32x4_s(words, words);
  v128.store32_lane(address, i8x16.narrow_i16x8_u(halves, halves), 0);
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
export function blend(source: usize, backdrop: usize, step: usize, count: usize, which: i32, kr: f32, kb: f32): void {
  const kg: f32 = 1 - kr - kb;
  const toRed: f32 = 2 * (1 - kr);
  const toBlue: f32 = 2 * (1 - kb);
  for (let i: usize = 0; i < count; i += 4) {
    const s = source + i;
    const b = backdrop + i;
    const sy = load(s, 16, 219);
    const by = load(b, 16, 219);
    const sa = load(s + 3 * step, 0, 255);
    const ba = load(b + 3 * step, 0, 255);
    const sr = plusTimes(sy, load(s + 2 * step, 128, 224), toRed);
    const br = plusTimes(by, load(b + 2 * step, 128, 224), toRed);
    const sb = plusTimes(sy, load(s + step, 128, 224), toBlue);
    const bb = plusTimes(by, load(b + step, 128, 224), toBlue);
    const sg = f32x4.mul(plusTimes(plusTimes(sy, sr, -kr), sb, -kb), f32x4.splat(1 / kg));
    const bg = f32x4.mul(plusTimes(plusTimes(by, br, -kr), bb, -kb), f32x4.splat(1 / kg));

    const red = channel(which, br, ba, sr, sa);
    const blue = channel(which, bb, ba, sb, sa);
    const luma = plusTimes(plusTimes(f32x4.mul(channel(which, bg, ba, sg, sa), f32x4.splat(kg)), red, kr), blue, kb);
    store(s, luma, 16, 219);
    store(s + step, f32x4.sub(blue, luma), 128, 224 / toBlue);
    store(s + 2 * step, f32x4.sub(red, luma), 128, 224 / toRed);
  }
}
