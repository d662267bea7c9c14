// MLT's keyframes, and sums and products of curves that keep their easing.
import { MAX_OVERSHOOT, present, sameData, valueAt, type Animated, type Keyframe } from '@kinora/common';
import { curveOf } from '../curves.js';

/** This is a keyframe with MLT's letter for the way to the next one. */
export interface MltKeyframe {
  readonly at: number;
  readonly value: number;
  readonly kind: string;
}

/** A way that no `ease` describes is followed in at most so many straight steps. */
const STEPS = 32;

function bounceOut(share: number): number {
  const [centre, floor] =
    share < 4 / 11 ? [0, 0] : share < 8 / 11 ? [6 / 11, 0.75] : share < 10 / 11 ? [9 / 11, 0.9375] : [21 / 22, 63 / 64];
  return 7.5625 * (share - centre) ** 2 + floor;
}

/** These are the usual easing functions. Each has three of `EASING_LETTERS`: in, out, and both. */
const EASINGS: readonly ((share: number) => number)[] = [
  (share) => 1 - Math.cos((share * Math.PI) / 2),
  ...[2, 3, 4, 5].map((power) => (share: number) => share ** power),
  (share) => (share === 0 ? 0 : 2 ** (10 * (share - 1))),
  (share) => 1 - Math.sqrt(1 - share ** 2),
  (share) => share ** 3 - share * Math.sin(share * Math.PI),
  (share) => Math.sin(6.5 * Math.PI * share) * 2 ** (10 * (share - 1)),
  (share) => 1 - bounceOut(1 - share),
];
const EASING_LETTERS = 'abcdefghijklmnopqrstuvwxyzABCD';

function easingOf(kind: string): ((share: number) => number) | undefined {
  const index = kind === '' ? -1 : EASING_LETTERS.indexOf(kind);
  const easeIn = EASINGS[Math.floor(index / 3)];
  if (!easeIn) return undefined;
  const easeOut = (share: number): number => 1 - easeIn(1 - share);
  const both = (share: number): number => (share < 0.5 ? easeIn(2 * share) : 1 + easeOut(2 * share - 1)) / 2;
  return [easeIn, easeOut, both][index % 3];
}

/** Gives the slope with which a spline passes `key`, as the change that it would make over `span` frames. */
function slopeAt(before: MltKeyframe, key: MltKeyframe, after: MltKeyframe, kind: string, span: number): number {
  if (kind === '~') return (after.value - before.value) / 2;
  const rise = key.value - before.value;
  const next = after.value - key.value;
  // A natural spline is centripetal, and level wherever it turns back.
  if (kind !== '$' || rise * next <= 0) return 0;
  const from = Math.sqrt(Math.hypot(key.at - before.at, rise));
  const to = Math.sqrt(Math.hypot(after.at - key.at, next));
  return Math.sqrt(span) * (rise / from + next / to - (rise + next) / (from + to));
}

function inSteps(from: Keyframe, to: Keyframe, valueOf: (share: number) => number): Keyframe[] {
  const count = Math.max(1, Math.min(STEPS, Math.round(to.at - from.at)));
  return Array.from({ length: count }, (_, step) => ({
    at: from.at + ((to.at - from.at) * step) / count,
    value: valueOf(step / count),
  }));
}

/** Gives keyframes that move as MLT's do. The times are frames. */
export function easedKeyframes(keys: readonly MltKeyframe[]): Keyframe[] {
  return keys.flatMap((key, index): Keyframe | Keyframe[] => {
    const { at, value, kind } = key;
    const next = keys[index + 1];
    if (!next || kind === '') return { at, value };
    if (kind === '|' || kind === '!') return { at, value, ease: 'hold' };
    const change = next.value - value;
    const easing = easingOf(kind);
    if (easing) return change === 0 ? { at, value } : inSteps(key, next, (share) => value + change * easing(share));
    const span = Math.hypot(next.at - at, change);
    const leaving = slopeAt(keys[index - 1] ?? key, key, next, kind, span);
    const arriving = slopeAt(key, next, keys[index + 2] ?? next, kind, span);
    if (leaving === 0 && arriving === 0) return { at, value, ease: 'ease' };
    const first = leaving / (3 * change);
    const second = 1 - arriving / (3 * change);
    if (Math.max(Math.abs(first), Math.abs(second)) <= MAX_OVERSHOOT)
      return { at, value, ease: [1 / 3, first, 2 / 3, second] };
    return inSteps(
      key,
      next,
      (share) =>
        value +
        change * share ** 2 * (3 - 2 * share) +
        share * (1 - share) * (leaving * (1 - share) - arriving * share),
    );
  });
}

/** Gives times between which a curve is straight, or nearly so. With `everywhere`, its straight parts are divided too. */
function bendsOf(keys: readonly Keyframe[], everywhere: boolean): number[] {
  return keys.flatMap((key, index) => {
    const next = keys[index + 1];
    if (!next || (next.value === key.value && key.ease !== 'hold')) return key.at;
    if (key.ease === 'hold') return [key.at, Math.max(key.at, next.at - 1)];
    return key.ease || everywhere ? inSteps(key, next, () => 0).map(({ at }) => at) : key.at;
  });
}

/**
 * Works out a curve from the values that others have at each time. `isLinear` says that `formula` keeps straight lines
 * straight, so that the keyframes which the curves share are enough.
 */
export function derived(
  curves: readonly Animated[],
  formula: (values: readonly number[]) => number,
  isLinear = true,
): Animated {
  const valueFor = (at: number): number => formula(curves.map((curve) => valueAt(curve, at)));
  const moving = curves.filter((curve) => typeof curve !== 'number');
  const [first] = moving;
  if (!first) return valueFor(0);
  const timingOf = (keys: readonly Keyframe[]): unknown => keys.map(({ at, ease }) => [at, ease]);
  if (isLinear && moving.every((keys) => keys === first || sameData(timingOf(keys), timingOf(first))))
    return present(curveOf(first.map((key) => ({ ...key, value: valueFor(key.at) }))));
  const times = new Set(moving.flatMap((keys) => bendsOf(keys, !isLinear)));
  return present(curveOf([...times].map((at) => ({ at, value: valueFor(at) }))));
}

export const sumOf = (a: Animated, b: Animated): Animated => derived([a, b], ([x = 0, y = 0]) => x + y);
export const productOf = (a: Animated, b: Animated): Animated => derived([a, b], ([x = 1, y = 1]) => x * y);
