// Chooses the stretches of an overlap in which the two waveforms are compared.
import type { Span } from '@kinora/common';
import { RATE } from './mono-sound.js';
import { BANDS, STEP, type SoundOutline } from './outline.js';

/** Spread over the overlap, to show drift. */
const SPREAD = 12;
/** Wherever they lie, for files that share only a little. */
const BEST = 4;

/** In samples of the other sound. */
export function overlapOf(reference: SoundOutline, other: SoundOutline, lag: number): Span<number> {
  const samplesOf = ({ changes }: SoundOutline): number => (changes.length / BANDS) * STEP;
  return { start: Math.max(0, -lag), end: Math.min(samplesOf(other), samplesOf(reference) - lag) };
}

/** High where the outlines agree. Where drift has moved them apart, it still favours what is lively in both. */
function promiseOf(reference: SoundOutline, other: SoundOutline, lag: number, { start, end }: Span<number>): number {
  let shared = 0;
  let ours = 0;
  let theirs = 0;
  for (let at = (start / STEP) * BANDS; at < (end / STEP) * BANDS; at++) {
    const here = reference.changes[at + (lag / STEP) * BANDS] ?? 0;
    const there = other.changes[at] ?? 0;
    shared += here * there;
    ours += here * here;
    theirs += there * there;
  }
  return Math.max(0, shared) + Math.sqrt(ours * theirs) / 4;
}

/** Of equal length, in order, in samples of the other sound. None is silent in either file. */
export function chooseWindows(reference: SoundOutline, other: SoundOutline, lag: number): Span<number>[] {
  const overlap = overlapOf(reference, other, lag);
  const length = overlap.end - overlap.start;
  const size = STEP * Math.floor(Math.min(2 * RATE, length / 4) / STEP);
  const slots = Array.from({ length: Math.floor(length / size) }, (_, slot) => {
    const span = { start: overlap.start + slot * size, end: overlap.start + (slot + 1) * size };
    return { span, part: Math.floor((SPREAD * slot * size) / length), promise: promiseOf(reference, other, lag, span) };
  });
  const served = new Set<number>();
  let spare = BEST;
  return slots
    .filter(({ promise }) => promise > 0)
    .sort((a, b) => b.promise - a.promise)
    .filter(({ part }) => (served.has(part) ? spare-- > 0 : served.add(part)))
    .map(({ span }) => span)
    .sort((a, b) => a.start - b.start);
}
