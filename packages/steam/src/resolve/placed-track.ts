import type { Effect } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { TrackLayout } from './layout.js';
import { commonEnds, sameItems } from './memo.js';
import type { PlacedClip } from './resolved-sequence.js';

/** All that the placing of one track depends on. */
export interface TrackToPlace {
  readonly layout: TrackLayout;
  readonly layer: number;
  readonly muted: boolean;
  readonly inherited: readonly Effect[];
  readonly valuesEpoch: object;
  /** The indexes of its clips in order of time, unless that is their own order. */
  readonly byTime: readonly number[] | undefined;
}

/** Its lists are in order of time. */
export interface PlacedTrack extends TrackToPlace {
  readonly placed: readonly PlacedClip[];
  /** How far the pictures, and the sounds, reach up to and with each clip. */
  readonly pictureEnds: Float64Array;
  readonly soundEnds: Float64Array;
  readonly problems: readonly { readonly turn: number; readonly problem: Problem }[];
}

/**
 * How many clips at the start of a track, and then at its end, are as they were. It looks into none of them, which is what
 * makes a local edit cheap. `touched` are the indexes of clips whose effects have changed.
 */
export function unchangedEnds(
  now: TrackToPlace,
  old: PlacedTrack,
  touched: ReadonlySet<number>,
): [head: number, tail: number] {
  const sameTrack =
    now.layer === old.layer &&
    now.muted === old.muted &&
    now.valuesEpoch === old.valuesEpoch &&
    sameItems(now.inherited, old.inherited);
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
