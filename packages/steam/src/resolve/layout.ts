import { minus, plus, present, ZERO, type Span, type Time } from '@kinora/common';
import { isAnchor, type Anchor, type Clip, type Track, type Id, type Ref } from '../session/model.js';
import { trackAncestries, type Session } from '../session/session.js';
import type { ClipSource } from './clip-source.js';
import { commonEnds, memosFor, type Memo } from './memo.js';

/** This is a clip with its source, and with its sequence times before any rounding to frames. */
export interface PlayedClip extends Span {
  readonly clip: Clip;
  readonly source: ClipSource;
}

export interface TrackLayout {
  readonly track: Track;
  /** The ancestry runs from a root track down to this one. */
  readonly ancestry: readonly Track[];
  readonly offset: Time;
  /** The clips are in the track's own order, which need not be that of time. The arrays below have the same order. */
  readonly clips: readonly Clip[];
  readonly memos: readonly Memo[];
  readonly sources: readonly ClipSource[];
  readonly starts: Float64Array;
  readonly lengths: Float64Array;
  /** This is true if no clip is anchored or nests a sequence, so that the times depend on nothing outside the track. */
  readonly selfContained: boolean;
  readonly sourceEpoch: object;
}

/** This gives the sources of clips. Within one epoch a clip keeps its source, unless it nests a sequence. */
export interface ClipSources {
  readonly epoch: object;
  readonly sourceOf: (clip: Clip, memo?: Memo) => ClipSource;
}

/** Gives how much earlier a transition makes a clip start. The first clip of a track has nothing to overlap. */
export function leadOf(clip: Clip, index: number): Time {
  return index === 0 ? ZERO : (clip.transition?.duration ?? ZERO);
}

/** Gives the sequence time at which a clip starts, from the end of the clip before it and the time of its anchor. */
export function startOf(clip: Clip, index: number, offset: Time, previousEnd: Time, anchorTime: Time): Time {
  const { at } = clip;
  if (at === undefined) return index === 0 ? offset : minus(previousEnd, leadOf(clip, index));
  return minus(isAnchor(at) ? plus(anchorTime, at.offset) : plus(offset, at), leadOf(clip, index));
}

const UNKNOWN = NaN as Time;
const NEARBY_CLIPS = 4;

/** Looks for a clip among the few from `first` on, which is far quicker than a search by its ID. */
function indexNear(clips: readonly Clip[], first: number, id: Id): number | undefined {
  for (let index = first; index < first + NEARBY_CLIPS; index++) if (clips[index]?.id === id) return index;
  return undefined;
}

/** Places all clips that do not hang on an anchor. The others' starts are left unknown. */
function layOut(
  ancestry: readonly Track[],
  clips: readonly Clip[],
  { epoch, sourceOf }: ClipSources,
  earlier: TrackLayout | undefined,
): TrackLayout {
  const offset = ancestry.reduce((sum, above) => plus(sum, above.offset ?? ZERO), ZERO);
  const memos = memosFor(clips, earlier);
  const old =
    earlier?.selfContained && earlier.sourceEpoch === epoch && earlier.offset === offset ? earlier : undefined;
  const [head, tail] = old ? commonEnds(clips, old.clips) : [0, 0];
  const starts = new Float64Array(clips.length);
  const lengths = new Float64Array(clips.length);
  let sources = old?.sources.slice(0, head) ?? [];
  starts.set(old?.starts.subarray(0, head) ?? []);
  lengths.set(old?.lengths.subarray(0, head) ?? []);

  let selfContained = true;
  for (let index = head; index < clips.length; index++) {
    const clip = present(clips[index]);
    const previousEnd = ((starts[index - 1] ?? 0) + (lengths[index - 1] ?? 0)) as Time;
    const start = startOf(clip, index, offset, previousEnd, UNKNOWN);
    const oldIndex = index - clips.length + (old?.clips.length ?? 0);
    // From an unchanged clip that starts where it did, all the rest is as it was.
    if (old && index >= clips.length - tail && old.starts[oldIndex] === start) {
      sources = sources.concat(old.sources.slice(oldIndex));
      starts.set(old.starts.subarray(oldIndex), index);
      lengths.set(old.lengths.subarray(oldIndex), index);
      break;
    }
    const source = sourceOf(clip, memos[index]);
    sources.push(source);
    starts[index] = start;
    lengths[index] = source.length;
    if (Number.isNaN(start) || source.nested) selfContained = false;
  }
  return {
    track: present(ancestry.at(-1)),
    ancestry,
    offset,
    clips,
    memos,
    sources,
    starts,
    lengths,
    selfContained,
    sourceEpoch: epoch,
  };
}

/** A layout has the exact times of a sequence's clips and labels, before any rounding to frames. */
export class Layout {
  readonly tracks = new Map<Id, TrackLayout>();
  /** If anchors form a cycle, these are its members. */
  cycle: Ref[] = [];
  readonly #labels = new Map<Id, Time>();

  constructor(
    private readonly session: Session,
    sequence: Id,
    sources: ClipSources,
    earlier: ReadonlyMap<Id, TrackLayout> | undefined,
  ) {
    for (const ancestry of trackAncestries(session, sequence)) {
      const track = present(ancestry.at(-1));
      this.tracks.set(track.id, layOut(ancestry, session.clips.group(track.id), sources, earlier?.get(track.id)));
    }
    for (const { id } of session.labels.group(sequence)) this.#place(id);
    for (const track of this.tracks.values()) if (!track.selfContained) this.#placeAnchored(track);
  }

  /** Gives the span of a clip or a label. */
  spanOf(id: Id): Span | undefined {
    const [track, index] = this.#find(id);
    const start = track ? (track.starts[index] as Time) : this.#labels.get(id);
    if (start === undefined || Number.isNaN(start)) return undefined;
    return { start, end: plus(start, track?.sources[index]?.length ?? this.session.labels.get(id)?.duration ?? ZERO) };
  }

  /** Gives a clip of this sequence with its source and its times. */
  playedClip(id: Id): PlayedClip | undefined {
    const [track, index] = this.#find(id);
    const clip = track?.clips[index];
    const source = track?.sources[index];
    const start = track?.starts[index] as Time;
    return clip && source && { clip, source, start, end: plus(start, source.length) };
  }

  timeOf({ anchor, edge }: Anchor): Time {
    return this.spanOf(anchor)?.[edge] ?? ZERO;
  }

  #find(id: Id): [TrackLayout | undefined, number] {
    const clip = this.session.clips.get(id);
    return clip ? [this.tracks.get(clip.track), this.session.clips.indexOf(clip)] : [undefined, 0];
  }

  /** Places a track's remaining clips. Mostly a clip's anchor has its time already, and lies just after the last anchor. */
  #placeAnchored({ clips, starts, lengths, offset }: TrackLayout): void {
    let anchorTrack: TrackLayout | undefined;
    let anchorIndex = 0;
    clips.forEach((clip, index) => {
      if (!Number.isNaN(starts[index])) return;
      const { at } = clip;
      let anchorTime = UNKNOWN;
      if (isAnchor(at)) {
        const nearby = anchorTrack && indexNear(anchorTrack.clips, anchorIndex, at.anchor);
        if (nearby === undefined) [anchorTrack, anchorIndex] = this.#find(at.anchor);
        else anchorIndex = nearby;
        const length = at.edge === 'end' ? anchorTrack?.lengths[anchorIndex] : 0;
        anchorTime = ((anchorTrack?.starts[anchorIndex] ?? UNKNOWN) + (length ?? 0)) as Time;
      }
      const previousEnd = ((starts[index - 1] ?? 0) + (lengths[index - 1] ?? 0)) as Time;
      starts[index] = startOf(clip, index, offset, previousEnd, anchorTime);
      if (Number.isNaN(starts[index])) this.#place(clip.id);
    });
  }

  /** Follows the chain of what `first` hangs on without recursion, as a chain can be as long as a track. */
  #place(first: Id): void {
    const chain = new Map<Id, () => void>();
    let id: Id | undefined = first;
    while (id !== undefined && !this.spanOf(id) && !chain.has(id)) {
      const current: Id = id;
      const [track, index] = this.#find(current);
      const clip = track?.clips[index];
      const at = (clip ?? this.session.labels.get(current))?.at;
      const base: Id | undefined = isAnchor(at)
        ? at.anchor
        : at === undefined
          ? track?.clips[index - 1]?.id
          : undefined;
      chain.set(current, () => {
        const time = (base === undefined ? undefined : this.spanOf(base))?.[isAnchor(at) ? at.edge : 'end'] ?? ZERO;
        if (track && clip) track.starts[index] = startOf(clip, index, track.offset, time, time);
        else if (at !== undefined) this.#labels.set(current, isAnchor(at) ? plus(time, at.offset) : at);
      });
      id = base;
    }
    if (id !== undefined && chain.has(id)) {
      const members = [...chain.keys()];
      this.cycle = members
        .slice(members.indexOf(id))
        .map((member) => ({ table: this.session.clips.get(member) ? 'clips' : 'labels', id: member }));
    }
    for (const settle of [...chain.values()].reverse()) settle();
  }
}
