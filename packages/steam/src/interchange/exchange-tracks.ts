// Cutting and joining the items of a track. Every frame, keyframe and marker stays where it was.
import {
  earlier,
  later,
  minus,
  patched,
  plus,
  retimed,
  ZERO,
  type Animated,
  type Span,
  type Time,
} from '@kinora/common';
import { sourceTimeTravelled } from '../resolve/speed.js';
import { mapValues } from '../effects/stored.js';
import { KEYFRAMED_FIELDS } from '../session/clip-fields.js';
import type { ExchangeClip, ExchangeTransition, ExchangeTrack } from './edit-list.js';
import type { ForeignTransition } from './foreign-fields.js';

export const lengthOf = ({ start, end }: Span): Time => minus(end, start);
export const byStart = (a: Span, b: Span): number => a.start - b.start;
export const endOf = (tracks: readonly Pick<ExchangeTrack, 'items'>[]): Time =>
  tracks.reduce((last, { items }) => items.reduce((end, item) => later(end, item.end), last), ZERO);

export const sourceTimeAt = (item: ExchangeClip, time: Time): Time =>
  plus(item.in, sourceTimeTravelled(item.speed, minus(time, item.start)));

/**
 * Gives how far the start of a clip that plays backwards lies above the lowest source time that it stands for. At a
 * higher speed, each of its frames stands for several, and shows the last of those.
 */
export const reverseReach = (speed: number, length: Time, frame: Time): Time =>
  Math.round(-speed * length - Math.min(1, -speed) * frame) as Time;

export const movedClip = (item: ExchangeClip, by: Time): ExchangeClip => ({
  ...item,
  start: plus(item.start, by),
  end: plus(item.end, by),
});

/** Moves an item's start, as a trim does. */
export function trimStartTo(item: ExchangeClip, start: Time): void {
  const by = minus(start, item.start);
  if (by === 0) return;
  const shifted = (curve: Animated): Animated => retimed(curve, (at) => at - by);
  item.in = sourceTimeAt(item, start);
  item.start = start;
  for (const name of KEYFRAMED_FIELDS) item[name] &&= shifted(item[name]);
  item.box &&= item.box.map(shifted);
  item.markers &&= item.markers.map((marker) => ({ ...marker, at: minus(marker.at, by) }));
  item.effects &&= item.effects.map(({ type, values }) => ({
    type,
    values: mapValues(values, (curve) => shifted(curve as Animated)) as typeof values,
  }));
}

/** Gives what is left of a transition from `head` into it, for at most `length`. */
function partOfTransition(whole: ExchangeTransition, head: Time, length: Time): ExchangeTransition | undefined {
  const duration = earlier(minus(whole.duration, head), length);
  if (duration <= 0) return undefined;
  if (duration === whole.duration) return whole;
  const lead = plus(whole.lead ?? ZERO, head);
  const tail = plus(whole.tail ?? ZERO, minus(whole.duration, plus(head, duration)));
  return { ...whole, duration, lead, tail };
}

/** Gives the part of an item within a range. A fade that is cut into becomes so much shorter. */
export function partOf(item: ExchangeClip, range: Span): ExchangeClip | undefined {
  const start = later(item.start, range.start);
  const end = earlier(item.end, range.end);
  if (end <= start) return undefined;
  const left = (length: Time | undefined, cut: Time): Time | undefined =>
    length !== undefined && length > cut ? earlier(minus(length, cut), minus(end, start)) : undefined;
  const head = minus(start, item.start);
  const tail = minus(item.end, end);
  const part = {
    ...item,
    end,
    transition: item.transition && partOfTransition(item.transition, head, minus(end, start)),
    fadeIn: left(item.fadeIn, head),
    fadeOut: left(item.fadeOut, tail),
  } as ExchangeClip;
  trimStartTo(part, start);
  return part;
}

/** Gives what lies within a range, timed from the start of that range. */
export function windowOf(items: readonly ExchangeClip[], range: Span): ExchangeClip[] {
  return items.flatMap((item) => {
    const part = partOf(item, range);
    return part ? movedClip(part, minus(ZERO, range.start)) : [];
  });
}

/** Stretches two items over the transition between them. With only one item, the transition becomes a fade. */
export function joinByTransition(
  from: ExchangeClip | undefined,
  to: ExchangeClip | undefined,
  span: Span,
  kind: Omit<ExchangeTransition, 'duration'>,
  foreignTransition: ForeignTransition | undefined,
): void {
  const start = later(span.start, from?.start ?? ZERO);
  const end = earlier(span.end, to?.end ?? span.end);
  if (end <= start) return;
  if (from) from.end = later(from.end, end);
  if (to) {
    trimStartTo(to, earlier(to.start, start));
    if (from || kind.type !== 'dissolve' || kind.lead || kind.tail)
      to.transition = { ...kind, duration: minus(from?.end ?? end, to.start) };
    else to.fadeIn = minus(end, to.start);
    to.foreign = patched(to.foreign ?? {}, { entrance: foreignTransition });
  } else if (from) {
    from.fadeOut = minus(from.end, start);
    from.foreign = patched(from.foreign ?? {}, { exit: foreignTransition });
  }
}

/** Whether an item can come after another on one track. */
function canFollow(item: ExchangeClip, last: ExchangeClip | undefined, beforeLast: ExchangeClip | undefined): boolean {
  if (!last || item.start >= last.end) return true;
  const dissolves = item.transition !== undefined && last.end - item.start <= item.transition.duration;
  return dissolves && item.end >= last.end && item.start >= (beforeLast?.end ?? item.start);
}

/** Deals items out to as many rows as it takes for none to overlap another, except in a transition. Later rows lie on top. */
export function splitOverlaps(items: readonly ExchangeClip[]): ExchangeClip[][] {
  const rows: ExchangeClip[][] = [[]];
  for (const item of items.toSorted(byStart)) {
    const top = rows.findLastIndex((row) => (row.at(-1)?.end ?? -Infinity) > item.start);
    const last = rows[top]?.at(-1);
    const beforeLast = rows[top]?.at(-2);
    const row = last && canFollow(item, last, beforeLast) ? top : top + 1;
    if (row === top && last && item.transition)
      item.transition = { ...item.transition, duration: minus(last.end, item.start) };
    (rows[row] ??= []).push(item);
  }
  return rows;
}

/** Gives a track, and as many tracks above it as its overlapping items need. */
export function spreadOverTracks(track: ExchangeTrack): ExchangeTrack[] {
  const { place, kind, mute, lock, saved } = track;
  return splitOverlaps(track.items).map((items, row) =>
    row === 0 ? { ...track, items } : { place, kind, mute, lock, saved, items },
  );
}

export const overlap = (before: ExchangeClip | undefined, item: ExchangeClip | undefined): Time =>
  before && item ? later(ZERO, minus(before.end, item.start)) : ZERO;

/** Gives the length of the transition or fade at an item's start, and that of the fade at its end. */
export function rampsOf(item: ExchangeClip, next: ExchangeClip | undefined): [rise: Time, fall: Time] {
  const length = lengthOf(item);
  const rise = earlier(item.transition?.duration ?? item.fadeIn ?? ZERO, length);
  return [rise, overlap(item, next) > 0 ? ZERO : earlier(item.fadeOut ?? ZERO, minus(length, rise))];
}
