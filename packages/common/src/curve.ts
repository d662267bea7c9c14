// These functions evaluate keyframes. A value is a pure function of time, in whatever unit the keyframes count.
import { present } from './errors.js';
import { firstWhere } from './search.js';

/** The two inner points of a cubic Bézier curve from (0, 0) to (1, 1), as in CSS. */
export type Bezier = readonly [x1: number, y1: number, x2: number, y2: number];

/** The inner points of a Bézier curve may lie this far above or below zero. */
export const MAX_OVERSHOOT = 10;

const SMOOTH: Bezier = [1 / 3, 0, 2 / 3, 1];
const SHAPES = {
  linear: [1 / 3, 1 / 3, 2 / 3, 2 / 3],
  ease: SMOOTH,
  'ease-in': [1 / 3, 0, 2 / 3, 1 / 3],
  'ease-out': [1 / 3, 2 / 3, 2 / 3, 1],
  'ease-in-out': SMOOTH,
} as const satisfies Record<string, Bezier>;

export const EASE_NAMES = ['hold', 'linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out'] as const;
export type Ease = (typeof EASE_NAMES)[number] | Bezier;

export interface Keyframe {
  readonly at: number;
  readonly value: number;
  /** How the value moves from this keyframe to the next. The default is linear. */
  readonly ease?: Ease;
}

/** Keyframes are in order of time, and there is at least one. The first and the last hold beyond their times. */
export type Animated = number | readonly Keyframe[];

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

const cubic = (a: number, b: number, u: number): number => 3 * (1 - u) * u * ((1 - u) * a + u * b) + u * u * u;
const slope = (a: number, b: number, u: number): number =>
  3 * ((1 - u) * (1 - u) * a + 2 * (1 - u) * u * (b - a) + u * u * (1 - b));

/** Finds the Bézier parameter at which the curve reaches `x`, by bisection. */
function parameterAt([x1, , x2]: Bezier, x: number): number {
  if (x <= 0 || x >= 1 || (x1 === 1 / 3 && x2 === 2 / 3)) return x;
  let low = 0;
  let high = 1;
  for (let step = 0; step < 44; step++) {
    const middle = (low + high) / 2;
    if (cubic(x1, x2, middle) < x) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** How far a change has got at `x`, which goes from 0 to 1. A Bézier curve may overshoot. */
export function eased(ease: Ease = 'linear', x: number): number {
  if (ease === 'hold') return x < 1 ? 0 : 1;
  if (ease === 'linear') return x;
  const shape = typeof ease === 'string' ? SHAPES[ease] : ease;
  return cubic(shape[1], shape[3], parameterAt(shape, x));
}

/** Three-point Gauss quadrature, which is exact for the quintic that is integrated here. */
const GAUSS = [-Math.sqrt(0.6), 0, Math.sqrt(0.6)].map((point) => [(1 + point) / 2, point ? 5 / 18 : 8 / 18] as const);

function areaUnder(ease: Ease = 'linear', x: number): number {
  if (ease === 'hold') return 0;
  const shape = typeof ease === 'string' ? SHAPES[ease] : ease;
  const [x1, y1, x2, y2] = shape;
  const end = parameterAt(shape, x);
  return end * GAUSS.reduce((sum, [at, weight]) => sum + weight * cubic(y1, y2, at * end) * slope(x1, x2, at * end), 0);
}

const nextAfter = (keys: readonly Keyframe[], time: number): number =>
  firstWhere(keys.length, (index) => present(keys[index]).at > time);

export function valueAt(curve: Animated, time: number): number {
  if (typeof curve === 'number') return curve;
  const next = nextAfter(curve, time);
  const from = curve[next - 1];
  const to = curve[next];
  if (!from || !to) return present(from ?? to).value;
  return from.value + (to.value - from.value) * eased(from.ease, (time - from.at) / (to.at - from.at));
}

/** Gives the time until which the value stays what it is at `time`. While the value moves, that is `time` itself. */
export function steadyUntil(curve: Animated, time: number): number {
  if (typeof curve === 'number') return Infinity;
  const next = nextAfter(curve, time);
  const from = curve[next - 1];
  const to = curve[next];
  return from && to && from.ease !== 'hold' && from.value !== to.value ? time : (to?.at ?? Infinity);
}

/** Gives the integral from time zero, as a function of where it ends. */
export function integralOf(curve: Animated): (time: number) => number {
  if (typeof curve === 'number') return (time) => curve * time;
  const areaSince = (from: Keyframe, to: Keyframe | undefined, time: number): number => {
    const length = to ? to.at - from.at : 0;
    const change = to && length > 0 ? (to.value - from.value) * areaUnder(from.ease, (time - from.at) / length) : 0;
    return from.value * (time - from.at) + change * length;
  };
  let sum = 0;
  const areasAtKeys = curve.map(
    (key, index) => (sum += index > 0 ? areaSince(present(curve[index - 1]), key, key.at) : 0),
  );
  const fromFirst = (time: number): number => {
    const next = nextAfter(curve, time);
    const last = Math.max(0, next - 1);
    return present(areasAtKeys[last]) + areaSince(present(curve[last]), next > 0 ? curve[next] : undefined, time);
  };
  const atZero = fromFirst(0);
  return (time) => fromFirst(time) - atZero;
}

/** Gives the same values at other times. `newTimeOf` must keep their order. */
export function retimed(curve: Animated, newTimeOf: (at: number) => number): Animated {
  return typeof curve === 'number' ? curve : curve.map((key) => ({ ...key, at: newTimeOf(key.at) }));
}

/** Gives bounds on the values, with room for a Bézier curve's overshoot. */
export function extremesOf(curve: Animated): [least: number, most: number] {
  if (typeof curve === 'number') return [curve, curve];
  let least = Infinity;
  let most = -Infinity;
  curve.forEach(({ value, ease }, index) => {
    const change = (curve[index + 1]?.value ?? value) - value;
    const values = typeof ease === 'object' ? [value, value + change * ease[1], value + change * ease[3]] : [value];
    least = Math.min(least, ...values);
    most = Math.max(most, ...values);
  });
  return [least, most];
}

/** Gives the ease that is the part of another between two shares of its time. */
function partOfEase(ease: Ease | undefined, from: number, to: number): Ease | undefined {
  if (ease === undefined || ease === 'linear' || ease === 'hold' || (from === 0 && to === 1)) return ease;
  const shape = typeof ease === 'string' ? SHAPES[ease] : ease;
  const [x1, y1, x2, y2] = shape;
  const first = parameterAt(shape, from);
  const last = parameterAt(shape, to);
  // Each inner point of a cubic lies a third of the way along the tangent at its end.
  const innerPoints = (a: number, b: number): [number, number] => {
    const third = (last - first) / 3 / (cubic(a, b, last) - cubic(a, b, first));
    return [third * slope(a, b, first), 1 - third * slope(a, b, last)];
  };
  const [startX, endX] = innerPoints(x1, x2);
  const [startY, endY] = innerPoints(y1, y2);
  if (![startX, endX, startY, endY].every(Number.isFinite)) return undefined;
  return [
    clamp(startX, 0, 1),
    clamp(startY, -MAX_OVERSHOOT, MAX_OVERSHOOT),
    clamp(endX, 0, 1),
    clamp(endY, -MAX_OVERSHOOT, MAX_OVERSHOOT),
  ];
}

/** Gives the keyframes that make the same values between two times, with one at each of those that is finite. */
export function curvePart(keys: readonly Keyframe[], start: number, end: number): Keyframe[] {
  // A new keyframe stays between its neighbours' values, so that an overshoot cannot take it out of its field's range.
  const keyAt = (at: number, next: number): Keyframe => {
    const from = keys[next - 1];
    const to = keys[next];
    if (!from || !to || from.ease === 'hold') return { at, value: present(from ?? to).value };
    const value = from.value + (to.value - from.value) * eased(from.ease, (at - from.at) / (to.at - from.at));
    return { at, value: clamp(value, Math.min(from.value, to.value), Math.max(from.value, to.value)) };
  };
  const inner = keys.filter(({ at }) => at >= start && at < end);
  const points =
    Number.isFinite(start) && inner[0]?.at !== start ? [keyAt(start, nextAfter(keys, start)), ...inner] : inner;
  const part = points.map(({ at, value }, index): Keyframe => {
    const next = nextAfter(keys, at);
    const from = keys[next - 1];
    const to = keys[next];
    const until = points[index + 1]?.at ?? end;
    const ease =
      from && to && until > at
        ? partOfEase(from.ease, (at - from.at) / (to.at - from.at), (until - from.at) / (to.at - from.at))
        : undefined;
    return ease === undefined ? { at, value } : { at, value, ease };
  });
  if (Number.isFinite(end))
    part.push(
      keyAt(
        end,
        firstWhere(keys.length, (index) => present(keys[index]).at >= end),
      ),
    );
  return part;
}

/** Gives the curve that has at each time `length - t` the value that this one has at `t`. */
export function mirrored(curve: Animated, length: number): Animated {
  if (typeof curve === 'number') return curve;
  return curve.toReversed().flatMap(({ at, value }, index): Keyframe[] => {
    const before = curve[curve.length - 2 - index];
    const key = { at: length - at, value };
    if (before?.ease === undefined || before.ease === 'linear') return [key];
    if (before.ease === 'hold') return [key, { at: key.at, value: before.value }];
    const [x1, y1, x2, y2] = typeof before.ease === 'string' ? SHAPES[before.ease] : before.ease;
    return [{ ...key, ease: [1 - x2, 1 - y2, 1 - x1, 1 - y1] }];
  });
}
