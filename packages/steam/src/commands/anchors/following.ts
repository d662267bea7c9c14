// An anchor is stored as an edge and an offset, but it stands for a frame of its clip's source. So each edit that changes
// where a clip's frames lie changes the offsets of what is anchored to it. docs/revising.md has the rules.
import { later, minus, patched, plus, present, ZERO, type Time } from '@kinora/common';
import { anchoredTime } from '../../resolve/captions.js';
import { areSoundAndPicture, sourceTimeAt } from '../../resolve/links.js';
import type { PlayedClip } from '../../resolve/layout.js';
import { sourceTimeTravelled } from '../../resolve/speed.js';
import { isAnchor, type Anchor, type Clip, type Id } from '../../session/model.js';
import type { Draft } from '../draft.js';
import type { TimedClip } from '../track-edit.js';
import { anchoredTo, baseOf, type Anchored } from './anchored.js';

/** These are the parts that an edit has left of one clip, in the order of its source. */
export type Parts = readonly TimedClip[];

const skippedOf = ({ origin }: TimedClip): Time => origin?.skipped ?? ZERO;
const lengthOf = ({ start, end }: TimedClip): Time => minus(end, start);

/** A detached sound and a set of subtitles keep in step with a clip's source even where their frame is cut away. */
function isInStep(draft: Draft, { table, id }: Anchored, anchor: Clip): boolean {
  return table === 'subtitles' || (table === 'clips' && areSoundAndPicture(draft.get(table, id), anchor));
}

/** Says whether an anchor stands for its clip's edge, and for no frame: it lies on that edge, or outside it. */
const isOnEdge = ({ edge, offset }: Anchor): boolean => (edge === 'start' ? offset <= 0 : offset >= 0);

/** Gives an anchor as it must be once its clip has been cut into parts, or trimmed. */
function anchorAmong(parts: Parts, at: Anchor, inStep: boolean): Anchor {
  const first = present(parts[0]);
  const last = present(parts.at(-1));
  if (!inStep && isOnEdge(at)) return { ...at, anchor: (at.edge === 'start' ? first : last).clip.id };
  // An anchor that counts back from the end, such as a closing title's, goes with that end when it is trimmed.
  const isEndTrimmed = parts.length === 1 && skippedOf(last) + lengthOf(last) !== last.source.length;
  if (!inStep && at.edge === 'end' && isEndTrimmed) return { ...at, anchor: last.clip.id };
  const clipTime = plus(at.edge === 'end' ? first.source.length : ZERO, at.offset);
  const holder = parts.find((part) => clipTime < skippedOf(part) + lengthOf(part));
  if (!holder && !inStep && at.edge === 'end') return { ...at, anchor: last.clip.id };
  const part = holder ?? last;
  const partTime = minus(clipTime, skippedOf(part));
  const fromStart = inStep ? partTime : later(ZERO, partTime);
  return {
    anchor: part.clip.id,
    edge: at.edge,
    offset: at.edge === 'end' ? minus(fromStart, lengthOf(part)) : fromStart,
  };
}

/**
 * Keeps what is anchored to trimmed or split clips on its frames, and gives the clips among that. `isPlaced` names the
 * clips that the edit itself places.
 */
export function followCuts(draft: Draft, partsOf: ReadonlyMap<Id, Parts>, isPlaced: (clip: Id) => boolean): Id[] {
  const followers = anchoredTo(draft, ({ anchor }, id) => partsOf.has(anchor) && !isPlaced(id));
  const positions = followers.map((object) => {
    const at = draft.get(object.table, object.id).at as Anchor;
    const parts = present(partsOf.get(at.anchor));
    return { ...object, at: anchorAmong(parts, at, isInStep(draft, object, present(parts[0]).clip)) };
  });
  setAnchors(draft, positions);
  return followers.flatMap(({ table, id }) => (table === 'clips' ? id : []));
}

/** Anchors a clip that the edit itself places to the part under its start. Its offset follows from its time. */
export function rehome(item: TimedClip, parts: Parts): void {
  const at = item.clip.at as Anchor;
  // An anchor within a track leads backwards, as a later part may in turn follow this clip.
  const isSibling = parts[0]?.clip.track === item.clip.track;
  const atEnd = at.edge === 'end' && at.offset >= 0;
  const begun = parts.filter(({ start }) => (isSibling ? start < item.start : start <= item.start));
  const part =
    (atEnd && !isSibling ? parts.at(-1) : begun.findLast(({ end }) => end > item.start)) ??
    begun.at(-1) ??
    present(parts[0]);
  if (part.clip.id !== at.anchor) item.clip = patched(item.clip, { at: { ...at, anchor: part.clip.id } });
}

/** Finds how long a clip plays until it reaches a source time. With keyframed speed, that must be within the clip. */
function timeToReach({ clip: { speed = 1 }, source }: PlayedClip, sourceTime: Time): Time | undefined {
  const distance = sourceTime - source.sourceStart;
  if (typeof speed === 'number') return speed === 0 ? undefined : ((Math.round(distance / speed) + 0) as Time);
  const hasPassed = (time: number): boolean =>
    Math.sign(distance) * (sourceTimeTravelled(speed, time as Time) - distance) >= 0;
  if (distance === 0) return ZERO;
  let low = 0;
  let high: number = source.length;
  if (!hasPassed(high)) return undefined;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (hasPassed(middle)) high = middle;
    else low = middle;
  }
  return high as Time;
}

/**
 * Notes the source frames on which things are anchored to a clip, before its `in` or its speed is changed. The function
 * that it gives puts them on those frames again. One whose frame the clip no longer shows stays as it is.
 */
export function rememberFrames(draft: Draft, id: Id, except?: ReadonlySet<Id>): () => void {
  const followers = anchoredTo(draft, ({ anchor }, follower) => anchor === id && !except?.has(follower));
  const before = followers.length > 0 ? draft.playedClip(id) : undefined;
  if (!before || before.source.still) return () => undefined;
  const { frames } = draft.resolver;
  const remembered = followers.flatMap((object) => {
    const at = draft.get(object.table, object.id).at as Anchor;
    const inStep = isInStep(draft, object, before.clip);
    if (!inStep && isOnEdge(at)) return [];
    const time = plus(before[at.edge], at.offset);
    return {
      object,
      inStep,
      edge: at.edge,
      sourceTime: sourceTimeAt(before, time, frames),
      onFrame: frames.snap(time) === time,
    };
  });
  return () => {
    const now = draft.playedClip(id);
    const start = now.source.hasPicture ? frames.snap(now.start) : now.start;
    const moved = remembered.flatMap(({ object, inStep, edge, sourceTime, onFrame }) => {
      const elapsed = timeToReach(now, sourceTime);
      if (elapsed === undefined || (!inStep && (elapsed < 0 || elapsed >= now.source.length))) return [];
      if (!draft.session[object.table].get(object.id)) return [];
      const time = onFrame && !inStep ? frames.snap(plus(start, elapsed)) : plus(start, elapsed);
      return { ...object, at: { anchor: id, edge, offset: minus(time, now[edge]) } };
    });
    setAnchors(draft, moved);
  };
}

export interface Position extends Anchored {
  readonly at: Time | Anchor;
}

export function setAnchors(draft: Draft, positions: readonly Position[]): void {
  for (const table of new Set(positions.map((position) => position.table))) {
    const ofTable = positions.filter((position) => position.table === table);
    draft.put(
      table,
      ofTable.map(({ id, at }) => ({ ...draft.get(table, id), at })),
    );
  }
}

/** Gives the sequence time at which a clip, a label or a cue starts. */
export function startTimeOf(draft: Draft, object: Anchored): Time {
  if (object.table !== 'cues') return draft.spanOf(object.id).start;
  const cue = draft.get('cues', object.id);
  const { sequence, offset = ZERO } = draft.get('subtitles', cue.subtitles);
  return plus(anchoredTime(cue.at, draft.resolver.layout(sequence), baseOf(draft, object)), offset);
}

/** This is where an object is to start. */
export interface Target extends Anchored {
  readonly start: Time;
}

/**
 * Puts labels, cues and anchored clips at some times, and keeps their anchors. One of them may depend on another, so
 * each pass settles at least one more link of the longest chain.
 */
export function holdAt(draft: Draft, targets: readonly Target[]): void {
  for (let pass = 0; pass <= targets.length; pass++) {
    const astray = targets.flatMap(({ table, id, start }): Position | [] => {
      const error = minus(start, startTimeOf(draft, { table, id }));
      const { at } = draft.get(table, id);
      if (error === 0 || at === undefined) return [];
      return { table, id, at: isAnchor(at) ? { ...at, offset: plus(at.offset, error) } : plus(at, error) };
    });
    if (astray.length === 0) return;
    setAnchors(draft, astray);
  }
}
