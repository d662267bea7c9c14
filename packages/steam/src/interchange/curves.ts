import { valueAt, type Animated, type Keyframe, type Rate } from '@kinora/common';
import { decibelsOf, wholeFrames } from '../support/counting.js';

export function mapCurve(curve: Animated, change: (value: number) => number): Animated {
  return typeof curve === 'number' ? change(curve) : curve.map((key) => ({ ...key, value: change(key.value) }));
}

/** Makes a curve of keyframes. That is one number if they all have the same value, and undefined if there are none. */
export function curveOf(keys: readonly Keyframe[]): Animated | undefined {
  const [first] = keys;
  return keys.every(({ value }) => value === first?.value) ? first?.value : keys.toSorted((a, b) => a.at - b.at);
}

export const unlessNeutral = (neutral: number, curve: Animated | undefined): Animated | undefined =>
  curve === neutral ? undefined : curve;

/** Combines two curves. The result is exact at each keyframe of either, and linear between them. */
export function combineCurves(a: Animated | undefined, b: Animated, join: (a: number, b: number) => number): Animated {
  if (a === undefined) return b;
  if (typeof a === 'number') return mapCurve(b, (value) => join(a, value));
  if (typeof b === 'number') return mapCurve(a, (value) => join(value, b));
  const times = [...new Set([...a, ...b].map(({ at }) => at))].sort((x, y) => x - y);
  return times.map((at) => ({ at, value: join(valueAt(a, at), valueAt(b, at)) }));
}

export const sum = (a: number, b: number): number => a + b;
export const product = (a: number, b: number): number => a * b;

/**
 * The shares of a ramp at which keyframes are added. They lie closer at the quiet end, where decibels change fastest.
 */
const SHARES = [0.002, 0.01, 0.03, 0.06, 0.125, 0.25, 0.375, 0.5, 0.75];

/** Converts a curve of amplitudes to decibels, and adds keyframes so that it still moves evenly in amplitude. */
export function inDecibels(amplitude: Animated): Animated {
  if (typeof amplitude === 'number') return decibelsOf(amplitude);
  const keys = amplitude.flatMap((from, index) => {
    const to = amplitude[index + 1];
    if (!to || from.ease === 'hold' || to.value === from.value) return [from];
    const shares = to.value > from.value ? SHARES : SHARES.map((share) => 1 - share).reverse();
    const between = shares.map((share) => ({
      at: Math.round(from.at + (to.at - from.at) * share),
      value: from.value + (to.value - from.value) * share,
    }));
    return [from, ...between];
  });
  return mapCurve(keys, decibelsOf);
}

/** Gives the frames at which a curve must be stated, for straight lines between them to follow it. */
export function framesToFollow(curve: Animated, fps: Rate): number[] {
  if (typeof curve === 'number') return [];
  return curve.flatMap(({ at, ease = 'linear' }, index) => {
    const from = wholeFrames(at, fps);
    const to = wholeFrames(curve[index + 1]?.at ?? at, fps);
    if (ease === 'linear' || to <= from) return from;
    return ease === 'hold'
      ? [from, to - 1]
      : Array.from({ length: 8 }, (_, step) => Math.round(from + ((to - from) * step) / 8));
  });
}
