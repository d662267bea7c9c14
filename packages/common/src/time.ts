declare const unit: unique symbol;

/** A point or a length of time in whole ticks. The brand keeps it apart from seconds, frames and samples. */
export type Time = number & { readonly [unit]: 'ticks' };

/** Every usual frame rate and sample rate divides this, the 1001 rates included. */
export const TICKS_PER_SECOND = 705_600_000;

export const ZERO = 0 as Time;

/** A number of events a second, as an exact fraction. */
export interface Rate {
  readonly num: number;
  readonly den: number;
}

/** The range from `start` up to, but not including, `end`. */
export interface Span<T extends number = Time> {
  readonly start: T;
  readonly end: T;
}

export const plus = (a: Time, b: Time): Time => (a + b) as Time;
export const minus = (a: Time, b: Time): Time => (a - b) as Time;
export const earlier = (a: Time, b: Time): Time => (a < b ? a : b);
export const later = (a: Time, b: Time): Time => (a > b ? a : b);

export function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}

/** Gives `num / den` seconds, to the nearest tick. */
export function seconds(num: number | bigint, den: number | bigint = 1): Time {
  const divisor = BigInt(den);
  return Number(floorDivide(2n * BigInt(num) * BigInt(TICKS_PER_SECOND) + divisor, 2n * divisor)) as Time;
}

/** Gives seconds for display and for curves. To find a frame or a sample, use a Grid instead. */
export function toSeconds(time: Time): number {
  return time / TICKS_PER_SECOND;
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

export function rate(num: number, den = 1): Rate {
  const divisor = greatestCommonDivisor(num, den);
  return { num: num / divisor, den: den / divisor };
}
