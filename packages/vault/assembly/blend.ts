// Blend modes are defined on RGB, so this kernel goes there and back, four pixels at a time.
import { load, plusTimes, store, unit as clamped } from './lanes';

/** Divides alpha out of a premultiplied colour, which gives a value from 0 to 1. */
function unpremultiplied(color: v128, alpha: v128): v128 {
  return clamped(f32x4.div(color, f32x4.pmax(alpha, f32x4.splat(0.001))));
}

/** Blends two colours. `modeIndex` counts in the order of BLEND_MODES. */
function applyMode(modeIndex: i32, below: v128, above: v128): v128 {
  const product = f32x4.mul(below, above);
  const sum = f32x4.add(below, above);
  if (modeIndex == 1) return f32x4.pmin(sum, f32x4.splat(1));
  if (modeIndex == 2) return product;
  if (modeIndex == 3) return f32x4.sub(sum, product);
  if (modeIndex == 4) {
    const light = plusTimes(f32x4.splat(-1), f32x4.sub(sum, product), 2);
    return v128.bitselect(f32x4.add(product, product), light, f32x4.le(below, f32x4.splat(0.5)));
  }
  if (modeIndex == 5) return f32x4.pmin(below, above);
  if (modeIndex == 6) return f32x4.pmax(below, above);
  return f32x4.abs(f32x4.sub(below, above));
}

function blendChannel(modeIndex: i32, below: v128, belowAlpha: v128, above: v128, aboveAlpha: v128): v128 {
  const blended = f32x4.mul(
    applyMode(modeIndex, unpremultiplied(below, belowAlpha), unpremultiplied(above, aboveAlpha)),
    aboveAlpha,
  );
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
  modeIndex: i32,
  kr: f32,
  kb: f32,
): void {
  const unit: f32 = wide ? 4 : 1;
  const bytes: usize = wide ? 2 : 1;
  const perLuma: f32 = 1 / (219 * unit);
  const perChroma: f32 = 1 / (224 * unit);
  const perAlpha: f32 = 1 / (256 * unit - 1);
  const kg: f32 = 1 - kr - kb;
  const toRed: f32 = 2 * (1 - kr);
  const toBlue: f32 = 2 * (1 - kb);
  for (let i: usize = 0; i < count; i += 4) {
    // In the names below, `s` is the source and `b` the backdrop. The second letter is the channel.
    const s = source + i * bytes;
    const b = backdrop + i * bytes;
    const sy = load(wide, s, 16 * unit, perLuma);
    const by = load(wide, b, 16 * unit, perLuma);
    const sa = load(wide, s + 3 * step, 0, perAlpha);
    const ba = load(wide, b + 3 * step, 0, perAlpha);
    const sr = plusTimes(sy, load(wide, s + 2 * step, 128 * unit, perChroma), toRed);
    const br = plusTimes(by, load(wide, b + 2 * step, 128 * unit, perChroma), toRed);
    const sb = plusTimes(sy, load(wide, s + step, 128 * unit, perChroma), toBlue);
    const bb = plusTimes(by, load(wide, b + step, 128 * unit, perChroma), toBlue);
    const sg = f32x4.mul(plusTimes(plusTimes(sy, sr, -kr), sb, -kb), f32x4.splat(1 / kg));
    const bg = f32x4.mul(plusTimes(plusTimes(by, br, -kr), bb, -kb), f32x4.splat(1 / kg));

    const red = blendChannel(modeIndex, br, ba, sr, sa);
    const blue = blendChannel(modeIndex, bb, ba, sb, sa);
    const luma = plusTimes(
      plusTimes(f32x4.mul(blendChannel(modeIndex, bg, ba, sg, sa), f32x4.splat(kg)), red, kr),
      blue,
      kb,
    );
    store(wide, s, luma, 16 * unit, 219 * unit);
    store(wide, s + step, f32x4.sub(blue, luma), 128 * unit, (224 * unit) / toBlue);
    store(wide, s + 2 * step, f32x4.sub(red, luma), 128 * unit, (224 * unit) / toRed);
  }
}
