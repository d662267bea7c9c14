// Where encoded chunks begin. That follows from what the frames show and not from their place on the timeline, so an
// edit leaves all chunks but its neighbours as they were. Nor does it depend on threads, the cache or the machine.
import { present, type Span } from '@kinora/common';
import type { PictureInfo } from '@kinora/vault';
import type { Coding } from '../delivery/video-codecs.js';
import { baseFrame, type FrameGroup, type FrameTable } from './frame-table.js';

/** This is x264's longest distance between key frames, so chunks of this length cost no extra bytes. */
const LONG = 250;
/** Below this, starting an encoder and seeking would take a noticeable share of the time. */
const SHORT = 60;
/** The length of a chunk in a codec whose frames all stand alone. */
const INTRA = 24;
const SHORTEST_LAST = 8;

/** How much larger than one unbroken pass seams may make a film. */
const SEAM_SHARE = 0.025;
/** By measurement, a seam adds about this share of what a key frame of the source takes over another frame. */
const SEAM_COST = 0.7;

/** Says how many frames a chunk of this footage should have. The less moves, the more a key frame costs. */
function lengthFor(info: PictureInfo | undefined): number {
  if (!info || info.still) return LONG;
  const groupLength = info.times.length / info.entryFrames.length;
  // Footage that is all key frames does not show how much moves.
  if (groupLength < 4 || info.sequence) return 2 * SHORT;
  const byCost = 1 / (1 / LONG + SEAM_SHARE / (SEAM_COST * Math.max(0, info.keyFrameCost - 1)));
  // Each chunk also decodes from the key frame before it.
  return Math.max(SHORT, byCost, Math.min(groupLength, 1.6 * SHORT));
}

/** Hashes two integers to a number from 0 to 1. */
function scramble(a: number, b: number): number {
  let mixed = Math.imul(a ^ Math.imul(b, 0x9e3779b1), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

/**
 * Scores each frame as the start of a chunk, where lower is better, and gives the chunk length that is wanted there. A
 * cut is best, as it needs a key frame anyway; then a key frame of the lowest source, which needs no decoding ahead;
 * then any frame at which that source moves on. A hash of the source decides among equals. Only the lowest source
 * counts, so that a changed overlay moves no seam.
 */
function scoreFrames(
  table: FrameTable,
  frames: Span<number>,
  seams: Coding['seams'],
): { scores: Float64Array; lengths: Float32Array } {
  const scores = new Float64Array(frames.end - frames.start).fill(Infinity);
  const lengths = new Float32Array(frames.end - frames.start);
  const keyFramesOf = new Map<PictureInfo, Set<number>>();
  let previousGroup: FrameGroup | undefined;
  let lastShown = NaN;
  for (const group of table.groupsIn(frames)) {
    const { base, shape, size } = group.trace;
    const info = base?.info;
    if (info && !keyFramesOf.has(info)) keyFramesOf.set(info, new Set(info.entryFrames));
    const start = Math.max(group.start, frames.start);
    const end = Math.min(group.end, frames.end);
    const keyFrames = info && keyFramesOf.get(info);
    lengths.fill(
      seams === 'free' ? INTRA : Math.max(lengthFor(info), seams === 'costly' ? 2 * SHORT : 0),
      start - frames.start,
      end - frames.start,
    );
    for (let frame = start; frame < end; frame++) {
      const shown = info ? baseFrame(group, frame) : 0;
      const moving = info !== undefined && !info.still;
      const cut =
        frame === start &&
        (base?.media !== previousGroup?.trace.base?.media ||
          // What moves, or plays at another speed, has a group for each frame, and those are no cuts.
          (group.end - group.start > 1 &&
            (moving ? shown < lastShown || shown > lastShown + 4 : shape !== previousGroup?.trace.shape)));
      if (cut || shown !== lastShown) {
        const index = frame - frames.start;
        const rank = cut ? 0 : keyFrames?.has(shown) ? 1 : 2;
        scores[index] = rank + scramble(shown, info?.packets.size[shown] ?? size);
      }
      lastShown = shown;
    }
    previousGroup = group;
  }
  return { scores, lengths };
}

/**
 * Splits a stretch of frames that are to be encoded. A chunk starts at each frame that scores better than all frames
 * near it, and chunks that are still too long are split at their best frame.
 */
export function planChunks(table: FrameTable, frames: Span<number>, seams: Coding['seams']): Span<number>[] {
  const { scores, lengths } = scoreFrames(table, frames, seams);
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
  const addChunks = (from: number, end: number): void => {
    let start = from;
    // The hashes leave some long gaps, and frames that do not change leave nothing to choose from.
    for (;;) {
      const wanted = Math.round(present(lengths[start]));
      if (end - start <= 1.5 * wanted) break;
      const low = start + Math.round((2 / 3) * wanted);
      const high = Math.min(start + Math.round(1.5 * wanted), end - Math.round(wanted / 2));
      let best = start + wanted;
      for (let at = low; at <= high; at++) if (scoreAt(at) < scoreAt(best)) best = at;
      chunks.push({ start: frames.start + start, end: frames.start + best });
      start = best;
    }
    chunks.push({ start: frames.start + start, end: frames.start + end });
  };
  let start = 0;
  for (let at = 1; at < count; at++) {
    if (!beatsNeighbours(at)) continue;
    addChunks(start, at);
    start = at;
  }
  addChunks(start, count);
  return chunks;
}

/**
 * Splits a film's last chunk into ever smaller parts, which fill the time in which one worker would wait for another.
 */
export function taperChunk(table: FrameTable, { start, end }: Span<number>): Span<number>[] {
  if (lengthFor(table.groupAt(start).trace.base?.info) > SHORT || end - start < 2 * SHORTEST_LAST)
    return [{ start, end }];
  const middle = end - Math.floor((end - start) / 2);
  return [
    { start, end: middle },
    ...(end - middle > 3 * SHORTEST_LAST ? taperChunk(table, { start: middle, end }) : [{ start: middle, end }]),
  ];
}
