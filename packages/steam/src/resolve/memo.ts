import { CONTENT_FIELDS } from '../session/clip-fields.js';
import type { Clip } from '../session/model.js';
import type { ClipSource } from './clip-source.js';
import type { PlacedClip } from './resolved-sequence.js';

/**
 * A memo is what was last worked out about a clip. With it an unchanged clip keeps its placed form, by which the builder knows what it
 * need not rebuild. An epoch is a token for the state of all else that a result depends on.
 */
export interface Memo {
  source: ClipSource | undefined;
  sourceEpoch: object | undefined;
  placed: PlacedClip | undefined;
  valuesEpoch: object | undefined;
}

export interface TrackMemos {
  readonly clips: readonly Clip[];
  readonly memos: readonly Memo[];
}

export const sameItems = <T>(a: readonly T[], b: readonly T[]): boolean =>
  a === b || (a.length === b.length && a.every((item, at) => item === b[at]));

/** Counts the items that two lists share at their start, and then at their end. An edit mostly leaves both ends alone. */
export function commonEnds<T>(
  a: readonly T[],
  b: readonly T[],
  same = (inA: number, inB: number): boolean => a[inA] === b[inB],
): [head: number, tail: number] {
  let head = 0;
  let tail = 0;
  const shorter = Math.min(a.length, b.length);
  while (head < shorter && same(head, head)) head++;
  while (tail < shorter - head && same(a.length - 1 - tail, b.length - 1 - tail)) tail++;
  return [head, tail];
}

/** Says whether two versions of a clip differ in nothing that its source or its values depend on. */
const isOnlyMoved = (a: Clip, b: Clip): boolean => a === b || CONTENT_FIELDS.every((name) => a[name] === b[name]);

/** Gives a memo for each clip of a track, taken over from an earlier version of it. A WeakMap would be four times as slow. */
export function memosFor(clips: readonly Clip[], earlier: TrackMemos = { clips: [], memos: [] }): readonly Memo[] {
  if (clips === earlier.clips) return earlier.memos;
  const [head, tail] = commonEnds(clips, earlier.clips);
  const oldEnd = earlier.clips.length - tail;
  let indexOfId: Map<string, number> | undefined;
  const middle = clips.slice(head, clips.length - tail).map((clip, at): Memo => {
    const index =
      earlier.clips[head + at]?.id === clip.id
        ? head + at
        : ((indexOfId ??= new Map(
            earlier.clips.slice(head, oldEnd).map(({ id }, position) => [id, head + position]),
          )).get(clip.id) ?? -1);
    const old = earlier.clips[index];
    const memo = earlier.memos[index];
    if (old && memo && isOnlyMoved(old, clip)) return memo;
    return { source: undefined, sourceEpoch: undefined, placed: undefined, valuesEpoch: undefined };
  });
  return earlier.memos.slice(0, head).concat(middle, earlier.memos.slice(oldEnd));
}
