// This takes the clips of one track through a time map. Each remaining frame and sample stays exactly what it was, also
// where a cut falls within a fade or a dissolve.
import { describeTime, earlier, minus, patched, plus, present, ZERO, type Span, type Time } from '@kinora/common';
import type { PlacedClip } from '../../resolve/resolved-sequence.js';
import { pieceAt } from '../../resolve/segmentation.js';
import { isAnchor, type Clip, type Id, type Transition } from '../../session/model.js';
import { keepEffectsPastCut } from '../clip/automation.js';
import { laterPartOf, snapToFrames, trimEnd, trimStart } from '../clip/cutting.js';
import type { Draft } from '../draft.js';
import type { TimedClip, TrackEdit } from '../track-edit.js';
import { partsOf, type MovedSpan, type TimeMap } from './time-map.js';

/** This is what the clips were before the edit began. */
export interface FormerClips {
  placed(id: Id): PlacedClip;
  /** Says whether a clip lies wholly within another of its track. */
  isInside(id: Id): boolean;
}

/** Gives the part of a clip's transition that falls within a part of that clip. */
function transitionWithin({ clip, start, crossfadeEnd }: PlacedClip, part: Span): Transition | undefined {
  if (part.start === start && part.end >= crossfadeEnd) return clip.transition;
  if (part.start >= crossfadeEnd) return undefined;
  const { lead = ZERO, tail = ZERO, ...transition } = clip.transition ?? { type: 'dissolve' };
  const end = earlier(part.end, crossfadeEnd);
  return patched<Transition>(
    { ...transition, duration: minus(end, part.start) },
    {
      lead: plus(lead, minus(part.start, start)) || undefined,
      tail: plus(tail, minus(crossfadeEnd, end)) || undefined,
    },
  );
}

/** Refuses the few overlaps that would look or sound different once they are cut. */
function checkCuttable(draft: Draft, former: FormerClips, id: Id, cuts: readonly Time[]): void {
  const { start, source, dissolveEnd, crossfadeEnd } = former.placed(id);
  const isUneven = source.hasPicture && dissolveEnd !== crossfadeEnd;
  const cut = cuts.find((time) => time > start && (former.isInside(id) || (isUneven && time < crossfadeEnd)));
  if (cut !== undefined)
    draft.refuse(
      undefined,
      'bad-time',
      `at ${describeTime(cut)}, "${id}" lies over another clip of its track; move it to a track of its own`,
    );
}

function cutInto(
  edit: TrackEdit,
  item: TimedClip,
  whole: Span,
  spans: readonly MovedSpan[],
  placed: PlacedClip,
): TimedClip[] {
  const { draft } = edit;
  // The copies are made first, so that each starts from the whole clip's effects.
  const parts = spans.map((_, index) => (index === 0 ? item : laterPartOf(edit, item)));
  parts.forEach((part, index) => {
    const span = present(spans[index]);
    const transition = transitionWithin(placed, span);
    // A part that is not anchored gets a time of its own, so that it never follows a clip which is anchored to it.
    part.clip = patched(part.clip, { transition, at: index === 0 || isAnchor(part.clip.at) ? part.clip.at : ZERO });
    if (span.start > whole.start) {
      keepEffectsPastCut(draft, part.clip.id, 'lead', whole, span.start);
      trimStart(draft, part, span.start);
    }
    if (span.end < whole.end) {
      keepEffectsPastCut(draft, part.clip.id, 'tail', { start: span.start, end: whole.end }, span.end);
      trimEnd(draft, part, span.end);
    }
  });
  return parts;
}

/**
 * Cuts and moves a track's clips, and gives those of which nothing is left. A clip in `carried` is not cut before the time
 * that is given for it: its head moves with what comes at that time.
 */
export function moveClipsBy(
  edit: TrackEdit,
  map: TimeMap,
  former: FormerClips,
  carried: ReadonlyMap<Id, Time>,
): Clip[] {
  const { draft } = edit;
  const gone: Clip[] = [];
  const moved: { item: TimedClip; start: Time; formerStart: Time }[] = [];
  const move = (item: TimedClip, start: Time, shift: Time, formerStart: Time): void => {
    item.start = plus(item.start, shift);
    item.end = plus(item.end, shift);
    moved.push({ item, start: plus(start, shift), formerStart });
  };
  let lastSpan: MovedSpan | undefined;
  const cuts = new Set(map.flatMap(({ start, end }) => [start, end]));
  for (const item of edit.items) {
    const { id } = item.clip;
    const whole = { start: snapToFrames(draft, item, item.start), end: snapToFrames(draft, item, item.end) };
    // Nearly every clip lies well inside the same span as the one before it, and only moves.
    if (lastSpan && lastSpan.start < whole.start && whole.end < lastSpan.end && !carried.has(id)) {
      move(item, whole.start, lastSpan.shift, whole.start);
      continue;
    }
    lastSpan = pieceAt(map, whole.end);
    const head = carried.get(id) ?? whole.start;
    // A clip that is too short to cover a frame still has a place.
    const spans = partsOf(map, { start: head, end: Math.max(whole.end, head + 1) as Time });
    const first = spans[0];
    if (!first) {
      gone.push(item.clip);
      continue;
    }
    if (first.start === head) spans[0] = { ...first, start: whole.start };
    const isWhole = first.start === head && first.end >= whole.end;
    if (!isWhole || cuts.has(whole.end)) {
      const times = spans.flatMap(({ start, end }) => [start, end]).filter((time) => cuts.has(time));
      if (!isWhole || former.isInside(id)) checkCuttable(draft, former, id, times);
    }
    // A picture that starts between two frames must not come before a part that is cut at its first frame.
    if (item.start !== whole.start && cuts.has(whole.start) && first.start === head)
      trimStart(draft, item, whole.start);
    const parts = isWhole ? [item] : cutInto(edit, item, whole, spans, former.placed(id));
    parts.forEach((part, index) => {
      const { start, shift } = present(spans[index]);
      move(part, start, shift, whole.start);
    });
  }
  // Of two parts that start together, the one whose clip started earlier is the one that dissolves out.
  moved.sort((a, b) => a.start - b.start || a.formerStart - b.formerStart);
  edit.reorder(moved.map(({ item }) => item));
  return gone;
}
