// These are the cuts that the trimming commands are made of. Each keeps every remaining frame where it was.
import { describeTime, later, minus, patched, plus, ZERO, type Span, type Time } from '@kinora/common';
import { joinAdjacent, piecesIn } from '../../resolve/segmentation.js';
import { sourceTimeTravelled } from '../../resolve/speed.js';
import { isAnchor, type Clip, type Id } from '../../session/model.js';
import { effectsOn } from '../../session/session.js';
import { shiftEffectsForEnd, keepEffectsPastCut, shiftEffectsForStart } from './automation.js';
import type { Draft } from '../draft.js';
import { discardClips, releaseAnchors } from '../anchors/anchored.js';
import { TrackEdit, type TimedClip } from '../track-edit.js';

/** A picture can be cut only between frames. */
export function snapToFrames(draft: Draft, { source }: Pick<TimedClip, 'source'>, time: Time): Time {
  return source.hasPicture ? draft.resolver.frames.snap(time) : time;
}

export function crosses(draft: Draft, item: TimedClip, time: Time): boolean {
  const cut = snapToFrames(draft, item, time);
  return snapToFrames(draft, item, item.start) < cut && cut < snapToFrames(draft, item, item.end);
}

/** Finds the clips that meet an item at its start and at its end, in a cut or in a dissolve. */
export function neighbours(
  { items }: TrackEdit,
  item: TimedClip,
): { before: TimedClip | undefined; after: TimedClip | undefined } {
  const alike = items.filter(({ source }) => source.hasPicture === item.source.hasPicture);
  return {
    before: alike.find((other) => other.start < item.start && other.end >= item.start && other.end < item.end),
    after: alike.find((other) => other.start > item.start && other.start <= item.end && other.end > item.end),
  };
}

/** Moves a clip's `in` by so much source time. Like every trim, it refuses to go past either end of the source. */
export function slip(draft: Draft, item: TimedClip, by: Time): void {
  const { still, generator } = item.source;
  const moved = plus(item.clip.in ?? item.source.sourceStart, by);
  // A generator has no start to run into, and only one with a clock needs to know how far it has got.
  const clocked = generator && (generator.descriptor.timed === true || generator.descriptor.accepts.includes('sound'));
  const sourceStart = !still || item.source.sounds.length > 0 ? moved : clocked ? later(ZERO, moved) : ZERO;
  if (sourceStart < 0)
    draft.refuse(
      undefined,
      'no-handle',
      `"${item.clip.id}" would start ${describeTime(minus(ZERO, sourceStart))} before its source does`,
    );
  resize(draft, item, sourceStart);
}

/** Notes that an item is no longer the whole of its clip, so that what is anchored to it can follow its frame. */
function noteCut(item: TimedClip, skipped = ZERO): void {
  item.origin = { id: item.origin?.id ?? item.clip.id, skipped: plus(item.origin?.skipped ?? ZERO, skipped) };
}

/** Takes so much off the head of a clip. Its keyframes stay with their frames. */
export function skipHead(draft: Draft, item: TimedClip, by: Time): void {
  const { speed } = item.clip;
  noteCut(item, by);
  item.clip = shiftEffectsForStart(draft, item.clip, by);
  slip(draft, item, sourceTimeTravelled(speed, by));
}

function resize(draft: Draft, item: TimedClip, sourceStart = item.clip.in): void {
  const { clip, source } = item;
  if (item.end <= item.start) draft.refuse(undefined, 'bad-time', `nothing would be left of "${clip.id}"`);
  const plain = clip.speed === undefined;
  item.clip = patched(clip, {
    in: plain ? sourceStart || undefined : sourceStart,
    duration: minus(item.end, item.start),
  });
  const reach = (sourceStart ?? 0) + item.end - item.start - (clip.in ?? 0) - source.length;
  const overruns = ({ problems }: TimedClip['source']): boolean =>
    problems.some(({ code }) => code.endsWith('-past-end'));
  if (overruns(draft.resolver.sourceOf(item.clip)) && (plain ? reach > 0 : !overruns(source)))
    draft.refuse(undefined, 'no-handle', `"${clip.id}" would run past the end of its source`);
}

export function trimStart(draft: Draft, item: TimedClip, to: Time): void {
  const start = snapToFrames(draft, item, to);
  if (start < 0) draft.refuse(undefined, 'bad-time', 'that is before the start of the timeline');
  const by = minus(start, snapToFrames(draft, item, item.start));
  // Anchors count from the clip's exact start, which may have lain between two frames.
  noteCut(item, minus(minus(start, item.start), by));
  item.start = start;
  skipHead(draft, item, by);
}

export function trimEnd(draft: Draft, item: TimedClip, to: Time): void {
  const end = snapToFrames(draft, item, to);
  shiftEffectsForEnd(draft, item.clip.id, minus(snapToFrames(draft, item, item.end), end));
  noteCut(item);
  item.end = end;
  resize(draft, item);
}

/** Makes a copy of a clip, with an ID and effects of its own. The copy is in no track's order yet. */
export function duplicateClip(draft: Draft, clip: Clip, newId: Id | undefined): Clip {
  const copy = { ...clip, id: draft.claim('clips', newId, ['newId']), order: '' };
  const effects = effectsOn(draft.session, 'clips', clip.id);
  draft.put(
    'effects',
    effects.map((effect) => ({ ...effect, id: draft.claim('effects', undefined, []), owner: copy.id })),
  );
  return copy;
}

/** Copies an item, for the caller to trim to a later part of it. The copy keeps an anchor that leads off the track. */
export function laterPartOf(edit: TrackEdit, item: TimedClip, newId?: Id): TimedClip {
  const { draft, track } = edit;
  const { at } = item.clip;
  const keepsAnchor = isAnchor(at) && draft.session.clips.get(at.anchor)?.track !== track;
  noteCut(item);
  return {
    ...item,
    clip: patched(duplicateClip(draft, item.clip, newId), { at: keepsAnchor ? at : undefined, transition: undefined }),
  };
}

/** Splits a clip, and gives the later half. */
export function split(edit: TrackEdit, item: TimedClip, at: Time, newId?: Id): TimedClip {
  const { draft } = edit;
  const { id } = item.clip;
  const time = snapToFrames(draft, item, at);
  if (time <= snapToFrames(draft, item, item.start) || time >= snapToFrames(draft, item, item.end))
    draft.refuse('at', 'bad-time', `that is not within "${id}"`);
  const clashes = (other: TimedClip): boolean =>
    (other.source.hasPicture && item.source.hasPicture) || (other.source.hasSound && item.source.hasSound);
  // Of two clips that start together, the earlier in the track's order is the one that dissolves out.
  const itemIndex = edit.items.indexOf(item);
  const overlapped = edit.items.some(
    (other, index) =>
      index !== itemIndex &&
      (index < itemIndex ? other.start <= time : other.start < time) &&
      other.end > time &&
      clashes(other),
  );
  if (overlapped || time < item.start + (item.clip.transition?.duration ?? 0))
    draft.refuse('at', 'bad-time', `that is within a dissolve of "${id}"`);

  const second = laterPartOf(edit, item, newId);
  const span = { start: snapToFrames(draft, item, item.start), end: snapToFrames(draft, item, item.end) };
  keepEffectsPastCut(draft, id, 'tail', span, time);
  keepEffectsPastCut(draft, second.clip.id, 'lead', span, time);
  trimStart(draft, second, time);
  trimEnd(draft, item, time);
  edit.place(second, item);
  return second;
}

/** Clears spans of a track of all but the `spared` clips. Gives what is left, which the caller must commit. */
export function overwrite(draft: Draft, track: Id, spans: readonly Span[], spared?: ReadonlySet<Id>): TrackEdit {
  const cleared = joinAdjacent(spans.toSorted((a, b) => a.start - b.start));
  const others = ({ items }: TrackEdit): TimedClip[] => items.filter(({ clip }) => !spared?.has(clip.id));
  const covered = (other: TimedClip): boolean => {
    const start = snapToFrames(draft, other, other.start);
    const end = snapToFrames(draft, other, other.end);
    return piecesIn(cleared, { start: start - 1, end: end + 1 }).some((span) => span.start <= start && end <= span.end);
  };
  const gone = others(new TrackEdit(draft, track))
    .filter(covered)
    .map(({ clip }) => clip);
  releaseAnchors(draft, gone);
  const edit = new TrackEdit(draft, track);
  edit.takeAll(new Set(gone.map(({ id }) => id)));
  for (const other of others(edit)) {
    // The last span comes first, since it is the earlier half of a split that stays `other`.
    for (const { start, end } of piecesIn(cleared, other).reverse()) {
      const head = crosses(draft, other, start);
      const tail = crosses(draft, other, end);
      if (head && tail) split(edit, other, end);
      else if (tail) {
        other.clip = patched(other.clip, { transition: undefined });
        trimStart(draft, other, end);
      }
      if (head) trimEnd(draft, other, start);
    }
  }
  discardClips(draft, gone);
  return edit;
}
