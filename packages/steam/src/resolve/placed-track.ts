import type { Effect } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { TrackLayout } from './layout.js';
import { commonEnds, sameItems } from './memo.js';
import type { PlacedClip } from './resolved-sequence.js';

/** This is all that the placing of one track depends on. */
export interface TrackToPlace {
  readonly layout: TrackLayout;
  readonly trackIndex: number;
  readonly muted: boolean;
  readonly trackEffects: readonly Effect[];
  readonly valuesEpoch: object;
  /** These are the indexes of the clips in order of time. They are left out if that is the clips' own order. */
  readonly byTime: readonly number[] | undefined;
}

/** The lists of a placed track are in order of time. */
export interface PlacedTrack extends TrackToPlace {
  readonly placed: readonly PlacedClip[];
  /** For each clip, these are the latest ends of the pictures and of the sounds up to and including it. */
  readonly pictureEnds: Float64Array;
  readonly soundEnds: Float64Array;
  readonly problems: readonly { readonly position: number; readonly problem: Problem }[];
}

/**
 * Counts the clips at the start of a track, and then at its end, that are as they were. It looks into none of them, which is what
 * makes a local edit cheap. `touched` are the indexes of clips whose effects have changed.
 */
export function unchangedEnds(
  now: TrackToPlace,
  old: PlacedTrack,
  touched: ReadonlySet<number>,
): [head: number, tail: number] {
  const sameTrack =
    now.trackIndex === old.trackIndex &&
    now.muted === old.muted &&
    now.valuesEpoch === old.valuesEpoch &&
    sameItems(now.trackEffects, old.trackEffects);
  if (!sameTrack || now.byTime || old.byTime) return [0, 0];
  const a = now.layout;
  const b = old.layout;
  const same = (at: number, was: number): boolean =>
    a.clips[at] === b.clips[was] &&
    a.sources[at] === b.sources[was] &&
    a.starts[at] === b.starts[was] &&
    !touched.has(at);
  return commonEnds(a.clips, b.clips, same);
}
