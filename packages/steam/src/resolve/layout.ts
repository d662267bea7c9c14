import { minus, plus, present, ZERO, type Span, type Time } from '@kinora/common';
import { isAnchor, type Anchor, type Clip, type Track, type Id, type Ref } from '../session/model.js';
import { trackAncestries, type Session } from '../session/session.js';
import type { ClipSource } from './clip-source.js';
import { commonEnds, memosFor, type Memo } from './memo.js';

export interface TrackLayout {
  readonly fork: Track;
  /** The forks from the root down to this one. */
  readonly ancestry: readonly Track[];
  readonly offset: Time;
  /** In the track's own order, which need not be that of time. The arrays below go with it. */
  readonly clips: readonly Clip[];
  readonly memos: readonly Memo[];
  readonly sources: readonly ClipSource[];
  readonly starts: Float64Array;
  readonly lengths: Float64Array;
  /** Whether no clip hangs on an anchor or nests a sequence, so that its times depend on nothing outside it. */
  readonly selfContained: boolean;
  readonly sourceEpoch: object;
}

/** Says what clips have to offer. Within one epoch, that is the same for the same clip unless it nests a sequence. */
export interface Sources {
  readonly epoch: object;
  readonly sourceOf: (clip: Clip, memo?: Memo) => ClipSource;
}

/** How much earlier a transition makes a clip start. The first clip of a track has nothing to overlap. */
export function leadOf(clip: Clip, index: number): Time {
  return index === 0 ? ZERO : (clip.transition?.duration ?? ZERO);
}

/** Where a clip's own placement puts it, given the end of the clip before it and the time of its anchor. */
export function startOf(clip: Clip, index: number, offset: Time, previousEnd: Time, anchorTime: Time): Time {
  const { at } = clip;
  if (at === undefined) return index === 0 ? offset : minus(previousEnd, leadOf(clip, index));
  return minus(isAnchor(at) ? plus(anchorTime, at.offset) : plus(offset, at), leadOf(clip, index));
}

const UNKNOWN = NaN as Time;

/** Places all clips that do not hang on an anchor, and adds the others to `waiting`. */
function layOut(
  line: readonly Track[],
  clips: readonly Clip[],
  { epoch, sourceOf }: Sources,
  earlier: TrackLayout | undefined,
  waiting: Id[],
): TrackLayout {
  const offset = line.reduce((sum, above) => plus(sum, above.offset ?? ZERO), ZERO);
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
    const was = index - clips.length + (old?.clips.length ?? 0);
    // From an unchanged clip that starts where it did, all the rest is as it was.
    if (old && index >= clips.length - tail && old.starts[was] === start) {
      sources = sources.concat(old.sources.slice(was));
      starts.set(old.starts.subarray(was), index);
      lengths.set(old.lengths.subarray(was), index);
      break;
    }
    const source = sourceOf(clip, memos[index]);
    sources.push(source);
    starts[index] = start;
    lengths[index] = source.length;
    if (Number.isNaN(start)) waiting.push(clip.id);
    if (Number.isNaN(start) || source.nested) selfContained = false;
  }
  return {
    fork: present(line.at(-1)),
    ancestry: line,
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

/** The exact times of a sequence's clips and labels, before any rounding to frames. */
export class Layout {
  readonly tracks = new Map<Id, TrackLayout>();
  /** The members of a cycle of anchors, if there is one. */
  cycle: Ref[] = [];
  readonly #labels = new Map<Id, Time>();

  constructor(
    private readonly session: Session,
    sequence: Id,
    sources: Sources,
    earlier: ReadonlyMap<Id, TrackLayout> | undefined,
  ) {
    const waiting = session.labels.group(sequence).map(({ id }) => id);
    for (const line of trackAncestries(session, sequence)) {
      const fork = present(line.at(-1));
      this.tracks.set(fork.id, layOut(line, session.clips.group(fork.id), sources, earlier?.get(fork.id), waiting));
    }
    for (const id of waiting) this.#place(id);
  }

  /** Of a clip or a label. */
  spanOf(id: Id): Span | undefined {
    const [track, index] = this.#find(id);
    const start = track ? (track.starts[index] as Time) : this.#labels.get(id);
    if (start === undefined || Number.isNaN(start)) return undefined;
    return { start, end: plus(start, track?.sources[index]?.length ?? this.session.labels.get(id)?.duration ?? ZERO) };
  }

  timeOf({ anchor, edge }: Anchor): Time {
    return this.spanOf(anchor)?.[edge] ?? ZERO;
  }

  #find(id: Id): [TrackLayout | undefined, number] {
    const clip = this.session.clips.get(id);
    return clip ? [this.tracks.get(clip.track), this.session.clips.indexOf(clip)] : [undefined, 0];
  }

  /** Follows the chain of what `first` hangs on without recursion, as a chain can be as long as a track. */
  #place(first: Id): void {
    const chain = new Map<Id, () => void>();
    let id: Id | undefined = first;
    while (id !== undefined && !this.spanOf(id) && !chain.has(id)) {
      const own: Id = id;
      const [track, index] = this.#find(own);
      const clip = track?.clips[index];
      const at = (clip ?? this.session.labels.get(own))?.at;
      const base: Id | undefined = isAnchor(at)
        ? at.anchor
        : at === undefined
          ? track?.clips[index - 1]?.id
          : undefined;
      chain.set(own, () => {
        const time = (base === undefined ? undefined : this.spanOf(base))?.[isAnchor(at) ? at.edge : 'end'] ?? ZERO;
        if (track && clip) track.starts[index] = startOf(clip, index, track.offset, time, time);
        else if (at !== undefined) this.#labels.set(own, isAnchor(at) ? plus(time, at.offset) : at);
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
