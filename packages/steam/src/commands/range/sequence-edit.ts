import { patched, present, ZERO, type Time } from '@kinora/common';
import type { Resolver } from '../../resolve/resolver.js';
import { isAnchor, type Clip, type Id, type Track } from '../../session/model.js';
import { discardClips, releaseAnchors } from '../anchors/anchored.js';
import { holdAt, type Target } from '../anchors/following.js';
import type { Draft } from '../draft.js';
import { TrackEdit } from '../track-edit.js';
import { moveClipsBy, type FormerClips } from './moved-clips.js';
import { moveSharedKeyframes, moveTrackKeyframes } from './moved-keyframes.js';
import { planMarks } from './moved-marks.js';
import { movedParts, type TimeMap } from './time-map.js';

const isFollowing = ({ lock, syncLock }: Track): boolean => !lock && syncLock !== false;

/** Gives the tracks that a range edit covers: the `named` ones with their children, or else all that are sync-locked. */
export function coveredTracks(draft: Draft, sequence: Id, named?: readonly Id[]): Id[] {
  for (const id of named ?? [])
    if (draft.editable('tracks', id, 'tracks').sequence !== sequence)
      draft.refuse('tracks', 'bad-value', `"${id}" is not in the sequence "${sequence}"`);
  return [...draft.resolver.layout(sequence).tracks.values()].flatMap(({ track, ancestry }) => {
    const nearestNamed = named ? ancestry.findLastIndex(({ id }) => named.includes(id)) : -1;
    return (!named || nearestNamed >= 0) && ancestry.slice(nearestNamed + 1).every(isFollowing) ? track.id : [];
  });
}

function formerClips(resolver: Resolver, sequence: Id): FormerClips {
  const inside = new Set(resolver.problems(sequence).flatMap(({ code, id }) => (code === 'inside-clip' ? id : [])));
  return {
    placed: (id) => resolver.placed(sequence, id),
    isInside: (id) => inside.has(id),
  };
}

/**
 * A sequence edit changes time across several tracks at once. All on those tracks ends up where a time map puts it, however
 * it is anchored. What lies on other tracks is never cut, and moves only with an anchor of its own.
 */
export class SequenceEdit {
  /** Each of these clips stays whole up to the time that is given for it, and moves as that time does. */
  readonly carried = new Map<Id, Time>();
  readonly #edits = new Map<Id, TrackEdit>();
  readonly #arranged = new Set<Id>();
  readonly #gone: Clip[] = [];
  readonly #before: Resolver;

  /** Without `tracks` it covers all that are sync-locked, and the sequence's cues and labels. */
  constructor(
    private readonly draft: Draft,
    private readonly sequence: Id,
    private readonly tracks?: readonly Id[],
  ) {
    this.#before = draft.resolver;
    for (const track of coveredTracks(draft, sequence, tracks)) this.cover(track);
  }

  covers(track: Id): boolean {
    return this.#edits.has(track);
  }

  /** Gives the edit of a track, which is covered from now on. */
  cover(track: Id): TrackEdit {
    if (!this.#edits.has(track))
      this.#edits.set(track, new TrackEdit(this.draft, this.draft.editable('tracks', track).id));
    return present(this.#edits.get(track));
  }

  /** Gives the edit of a track whose clips the caller arranges, in place of the map. */
  takeOver(track: Id): TrackEdit {
    this.#arranged.add(track);
    return this.cover(track);
  }

  remove(track: Id, ids: ReadonlySet<Id>): void {
    for (const { clip } of this.cover(track).takeAll(ids)) this.#gone.push(clip);
  }

  /** `adjust` may change the clips once they have moved. */
  commit(map: TimeMap, adjust?: () => void): void {
    const { draft, sequence } = this;
    const marks = this.tracks ? undefined : planMarks(draft, sequence, map);
    const former = formerClips(this.#before, sequence);
    const edits = [...this.#edits.values()];
    const gone = this.#gone.concat(
      edits.flatMap((edit) => (this.#arranged.has(edit.track) ? [] : moveClipsBy(edit, map, former, this.carried))),
    );
    adjust?.();

    const goneAnchors = [...gone, ...(marks?.goneLabels ?? [])];
    const goneIds = new Set(goneAnchors.map(({ id }) => id));
    for (const { items } of edits)
      for (const item of items)
        if (isAnchor(item.clip.at) && goneIds.has(item.clip.at.anchor)) item.clip = patched(item.clip, { at: ZERO });
    releaseAnchors(draft, goneAnchors);
    const looselyAnchored = TrackEdit.commitAll(draft, edits, () => discardClips(draft, gone));

    // An anchor on a label or on a track that is not covered may have moved too, so these are put right last.
    const targets = looselyAnchored.map(({ clip, start }): Target => ({ table: 'clips', id: clip.id, start }));
    holdAt(draft, targets.concat(marks?.carryOut() ?? []));
    if (map.some(({ shift }) => shift !== 0)) this.#moveKeyframes(map);
  }

  #moveKeyframes(map: TimeMap): void {
    const { draft, sequence } = this;
    const { tracks } = this.#before.layout(sequence);
    for (const id of this.#edits.keys()) moveTrackKeyframes(draft, map, id, present(tracks.get(id)).offset);
    if (this.tracks) return;
    moveSharedKeyframes(draft, map, sequence);
    const record = draft.get('sequences', sequence);
    if (record.length === undefined) return;
    draft.set('sequences', record, { length: movedParts(map, { start: ZERO, end: record.length }).at(-1)?.end });
  }
}
