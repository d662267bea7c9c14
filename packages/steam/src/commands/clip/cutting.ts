// The cuts that the trimming commands are made of. Each keeps every remaining frame where it was.
import { describeTime, later, minus, patched, plus, ZERO, type Span, type Time } from '@kinora/common';
import { joined, piecesIn } from '../../resolve/segmentation.js';
import { travel } from '../../resolve/speed.js';
import type { Anchor, Id } from '../../session/model.js';
import { endingEarlier, shareEffects, startingLater } from './automation.js';
import { duplicate } from './clip-commands.js';
import type { Draft } from '../draft.js';
import { discard, hangingOn, release } from '../removal.js';
import { Strip, type Item } from '../strip.js';

/** A picture can be cut only between frames. */
export function snapped(draft: Draft, { source }: Pick<Item, 'source'>, time: Time): Time {
  return source.hasPicture ? draft.resolver.frames.snap(time) : time;
}

export function crosses(draft: Draft, item: Item, time: Time): boolean {
  const own = snapped(draft, item, time);
  return snapped(draft, item, item.start) < own && own < snapped(draft, item, item.end);
}

/** The clips that meet an item at its start and at its end, in a cut or in a dissolve. */
export function neighbours({ items }: Strip, item: Item): { before: Item | undefined; after: Item | undefined } {
  const alike = items.filter(({ source }) => source.hasPicture === item.source.hasPicture);
  return {
    before: alike.find((other) => other.start < item.start && other.end >= item.start && other.end < item.end),
    after: alike.find((other) => other.start > item.start && other.start <= item.end && other.end > item.end),
  };
}

/** Moves a clip's `in` by so much source time. Like every trim, it refuses to go past either end of the source. */
export function slip(draft: Draft, item: Item, by: Time): void {
  const { still, generator } = item.source;
  const moved = plus(item.clip.in ?? item.source.entry, by);
  // A generator has no start to run into, and only one with a clock needs to know how far it has got.
  const clocked = generator && (generator.descriptor.timed === true || generator.descriptor.accepts.includes('sound'));
  const entry = !still || item.source.sounds.length > 0 ? moved : clocked ? later(ZERO, moved) : ZERO;
  if (entry < 0)
    draft.refuse(
      undefined,
      'no-handle',
      `"${item.clip.id}" would start ${describeTime(minus(ZERO, entry))} before its source does`,
    );
  resize(draft, item, entry);
}

/** Takes so much off the head of a clip. Its keyframes stay with their frames. */
export function skip(draft: Draft, item: Item, by: Time): void {
  const { speed } = item.clip;
  item.clip = startingLater(draft, item.clip, by);
  slip(draft, item, travel(speed, by));
}

function resize(draft: Draft, item: Item, entry = item.clip.in): void {
  const { clip, source } = item;
  if (item.end <= item.start) draft.refuse(undefined, 'bad-time', `nothing would be left of "${clip.id}"`);
  const plain = clip.speed === undefined;
  item.clip = patched(clip, { in: plain ? entry || undefined : entry, duration: minus(item.end, item.start) });
  const reach = (entry ?? 0) + item.end - item.start - (clip.in ?? 0) - source.length;
  const overruns = ({ problems }: Item['source']): boolean => problems.some(({ code }) => code.endsWith('-past-end'));
  if (overruns(draft.resolver.sourceOf(item.clip)) && (plain ? reach > 0 : !overruns(source)))
    draft.refuse(undefined, 'no-handle', `"${clip.id}" would run past the end of its source`);
}

export function trimStart(draft: Draft, item: Item, to: Time): void {
  const start = snapped(draft, item, to);
  if (start < 0) draft.refuse(undefined, 'bad-time', 'that is before the start of the timeline');
  const by = minus(start, snapped(draft, item, item.start));
  item.start = start;
  skip(draft, item, by);
}

export function trimEnd(draft: Draft, item: Item, to: Time): void {
  const end = snapped(draft, item, to);
  endingEarlier(draft, item.clip.id, minus(snapped(draft, item, item.end), end));
  item.end = end;
  resize(draft, item);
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

  const second: Item = {
    ...item,
    clip: patched(duplicate(draft, item.clip, newId), { at: undefined, transition: undefined }),
  };
  const span = { start: snapped(draft, item, item.start), end: snapped(draft, item, item.end) };
  shareEffects(draft, [id, second.clip.id], span, time);
  trimStart(draft, second, time);
  trimEnd(draft, item, time);
  strip.place(second, item);
  for (const hanger of hangingOn(draft, ({ anchor, edge }) => anchor === id && edge === 'end')) {
    const entity = draft.get(hanger.table, hanger.id);
    const at = { ...(entity.at as Anchor), anchor: second.clip.id };
    const sibling = hanger.table === 'clips' && strip.items.find((other) => other.clip.id === hanger.id);
    if (sibling) sibling.clip = patched(sibling.clip, { at });
    else draft.set(hanger.table, entity, { at });
  }
  return second;
}

/** Clears spans of a track of all but the `spared` clips. Gives what is left, which the caller must commit. */
export function overwrite(draft: Draft, track: Id, spans: readonly Span[], spared?: ReadonlySet<Id>): Strip {
  const cleared = joined(spans.toSorted((a, b) => a.start - b.start));
  const others = ({ items }: Strip): Item[] => items.filter(({ clip }) => !spared?.has(clip.id));
  const covered = (other: Item): boolean => {
    const start = snapped(draft, other, other.start);
    const end = snapped(draft, other, other.end);
    return piecesIn(cleared, { start: start - 1, end: end + 1 }).some((span) => span.start <= start && end <= span.end);
  };
  const gone = others(new Strip(draft, track))
    .filter(covered)
    .map(({ clip }) => clip);
  release(draft, gone);
  const strip = new Strip(draft, track);
  strip.takeAll(new Set(gone.map(({ id }) => id)));
  for (const other of others(strip)) {
    // From the last, since it is the earlier half of a split that stays `other`.
    for (const { start, end } of piecesIn(cleared, other).reverse()) {
      const head = crosses(draft, other, start);
      const tail = crosses(draft, other, end);
      if (head && tail) split(strip, other, end);
      else if (tail) {
        other.clip = patched(other.clip, { transition: undefined });
        trimStart(draft, other, end);
      }
      if (head) trimEnd(draft, other, start);
    }
  }
  discard(draft, gone);
  return strip;
}
