// The tracks of an MLT composition while it is read. A _piece_ is a clip on one of them. All counts are frames, and an
// end is the first frame after.
import type { Span } from '@kinora/common';
import type { Composition, ExchangeClip } from '../edit-list.js';
import type { XmlElement } from '../xml.js';
import type { AttachedFilter } from './filter-reader.js';

/** A luma or a mix that brings a piece in. */
export interface MltTransition {
  readonly frames: number;
  /** The transition lasts so many frames longer than the piece before, and MLT ends it there. */
  readonly tail: number;
  readonly element: XmlElement;
}

export interface MltClip extends Span<number> {
  readonly line: number;
  readonly plays: XmlElement | Composition;
  /** The frame of `plays` that is shown at the piece's start. */
  readonly first: number;
  readonly filters: readonly AttachedFilter[];
  readonly entrance?: MltTransition | undefined;
  /**
   * The ranges in which a transition to or from a lower track shows the piece in part. They count from the piece's
   * start.
   */
  readonly blends?: readonly (Span<number> & { readonly rising: boolean; readonly streams: ExchangeClip['streams'] })[];
  /** Whether the piece is one side of a transition, and may go on in the entry before or after. */
  readonly mixed?: boolean;
  /** No transition lays the piece over the tracks below, so MLT shows none of those while it plays. */
  readonly hidesBelow?: boolean;
}

export interface MltTrack {
  readonly element: XmlElement;
  pieces: MltClip[];
  hide?: string | undefined;
}

export interface MltTracks {
  readonly rows: MltTrack[];
  readonly frames: number;
}

/** Trims a piece to another start, and leaves its frames, filters and transitions where they are. */
function startingAt(piece: MltClip, start: number): MltClip {
  const by = start - piece.start;
  if (by === 0) return piece;
  const { entrance, filters, blends } = piece;
  return {
    ...piece,
    start,
    first: piece.first + by,
    filters: filters.map((attached) => ({ ...attached, first: attached.first + by })),
    entrance: entrance && entrance.frames > by ? { ...entrance, frames: entrance.frames - by } : undefined,
    blends: blends?.map((blend) => ({ ...blend, start: blend.start - by, end: blend.end - by })) ?? [],
  };
}

/** Gives the pieces within a range, moved so that the range starts at `to`. */
export function clipsIn(pieces: readonly MltClip[], { start, end }: Span<number>, to: number): MltClip[] {
  return pieces.flatMap((piece) => {
    if (piece.end <= start || piece.start >= end) return [];
    const part = startingAt(piece, Math.max(piece.start, start));
    return { ...part, start: part.start - start + to, end: Math.min(part.end, end) - start + to };
  });
}

/** A transition of a tractor, between two of its tracks. */
export interface TractorTransition extends Span<number> {
  readonly element: XmlElement;
  readonly tracks: readonly [number, number];
  readonly reverse: boolean;
  readonly streams: 'video' | 'audio';
}

/** Joins two tracks into one, if they alternate and overlap only where a transition goes from one to the other. */
export function interleave(
  [a, b]: readonly [MltTrack, MltTrack],
  transitions: readonly TractorTransition[],
): MltClip[] | undefined {
  const byRange = new Map<string, TractorTransition>();
  for (const transition of transitions)
    if (transition.streams === 'video' || !byRange.has(`${transition.start} ${transition.end}`))
      byRange.set(`${transition.start} ${transition.end}`, transition);
  const reversed = (piece: MltClip): boolean => byRange.get(`${piece.start} ${piece.end}`)?.reverse === true;
  const all = [...a.pieces.map((piece) => ({ piece, side: 0 })), ...b.pieces.map((piece) => ({ piece, side: 1 }))];
  all.sort(
    (x, y) =>
      x.piece.start - y.piece.start || x.piece.end - y.piece.end || (x.side - y.side) * (reversed(x.piece) ? -1 : 1),
  );
  const pieces: MltClip[] = [];
  const used: Set<TractorTransition> = new Set();
  for (const { piece, side } of all) {
    const before = pieces.at(-1);
    if (!before || before.end <= piece.start) pieces.push(piece);
    else {
      // Kdenlive's mixes end a frame after the clip that they leave.
      const transition = byRange.get(`${piece.start} ${before.end}`) ?? byRange.get(`${piece.start} ${before.end + 1}`);
      if (
        !transition ||
        piece.end < before.end ||
        (transition.tracks[transition.reverse ? 0 : 1] !== side && transition.streams === 'video')
      )
        return undefined;
      used.add(transition);
      const { element, end } = transition;
      pieces.push({ ...piece, entrance: { frames: before.end - piece.start, tail: end - before.end, element } });
    }
  }
  return used.size === byRange.size ? pieces : undefined;
}
