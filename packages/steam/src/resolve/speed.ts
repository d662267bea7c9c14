import { integralOf, minus, plus, present, valueAt, ZERO, type Animated, type Time } from '@kinora/common';

const integrals = new WeakMap<object, (time: number) => number>();

/** Gives how far a clip gets in its source in some time from its start. */
export function sourceTimeTravelled(speed: Animated | undefined, time: Time): Time {
  if (typeof speed !== 'object') return speed === undefined ? time : ((Math.round(speed * time) + 0) as Time);
  if (!integrals.has(speed)) integrals.set(speed, integralOf(speed));
  return Math.round(present(integrals.get(speed))(time)) as Time;
}

export const startsBackwards = (speed: Animated = 1): boolean => valueAt(speed, 0) < 0;

/** Finds how long a clip plays until it leaves a source that ends at `end`. It gives undefined if the clip stops within. */
export function timeToLeave(
  speed: Animated,
  sourceStart: Time,
  end: Time,
): { time: Time; backwards: boolean } | undefined {
  const sourceTimeAt = (time: number): Time => plus(sourceStart, sourceTimeTravelled(speed, time as Time));
  const outside = (time: number): boolean => sourceTimeAt(time) < 0 || sourceTimeAt(time) >= end;
  let low = 0;
  let high = NaN;
  for (const { at } of typeof speed === 'number' ? [] : speed) {
    if (at > 0 && outside(at)) high = at;
    if (high > 0) break;
    low = Math.max(low, at);
  }
  if (Number.isNaN(high)) {
    const last = valueAt(speed, Infinity);
    if (last === 0) return undefined;
    return {
      time: Math.round(low + minus(last > 0 ? end : ZERO, sourceTimeAt(low)) / last) as Time,
      backwards: last < 0,
    };
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (outside(middle)) high = middle;
    else low = middle;
  }
  return { time: high as Time, backwards: sourceTimeAt(high) < 0 };
}
