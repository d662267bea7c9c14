// The tracks of an MLT composition while it is read. All counts are frames, and an end is the first frame after.
import type { Span } from '@kinora/common';
import type { Composition, ExchangeClip } from '../edit-list.js';
import type { XmlElement } from '../xml.js';
import type { AttachedFilter } from './filters.js';

/** A luma or a mix that brings a piece in. */
export interface MltTransition {
  readonly frames: number;
  readonly element: XmlElement;
}

export interface MltClip extends Span<number> {
  readonly line: number;
  readonly plays: XmlElement | Composition;
  /** The frame of what it plays at its start. */
  readonly first: number;
  readonly filters: readonly AttachedFilter[];
  readonly entrance?: MltTransition | undefined;
  /** Where a transition to or from a lower track shows it in part. `start` and `end` count from its own start. */
  readonly blends?: readonly (Span<number> & { readonly rising: boolean; readonly streams: ExchangeClip['streams'] })[];
  /** It is one side of a transition, and may go on in the entry before or after. */
  readonly mixed?: boolean;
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

/** The same piece with another start, which takes nothing else along. */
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

/** The pieces within a range, moved so that it starts at `to`. */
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

/** Two tracks as one, if they take turns and overlap only where a transition goes from one to the other. */
export function interleaved(
  [a, b]: readonly [MltTrack, MltTrack],
  crossings: readonly TractorTransition[],
): MltClip[] | undefined {
  const byRange = new Map<string, TractorTransition>();
  for (const crossing of crossings)
    if (crossing.streams === 'video' || !byRange.has(`${crossing.start} ${crossing.end}`))
      byRange.set(`${crossing.start} ${crossing.end}`, crossing);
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
      const crossing = byRange.get(`${piece.start} ${before.end}`);
      if (
        !crossing ||
        piece.end < before.end ||
        (crossing.tracks[crossing.reverse ? 0 : 1] !== side && crossing.streams === 'video')
      )
        return undefined;
      used.add(crossing);
      pieces.push({ ...piece, entrance: { frames: before.end - piece.start, element: crossing.element } });
    }
  }
  return used.size === byRange.size ? pieces : undefined;
}
