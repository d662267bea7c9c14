// Where encoded chunks begin. That follows from what the frames show and not from their place on the timeline, so an
// edit leaves all chunks but its neighbours as they were. Nor does it depend on threads, the cache or the machine.
import { present, type Span } from '@kinora/common';
import type { PictureInfo } from '@kinora/vault';
import type { Coding } from '../delivery/video-codecs.js';
import { baseFrame, type FrameGroup, type FrameTable } from './frame-table.js';

/** x264's own longest distance between key frames: chunks of this length cost no extra bytes. */
const LONG = 250;
/** Below this, starting an encoder and seeking would take a noticeable share of the time. */
const SHORT = 60;
const INTRA = 24;
const SHORTEST_LAST = 8;

/** How much larger than one unbroken pass seams may make a film. */
const SEAM_SHARE = 0.025;
/** Measured: a seam adds about this share of what a key frame of the source takes over another frame. */
const SEAM_COST = 0.7;

/** How long a chunk of this footage should be. The less moves, the more a key frame costs. */
function lengthFor(info: PictureInfo | undefined): number {
  if (!info || info.still) return LONG;
  const groupLength = info.times.length / info.entryFrames.length;
  // Footage that is all key frames does not show how much moves.
  if (groupLength < 4 || info.sequence) return 2 * SHORT;
  const byCost = 1 / (1 / LONG + SEAM_SHARE / (SEAM_COST * Math.max(0, info.keyFrameCost - 1)));
  // Each chunk also decodes from the key frame before it.
  return Math.max(SHORT, byCost, Math.min(groupLength, 1.6 * SHORT));
}

function scramble(a: number, b: number): number {
  let mixed = Math.imul(a ^ Math.imul(b, 0x9e3779b1), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

/**
 * For each frame, how ill it suits the start of a chunk: a cut is best, as it needs a key frame anyway; then a key frame
 * of the lowest source, which needs no decoding ahead; then any frame at which that source moves on. Chance, drawn from
 * the source, decides among equals. Only the lowest source counts, so that a changed overlay moves no seam.
 */
function rate(
  table: FrameTable,
  frames: Span<number>,
  seams: Coding['seams'],
): { scores: Float64Array; lengths: Float32Array } {
  const scores = new Float64Array(frames.end - frames.start).fill(Infinity);
  const lengths = new Float32Array(frames.end - frames.start);
  const entriesOf = new Map<PictureInfo, Set<number>>();
  let before: FrameGroup | undefined = undefined;
  let last: number = NaN;
  for (const row of table.rowsIn(frames)) {
    const { base, shape, size } = row.trace;
    const info = base?.info;
    if (info && !entriesOf.has(info)) entriesOf.set(info, new Set(info.entryFrames));
    const start = Math.max(row.start, frames.start);
    const end = Math.min(row.end, frames.end);
    const entries = info && entriesOf.get(info);
    lengths.fill(
      seams === 'free' ? INTRA : Math.max(lengthFor(info), seams === 'costly' ? 2 * SHORT : 0),
      start - frames.start,
      end - frames.start,
    );
    for (let frame = start; frame < end; frame++) {
      const shown = info ? baseFrame(row, frame) : 0;
      const moving = info !== undefined && !info.still;
      const cut =
        frame === start &&
        (base?.media !== before?.trace.base?.media ||
          // What moves, or plays at another speed, has a row for each frame, and those are no cuts.
          (row.end - row.start > 1 && (moving ? shown < last || shown > last + 4 : shape !== before?.trace.shape)));
      if (cut || shown !== last)
        scores[frame - frames.start] =
          (cut ? 0 : entries?.has(shown) ? 1 : 2) + scramble(shown, info?.packets.size[shown] ?? size);
      last = shown;
    }
    before = row;
  }
  return { scores, lengths };
}

/** Splits a stretch of frames that are to be encoded. */
export function planChunks(table: FrameTable, frames: Span<number>, seams: Coding['seams']): Span<number>[] {
  const { scores, lengths } = rate(table, frames, seams);
  const count = scores.length;
  // The ends count as the best of cuts, so that a shot is split alike at the start of a film and in its middle.
  const scoreAt = (at: number): number => (at === 0 || at === count ? -1 : (scores[at] ?? Infinity));
  const beatsNeighbours = (at: number): boolean => {
    const reach = Math.round((2 / 3) * present(lengths[at]));
    if (scoreAt(at) === Infinity) return false;
    for (let step = 1; step <= reach; step++) {
      if (scoreAt(at - step) <= scoreAt(at) || scoreAt(at + step) < scoreAt(at)) return false;
    }
    return true;
  };

  const chunks: Span<number>[] = [];
  const add = (from: number, end: number): void => {
    let start = from;
    // Chance leaves long gaps, and frames that do not change leave nothing to choose from.
    for (let wanted; end - start > 1.5 * (wanted = Math.round(present(lengths[start])));) {
      const low = start + Math.round((2 / 3) * wanted);
      const high = Math.min(start + Math.round(1.5 * wanted), end - Math.round(wanted / 2));
      let best = start + wanted;
      for (let at = low; at <= high; at++) if (scoreAt(at) < scoreAt(best)) best = at;
      chunks.push({ start: frames.start + start, end: frames.start + (start = best) });
    }
    chunks.push({ start: frames.start + start, end: frames.start + end });
  };
  let start = 0;
  for (let at = 1; at < count; at++) if (beatsNeighbours(at)) add(start, (start = at));
  add(start, count);
  return chunks;
}

/** A film's last chunk in ever smaller parts, which fill the time in which one worker would wait for another. */
export function tapered(table: FrameTable, { start, end }: Span<number>): Span<number>[] {
  if (lengthFor(table.rowAt(start).trace.base?.info) > SHORT || end - start < 2 * SHORTEST_LAST)
    return [{ start, end }];
  const middle = end - Math.floor((end - start) / 2);
  return [
    { start, end: middle },
    ...(end - middle > 3 * SHORTEST_LAST ? tapered(table, { start: middle, end }) : [{ start: middle, end }]),
  ];
}
