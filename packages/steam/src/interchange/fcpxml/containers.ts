// Final Cut wraps many a plain clip in a container: a clip of some channels, a synced clip, or an angle of a multicam
// clip. Each is read as an item that nests a composition, and here gives way to what lies within, where that is the same film.
import { earlier, later, minus, plus, type Animated, type Span, type Time } from '@kinora/common';
import { combineCurves, product, sum } from '../curves.js';
import type { Composition, ExchangeClip } from '../edit-list.js';
import { movedClip, partOf, sourceTimeAt } from '../exchange-tracks.js';

const joined = (
  inner: Animated | undefined,
  outer: Animated | undefined,
  join: (a: number, b: number) => number,
): Animated | undefined => (outer === undefined ? inner : combineCurves(inner, outer, join));

/** Gives an item that plays `inner`, with the look of both. The two start together. */
function merged(inner: ExchangeClip, outer: ExchangeClip): ExchangeClip {
  const effects = [...(inner.effects ?? []), ...(outer.effects ?? [])];
  return {
    ...inner,
    place: outer.place,
    name: outer.name ?? inner.name,
    transition: outer.transition ?? inner.transition,
    fadeIn: outer.fadeIn ?? inner.fadeIn,
    fadeOut: outer.fadeOut ?? inner.fadeOut,
    mute: inner.mute === true || outer.mute,
    gain: joined(inner.gain, outer.gain, sum),
    pan: joined(inner.pan, outer.pan, sum),
    opacity: joined(inner.opacity, outer.opacity, product),
    blend: outer.blend ?? inner.blend,
    fit: outer.fit ?? inner.fit,
    effects: effects.length > 0 ? effects : undefined,
    markers: [...(outer.markers ?? []), ...(inner.markers ?? [])],
    foreign: outer.foreign,
  };
}

const isSteady = (item: ExchangeClip): boolean =>
  [item.speed, item.transition, item.fadeIn, item.fadeOut, item.effects].every((field) => field === undefined) &&
  [item.gain, item.pan, item.opacity].every((level) => typeof level !== 'object');

/** Gives the items that play in place of a container. That is the container itself if it must stay one. */
export function unwrapped(container: ExchangeClip, { tracks }: Composition): ExchangeClip[] {
  const last = sourceTimeAt(container, container.end);
  const window: Span = { start: earlier(container.in, last), end: later(plus(container.in, 1 as Time), last) };
  const within = tracks
    .flatMap(({ kind, items }) => (kind === container.streams ? items : []))
    .filter(({ start, end }) => start < window.end && end > window.start);
  // Sounds add up, so any number of them can each take the container's level. Pictures cannot.
  if (container.streams === 'video' && within.length > 1) return [container];
  if (container.speed !== undefined) {
    const alone = within.length <= 1 || within.every(({ start, end }) => start <= window.start && end >= window.end);
    if (!alone || !within.every(isSteady)) return [container];
    return within.map((inner) => {
      const timing = { start: container.start, end: container.end, speed: container.speed, markers: undefined };
      return merged({ ...inner, ...timing, in: sourceTimeAt(inner, container.in) }, container);
    });
  }
  return within.flatMap((item, index) => {
    const inner = partOf(movedClip(item, minus(container.start, container.in)), container);
    const outer = inner && partOf(container, inner);
    if (!inner || !outer) return [];
    const shown = inner.markers?.filter(({ at }) => at >= 0 && plus(inner.start, at) < inner.end);
    return merged({ ...inner, markers: shown }, index === 0 ? outer : { ...outer, markers: undefined });
  });
}
