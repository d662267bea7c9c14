// A ripple changes the length of a track. With `sync`, the same time leaves or enters every sync-locked track.
import { earlier, later, minus, plus, present, ZERO, type Span, type Time } from '@kinora/common';
import { sequenceOf } from '../../session/integrity.js';
import type { Id } from '../../session/model.js';
import { discardClips, releaseAnchors } from '../anchors/anchored.js';
import { linkedGroup, outermost } from '../anchors/linking.js';
import type { Draft } from '../draft.js';
import { SequenceEdit } from '../range/sequence-edit.js';
import { withGap, withoutRanges } from '../range/time-map.js';
import { TrackEdit, type TimedClip } from '../track-edit.js';
import { shiftEffectsForEnd } from './automation.js';
import { neighbours, skipHead, snapToFrames, trimEnd, trimStart } from './cutting.js';
import { separateSound } from './splitting.js';

export interface RippleOptions {
  readonly sync?: boolean | undefined;
  /** A ripple takes a clip's linked partners along unless this is false. */
  readonly linked?: boolean | undefined;
}

/** Moves one edge of a clip through its source by `by`, and keeps the clip's start where it is. */
function trimInPlace(draft: Draft, item: TimedClip, edge: keyof Span, by: Time): void {
  item.end = edge === 'end' ? plus(item.end, by) : minus(item.end, by);
  if (edge === 'end') shiftEffectsForEnd(draft, item.clip.id, minus(ZERO, by));
  skipHead(draft, item, edge === 'end' ? ZERO : by);
}

export function rippleTrim(
  draft: Draft,
  id: Id,
  edge: keyof Span,
  by: Time,
  { sync, linked = true }: RippleOptions,
): void {
  if (by === 0) return;
  if (linked) separateSound(draft, id);
  const { picture, sounds } = linked ? linkedGroup(draft, id) : { picture: id, sounds: [] };
  const partners = outermost(draft, sounds, edge);
  const growth = edge === 'end' ? by : minus(ZERO, by);
  if (!sync) {
    const [edit, item] = TrackEdit.around(draft, picture);
    trimInPlace(draft, item, edge, by);
    edit.ripple((item.start + 1) as Time, growth, item);
    edit.commit();
    // The sounds have followed their frames, and now lose or gain the same part of the source.
    for (const partner of partners) {
      const [soundEdit, sound] = TrackEdit.around(draft, partner);
      (edge === 'start' ? trimStart : trimEnd)(draft, sound, plus(sound[edge], by));
      soundEdit.commit();
    }
    return;
  }
  const { frames } = draft.resolver;
  const cut = frames.snap(draft.spanOf(picture)[edge]);
  const edit = new SequenceEdit(draft, present(sequenceOf(draft.session, picture)));
  // Each sound is trimmed at its own edge, which keeps a J- or an L-cut what it was.
  const trimmed = new Map([...partners, picture].map((clip) => [draft.editable('clips', clip).track, clip]));
  const others = [...partners, picture].filter((clip) => ![...trimmed.values()].includes(clip));
  for (const [track, clip] of trimmed) {
    const trackEdit = edit.takeOver(track);
    const item = present(trackEdit.items.find((candidate) => candidate.clip.id === clip));
    const followers = trackEdit.items.filter((other) => other.start > item.start && !others.includes(other.clip.id));
    for (const alike of trackEdit.items.filter((other) => other === item || others.includes(other.clip.id)))
      trimInPlace(draft, alike, edge, by);
    for (const follower of followers) {
      follower.start = plus(follower.start, growth);
      follower.end = plus(follower.end, growth);
    }
  }
  const taken = edge === 'start' ? { start: cut, end: plus(cut, by) } : { start: plus(cut, by), end: cut };
  edit.commit(growth > 0 ? withGap(cut, growth) : withoutRanges([taken], true));
}

/** Removes clips and leaves gaps. */
export function removeClips(draft: Draft, ids: ReadonlySet<Id>): void {
  const clips = [...ids].map((id) => draft.editable('clips', id));
  releaseAnchors(draft, clips);
  const edits = [...new Set(clips.map(({ track }) => track))].map((track) => new TrackEdit(draft, track));
  for (const edit of edits) {
    edit.takeAll(ids);
    edit.commit();
  }
  discardClips(draft, clips);
}

/** Removes a clip, and closes the gap on its own track. */
export function rippleDeleteOnTrack(draft: Draft, id: Id): void {
  releaseAnchors(draft, [draft.editable('clips', id)]);
  const [edit, item] = TrackEdit.around(draft, id);
  const taken = minus(item.end, edit.nominalStart(item));
  const { after } = neighbours(edit, item);
  // The first clip has no dissolve of its own that the next one's could take the place of.
  const closing = after && edit.items[0] === item ? earlier(taken, minus(after.start, item.start)) : taken;
  edit.ripple((item.start + 1) as Time, minus(ZERO, closing), item);
  edit.take(item);
  edit.commit();
  discardClips(draft, [item.clip]);
}

/**
 * Gives the time that each of some clips takes up on its track. A dissolve out of one is handed on to the clip before it,
 * so the clip that dissolves in is added to `carried`.
 */
function spansTakenBy(edit: TrackEdit, ids: ReadonlySet<Id>, carried: Map<Id, Time>): Span[] {
  const { frames } = edit.draft.resolver;
  const spans: Span[] = [];
  const inOrder = edit.items.toSorted((a, b) => a.start - b.start);
  // This is the remaining clip that the present run of removed ones joins on to.
  let before: TimedClip | undefined;
  inOrder.forEach((item, index) => {
    const previous = inOrder[index - 1];
    const next = inOrder[index + 1];
    const joins = previous && previous.end >= item.start && previous.end < item.end;
    if (!ids.has(item.clip.id)) before = item;
    else {
      if (!joins) before = undefined;
      const dissolvesOut = next && next.start < item.end && next.end > item.end && !ids.has(next.clip.id);
      const handsOn = dissolvesOut && before && before.end - before.start >= item.end - next.start;
      const start = frames.snap(joins && (before ?? ids.has(previous.clip.id)) ? previous.end : item.start);
      const end = frames.snap(dissolvesOut && !handsOn ? next.start : item.end);
      if (handsOn) carried.set(next.clip.id, end);
      spans.push({ start, end });
    }
  });
  return spans;
}

/** Removes clips, and takes their time out of all sync-locked tracks, or out of `tracks` and their own. */
export function rippleDeleteAll(draft: Draft, ids: ReadonlySet<Id>, tracks?: readonly Id[]): void {
  const homes = new Set([...ids].map((id) => draft.editable('clips', id).track));
  const [sequence, other] = new Set([...homes].map((track) => draft.get('tracks', track).sequence));
  if (sequence === undefined || other !== undefined)
    return draft.refuse('ids', 'bad-value', 'the clips are in different sequences');
  const links = draft.resolver.links(sequence);
  // A linked sound goes with its picture, and takes out no time of its own.
  const leading = new Set([...ids].filter((id) => !ids.has(links.get(id)?.picture ?? '')));
  const edit = new SequenceEdit(draft, sequence, tracks);
  const spans = [...homes].flatMap((track) => spansTakenBy(edit.cover(track), leading, edit.carried));
  const map = withoutRanges(spans, true);

  // The sound of the next shot keeps its early start, and the sound before it gives way.
  const takenUntil = new Map(map.slice(1).map(({ start }, index) => [start, present(map[index]).end]));
  const earlySounds = [...links].flatMap(([id, { picture }]) => {
    const shot = draft.playedClip(picture);
    const sound = draft.playedClip(id);
    const shotStart = snapToFrames(draft, shot, shot.start);
    const cut = edit.carried.get(picture) ?? shotStart;
    const isEarly = sound.start < cut && sound.end > cut && sound.start >= (takenUntil.get(cut) ?? Infinity);
    if (!isEarly || ids.has(id) || ids.has(picture) || !edit.covers(sound.clip.track)) return [];
    edit.carried.set(id, cut);
    return { id, track: sound.clip.track, overlap: minus(cut, shotStart) };
  });
  for (const track of homes) edit.remove(track, ids);
  edit.commit(map, () => {
    for (const { id, track, overlap } of earlySounds) {
      const { items } = edit.cover(track);
      const sound = present(items.find(({ clip }) => clip.id === id));
      const isInTheWay = (item: TimedClip): boolean =>
        item !== sound && item.end > sound.start + overlap && item.end < sound.end;
      const inTheWay = items.filter(isInTheWay);
      // A sound that would be lost altogether stays, and the early one starts after it.
      const earliest = inTheWay.reduce(
        (time, item) => (item.start >= sound.start ? later(time, item.end) : time),
        ZERO,
      );
      if (sound.start < earliest) trimStart(draft, sound, earliest);
      for (const item of inTheWay.filter(isInTheWay)) trimEnd(draft, item, plus(sound.start, overlap));
    }
  });
}
