// The cuts that the trimming commands are made of. Each keeps every remaining frame where it was.
import { describeTime, minus, patched, plus, present, ZERO, type Time } from '@kinora/common';
import { EFFECTS } from '../effects/built-in.js';
import type { Anchor, Id } from '../session/model.js';
import { effectsOn } from '../session/session.js';
import { duplicate } from './clip-commands.js';
import type { Draft } from './draft.js';
import { hangingOn } from './removal.js';
import type { Item, Strip } from './strip.js';

/** A picture can be cut only between frames. */
export function snapped(draft: Draft, { source }: Item, time: Time): Time {
  return source.hasPicture ? draft.resolver.frames.snap(time) : time;
}

/** Moves a clip's `in`. Like every trim, it refuses to go past either end of the source. */
export function slip(draft: Draft, item: Item, by: Time): void {
  const entry = item.source.still ? ZERO : plus(item.clip.in ?? ZERO, by);
  if (entry < 0)
    draft.refuse(
      undefined,
      'no-handle',
      `"${item.clip.id}" would start ${describeTime(minus(ZERO, entry))} before its source does`,
    );
  resize(draft, item, entry);
}

function resize(draft: Draft, item: Item, entry = item.clip.in): void {
  const { clip } = item;
  if (item.end <= item.start) draft.refuse(undefined, 'bad-time', `nothing would be left of "${clip.id}"`);
  item.clip = patched(clip, { in: entry || undefined, duration: minus(item.end, item.start) });
  const reach = (entry ?? 0) + item.end - item.start - (clip.in ?? 0) - item.source.length;
  const overrun = draft.resolver.sourceOf(item.clip).problems.find(({ code }) => code.endsWith('-past-end'));
  if (overrun && reach > 0) draft.refuse(undefined, 'no-handle', `"${clip.id}" would run past the end of its source`);
}

export function trimStart(draft: Draft, item: Item, to: Time): void {
  const start = snapped(draft, item, to);
  if (start < 0) draft.refuse(undefined, 'bad-time', 'that is before the start of the timeline');
  const by = minus(start, snapped(draft, item, item.start));
  item.start = start;
  slip(draft, item, by);
}

export function trimEnd(draft: Draft, item: Item, to: Time): void {
  item.end = snapped(draft, item, to);
  resize(draft, item);
}

/** Takes from a clip's effects what belongs to one of its ends. */
function shed(draft: Draft, id: Id, end: 'start' | 'end'): void {
  for (const effect of effectsOn(draft.session, 'clips', id)) {
    const name = EFFECTS.get(effect.type)?.ends?.[end];
    if (name) draft.set('effects', effect, { parameters: patched(effect.parameters, { [name]: undefined }) });
  }
}

/** Gives the later half, which takes over what hung on the clip's end. */
export function split(strip: Strip, item: Item, at: Time, newId?: Id): Item {
  const { draft } = strip;
  const { id } = item.clip;
  const time = snapped(draft, item, at);
  if (time <= snapped(draft, item, item.start) || time >= snapped(draft, item, item.end))
    draft.refuse('at', 'bad-time', `that is not within "${id}"`);
  const clashes = (other: Item): boolean =>
    (other.source.hasPicture && item.source.hasPicture) || (other.source.hasSound && item.source.hasSound);
  // Of two clips that start together, the earlier in the track's order is the one that dissolves out.
  const own = strip.items.indexOf(item);
  const overlapped = strip.items.some(
    (other, index) =>
      index !== own && (index < own ? other.start <= time : other.start < time) && other.end > time && clashes(other),
  );
  if (overlapped || time < item.start + (item.clip.transition?.duration ?? 0))
    draft.refuse('at', 'bad-time', `that is within a dissolve of "${id}"`);

  const later: Item = {
    ...item,
    clip: patched(duplicate(draft, item.clip, newId), { at: undefined, transition: undefined }),
  };
  trimStart(draft, later, time);
  trimEnd(draft, item, time);
  shed(draft, id, 'end');
  shed(draft, later.clip.id, 'start');
  strip.place(later, item);
  for (const hanger of hangingOn(draft, ({ anchor, edge }) => anchor === id && edge === 'end')) {
    const [clip, label] = [draft.session.clips.get(hanger), draft.session.labels.get(hanger)];
    const anchor = { ...(present(clip ?? label).at as Anchor), anchor: later.clip.id };
    const sibling = strip.items.find((other) => other.clip.id === hanger);
    if (sibling) sibling.clip = patched(sibling.clip, { at: anchor });
    else if (clip) draft.set('clips', clip, { at: anchor });
    else draft.set('labels', present(label), { at: anchor });
  }
  return later;
}
