import { firstWhere, present, type Span, type Time } from '@kinora/common';
import { MAX_CLIPS_AT_ONCE } from '../session/limits.js';
import type { PlacedClip } from './resolved-sequence.js';

/** A piece is a stretch of a sequence in which nothing starts or ends. */
export interface Piece extends Span {
  /** The clips are in order of track, and then of start. The list is empty if they are more than the limit. */
  readonly playing: readonly PlacedClip[];
  /** The weight is how many clips play, counting those in nested sequences. */
  readonly weight: number;
}

/** Cuts `range` wherever a clip's graph changes. `clips` are ordered by track, then by start. */
export function segmentation(clips: readonly PlacedClip[], range: Span): Piece[] {
  const cuts: number[] = [range.end];
  const cut = (time: Time): void => {
    if (time > range.start && time < range.end && time !== cuts.at(-1)) cuts.push(time);
  };
  const waiting = clips.filter(({ muted, start, end }) => !muted && end > start).sort((a, b) => a.start - b.start);
  for (const { start, end, edges } of waiting) {
    cut(start);
    cut(end);
    edges.forEach(cut);
  }

  const pieces: Piece[] = [];
  let start = range.start;
  let next = 0;
  let playing: PlacedClip[] = [];
  for (const end of new Float64Array(cuts).sort() as Iterable<Time>) {
    if (end <= start) continue;
    playing = playing.filter((clip) => clip.end > start);
    for (let clip; (clip = waiting[next]) && clip.start <= start; next++) if (clip.end > start) playing.push(clip);
    const weight = playing.reduce((sum, clip) => sum + clip.maxOverlap, 0);
    if (playing.length > 1 && weight <= MAX_CLIPS_AT_ONCE) playing.sort((a, b) => a.trackIndex - b.trackIndex);
    pieces.push({ start, end, playing: weight > MAX_CLIPS_AT_ONCE ? [] : playing, weight });
    start = end;
  }
  return pieces;
}

/** Finds the indexes of the spans that meet `range`, among spans in order that do not overlap. */
export function indexesIn(spans: readonly Span<number>[], range: Span<number>): Span<number> {
  return {
    start: firstWhere(spans.length, (at) => present(spans[at]).end > range.start),
    end: firstWhere(spans.length, (at) => present(spans[at]).start >= range.end),
  };
}

export function piecesIn<P extends Span<number>>(pieces: readonly P[], range: Span<number>): P[] {
  const { start, end } = indexesIn(pieces, range);
  return pieces.slice(start, end);
}

export function pieceAt<P extends Span>(pieces: readonly P[], time: Time): P | undefined {
  return piecesIn(pieces, { start: time, end: time + 1 })[0];
}

/** Joins each span to the one before it, where they meet. */
export function joinAdjacent<T extends number>(spans: readonly Span<T>[]): Span<T>[] {
  const result: { start: T; end: T }[] = [];
  let last: { start: T; end: T } | undefined;
  for (const { start, end } of spans) {
    if (!last || start < last.start || start > last.end) result.push((last = { start, end }));
    else if (end > last.end) last.end = end;
  }
  return result;
}
