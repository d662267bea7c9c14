// Where everything lies, in the form that a timeline widget draws, and what changed about that.
import { minus, present, TICKS_PER_SECOND, toSeconds, type Span } from '@kinora/common';
import { captionsOf } from '../builder/captions.js';
import { handlesOf } from '../builder/handles.js';
import type { PlacedClip } from '../builder/placement.js';
import type { Resolver } from '../builder/resolver.js';
import type { Id } from '../session/model.js';

/** A clip, a label or a cue. Times count the main timeline's frames, and may have a fraction. */
export interface Block extends Span<number> {
  readonly id: Id;
  readonly clip?: ClipTraits;
}

export interface ClipTraits {
  /** For how long it dissolves in. */
  readonly lead: number;
  /** The second of its source at which it starts. */
  readonly entry: number;
  /** How much longer it could be at each end. Null: without end. */
  readonly head: number | null;
  readonly tail: number | null;
  readonly picture: boolean;
  readonly sound: boolean;
  readonly muted: boolean;
}

/** Each in order of time: `tracks/ID` holds clips, `sequences/ID` labels, and `subtitles/ID` cues. */
export type Lanes = ReadonlyMap<string, readonly Block[]>;

/** The first `head` blocks stay, then come `blocks`, and the last `tail` stay but move by `shift`. So a ripple is small. */
export interface LaneChange {
  readonly lane: string;
  readonly head: number;
  readonly blocks: readonly Block[];
  readonly tail: number;
  readonly shift: number;
}

/** Fractions of a power of two add up exactly. */
const FINE = 1024;

export function lanesOf(resolver: Resolver): Lanes {
  const { session, frames } = resolver;
  const scale = (FINE * frames.rate.num) / (frames.rate.den * TICKS_PER_SECOND);
  const count = (ticks: number): number => Math.round(ticks * scale) / FINE;
  const spare = (ticks: number): number | null => (ticks === Infinity ? null : Math.floor(count(ticks)));
  const plain = (id: Id, { start, end }: Span): Block => ({ id, start: count(start), end: count(end) });
  const blockOf = ({ clip, source, start, end, crossfadeEnd, dissolveEnd, muted }: PlacedClip): Block => {
    const { head, tail } = handlesOf(clip, source, minus(end, start));
    const traits = {
      lead: count((source.hasPicture ? dissolveEnd : crossfadeEnd) - start),
      entry: toSeconds(source.entry),
      head: spare(head),
      tail: spare(tail),
      picture: source.hasPicture,
      sound: source.hasSound,
      muted,
    };
    return { id: clip.id, start: count(start), end: count(end), clip: traits };
  };
  const lanes = new Map<string, Block[]>();
  for (const { id } of session.sequences.group()) {
    let [track, blocks] = [undefined as Id | undefined, [] as Block[]];
    for (const placed of resolver.placement(id).clips) {
      if (placed.clip.track !== track) lanes.set(`tracks/${(track = placed.clip.track)}`, (blocks = []));
      blocks.push(blockOf(placed));
    }
    const layout = resolver.layout(id);
    const labels = session.labels.group(id).map((label) => plain(label.id, present(layout.spanOf(label.id))));
    lanes.set(
      `sequences/${id}`,
      labels.sort((a, b) => a.start - b.start),
    );
    for (const { subtitles, cues } of captionsOf(session, id, () => layout))
      lanes.set(
        `subtitles/${subtitles.id}`,
        cues.map((placed) => plain(placed.cue.id, placed)),
      );
  }
  return lanes;
}

function sameTraits(a: ClipTraits | undefined, b: ClipTraits | undefined): boolean {
  if (!a || !b) return a === b;
  const alike = a.lead === b.lead && a.entry === b.entry && a.head === b.head && a.tail === b.tail;
  return alike && a.picture === b.picture && a.sound === b.sound && a.muted === b.muted;
}

function laneChange(lane: string, from: readonly Block[], to: readonly Block[]): LaneChange[] {
  const same = (a: Block | undefined, b: Block | undefined, shift: number): boolean =>
    a !== undefined &&
    a.id === b?.id &&
    a.start + shift === b.start &&
    a.end + shift === b.end &&
    sameTraits(a.clip, b.clip);
  let [head, tail] = [0, 0];
  while (same(from[head], to[head], 0)) head++;
  if (head === from.length && head === to.length) return [];
  const shift = (to.at(-1)?.start ?? 0) - (from.at(-1)?.start ?? 0);
  while (head + tail < Math.min(from.length, to.length) && same(from.at(-1 - tail), to.at(-1 - tail), shift)) tail++;
  return [{ lane, head, blocks: to.slice(head, to.length - tail), tail, shift }];
}

export function laneChanges(from: Lanes, to: Lanes): LaneChange[] {
  return [...new Set([...from.keys(), ...to.keys()])].flatMap((lane) =>
    laneChange(lane, from.get(lane) ?? [], to.get(lane) ?? []),
  );
}
