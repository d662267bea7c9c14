// A time map says what becomes of each time of a sequence, when a range is taken out, opened or moved.
import {
  curvePart,
  earlier,
  later,
  minus,
  plus,
  present,
  retimed,
  ZERO,
  type Animated,
  type Keyframe,
  type Span,
  type Time,
} from '@kinora/common';
import { joinAdjacent, piecesIn } from '../../resolve/segmentation.js';

/** This span of the old film moves by `shift`. */
export interface MovedSpan extends Span {
  readonly shift: Time;
}

/** The spans are in the order of their old times, and do not overlap. A time that lies in none is taken out. */
export type TimeMap = readonly MovedSpan[];

const FIRST = -Infinity as Time;
const LAST = Infinity as Time;

/** Takes some ranges out. `closesGaps` has what comes after each move up. */
export function withoutRanges(ranges: readonly Span[], closesGaps: boolean): TimeMap {
  const map: MovedSpan[] = [];
  let start = FIRST;
  let shift = ZERO;
  for (const range of joinAdjacent(ranges.filter((span) => span.end > span.start).sort((a, b) => a.start - b.start))) {
    map.push({ start, end: range.start, shift });
    start = range.end;
    if (closesGaps) shift = minus(shift, minus(range.end, range.start));
  }
  return [...map, { start, end: LAST, shift }];
}

export function withGap(at: Time, duration: Time): TimeMap {
  return [
    { start: FIRST, end: at, shift: ZERO },
    { start: at, end: LAST, shift: duration },
  ];
}

/** Takes a range out, and puts it in again before what is now at `target`, which must lie outside the range. */
export function withRangeMoved(range: Span, target: Time): TimeMap {
  // Either way, two neighbouring spans change places.
  const [start, middle, end] = [range.start, range.end, target].sort((a, b) => a - b) as [Time, Time, Time];
  return [
    { start: FIRST, end: start, shift: ZERO },
    { start, end: middle, shift: minus(end, middle) },
    { start: middle, end, shift: minus(start, middle) },
    { start: end, end: LAST, shift: ZERO },
  ];
}

/** Gives the parts of a span that remain, at their old times. */
export function partsOf(map: TimeMap, span: Span): MovedSpan[] {
  return piecesIn(map, span).map(({ start, end, shift }) => ({
    start: later(start, span.start),
    end: earlier(end, span.end),
    shift,
  }));
}

/** Gives where the parts of a span lie afterwards. Those that then meet are one. */
export function movedParts(map: TimeMap, span: Span): Span[] {
  const moved = partsOf(map, span).map(({ start, end, shift }) => ({
    start: plus(start, shift),
    end: plus(end, shift),
  }));
  return joinAdjacent(moved.sort((a, b) => a.start - b.start));
}

/** Gives where a time lies afterwards. One that is taken out goes to where its range was. */
export function movedTime(map: TimeMap, time: Time): Time {
  const span = present(map.findLast(({ start }) => start <= time));
  return plus(earlier(time, span.end), span.shift);
}

/** Gives the curve that has each value where the map takes it. Its keyframes count from `origin`, and then from `newOrigin`. */
export function movedCurve(map: TimeMap, curve: Animated, origin: Time, newOrigin = origin): Animated {
  if (typeof curve === 'number') return curve;
  const keys = retimed(curve, (at) => at + origin) as Keyframe[];
  const stated = new Set(keys.map(({ at }) => at));
  const parts = map.toSorted((a, b) => a.start + a.shift - (b.start + b.shift));
  const all = parts.flatMap(({ start, end, shift }) =>
    curvePart(keys, start, end).map((key) => ({
      key: { ...key, at: key.at + shift - newOrigin },
      isNew: !stated.has(key.at) || key.at === end,
    })),
  );
  // A keyframe that was added at a cut is needless where the value does not change, or where the next one says the same.
  const needed: Keyframe[] = [];
  all.forEach(({ key, isNew }, index) => {
    const next = all[index + 1]?.key;
    const isFlat = [needed.at(-1), next].every((other) => (other?.value ?? key.value) === key.value);
    const isRepeated = next?.at === key.at && next.value === key.value;
    if (!isNew || !(isFlat || isRepeated) || (!next && needed.length === 0)) needed.push(key);
  });
  return needed;
}
