// Chooses the stretches of an overlap in which the two waveforms are compared.
import type { Span } from '@kinora/common';
import { RATE } from './mono-sound.js';
import { BANDS, STEP, type SoundOutline } from './outline.js';

/** This many windows are spread over the overlap, to show drift. */
const SPREAD = 12;
/** This many more are the best ones wherever they lie, for files that share only a little. */
const BEST = 4;

/** Gives the overlap at a lag, in samples of the other sound. */
export function overlapOf(reference: SoundOutline, other: SoundOutline, lag: number): Span<number> {
  const samplesOf = ({ changes }: SoundOutline): number => (changes.length / BANDS) * STEP;
  return { start: Math.max(0, -lag), end: Math.min(samplesOf(other), samplesOf(reference) - lag) };
}

/**
 * Scores a window, high where the outlines agree. Where drift has moved them apart, it still favours what is lively in
 * both.
 */
function agreementOf(reference: SoundOutline, other: SoundOutline, lag: number, { start, end }: Span<number>): number {
  let shared = 0;
  let referenceEnergy = 0;
  let otherEnergy = 0;
  for (let index = (start / STEP) * BANDS; index < (end / STEP) * BANDS; index++) {
    const here = reference.changes[index + (lag / STEP) * BANDS] ?? 0;
    const there = other.changes[index] ?? 0;
    shared += here * there;
    referenceEnergy += here * here;
    otherEnergy += there * there;
  }
  return Math.max(0, shared) + Math.sqrt(referenceEnergy * otherEnergy) / 4;
}

/** Gives windows of equal length, in order, in samples of the other sound. None is silent in either file. */
export function chooseWindows(reference: SoundOutline, other: SoundOutline, lag: number): Span<number>[] {
  const overlap = overlapOf(reference, other, lag);
  const length = overlap.end - overlap.start;
  const size = STEP * Math.floor(Math.min(2 * RATE, length / 4) / STEP);
  const slots = Array.from({ length: Math.floor(length / size) }, (_, slot) => {
    const span = { start: overlap.start + slot * size, end: overlap.start + (slot + 1) * size };
    return {
      span,
      part: Math.floor((SPREAD * slot * size) / length),
      agreement: agreementOf(reference, other, lag, span),
    };
  });
  const served = new Set<number>();
  let spare = BEST;
  return slots
    .filter(({ agreement }) => agreement > 0)
    .sort((a, b) => b.agreement - a.agreement)
    .filter(({ part }) => (served.has(part) ? spare-- > 0 : served.add(part)))
    .map(({ span }) => span)
    .sort((a, b) => a.start - b.start);
}
