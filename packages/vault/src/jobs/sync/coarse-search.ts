// Tries every shift of one outline against another.
import type { Checkpoint } from '../../media/packet-scan.js';
import { RATE } from './mono-sound.js';
import { BANDS, STEP, type SoundOutline } from './outline.js';
import { addCorrelation, Fourier, peakOf, powerOfTwoFrom, type Complex } from './spectrum.js';

/** This many steps are transformed at once, some 17 minutes. It bounds the memory. */
const BLOCK = 2 ** 16;
const CANDIDATES = 8;
/** The least overlap is a little less than a second, so that a file of one second has room to move. */
const MIN_OVERLAP = Math.floor((0.9 * RATE) / STEP);

/**
 * The greatest drift is a little over the 0.1% between 30 and 29.97 frames a second. Clocks themselves differ by far
 * less.
 */
export const MAX_DRIFT = 0.0012;

export interface Candidate {
  /** The reference's sample at which the other's first one lies. */
  readonly lag: number;
  /** How many samples from there the truth may be, somewhere in the overlap. */
  readonly reach: number;
  readonly score: number;
}

const stepsOf = ({ changes }: SoundOutline): number => changes.length / BANDS;

/** Two bands go through one transform, as its real and imaginary parts: the real part of the result is their sum. */
function pairOfBands({ changes }: SoundOutline, pair: number, start: number, into: Complex): Complex {
  into.fill(0);
  for (let step = 0; step < into.length / 4; step++) {
    const index = (start + step) * BANDS + 2 * pair;
    if (index >= changes.length) break;
    into[2 * step] = changes[index] ?? 0;
    into[2 * step + 1] = changes[index + 1] ?? 0;
  }
  return into;
}

/** Scores every shift. Index 0 is the shift at which the other ends where the reference begins. */
async function correlate(reference: SoundOutline, other: SoundOutline, checkpoint: Checkpoint): Promise<Float32Array> {
  const length = stepsOf(reference);
  const otherLength = stepsOf(other);
  const block = Math.min(BLOCK, powerOfTwoFrom(Math.max(length, otherLength)));
  const fourier = new Fourier(2 * block);
  const input = fourier.blank();
  const sum = fourier.blank();
  const scores = new Float32Array(length + otherLength);
  const parts = Array.from({ length: BANDS / 2 }, () => fourier.blank());
  for (let otherStart = 0; otherStart < otherLength; otherStart += block) {
    parts.forEach((part, pair) => part.set(fourier.forward(pairOfBands(other, pair, otherStart, input))));
    for (let start = 0; start < length; start += block) {
      await checkpoint();
      sum.fill(0);
      parts.forEach((part, pair) => {
        addCorrelation(sum, fourier.forward(pairOfBands(reference, pair, start, input)), part, fourier.size);
      });
      const fits = fourier.inverse(sum);
      const middle = otherLength + start - otherStart;
      for (let index = Math.max(0, middle - block); index < Math.min(scores.length, middle + block); index++)
        scores[index] = (scores[index] ?? 0) + (fits[2 * ((index - middle) & (fourier.size - 1))] ?? 0);
    }
  }
  return scores;
}

/** The most promising shifts, best first. */
export async function findCandidates(
  reference: SoundOutline,
  other: SoundOutline,
  checkpoint: Checkpoint,
): Promise<Candidate[]> {
  const length = stepsOf(reference);
  const otherLength = stepsOf(other);
  const overlapAt = (index: number): number => Math.min(index, length, otherLength, length + otherLength - index);
  // Chance alone grows with the root of the overlap.
  const scores = (await correlate(reference, other, checkpoint)).map((sum, index) =>
    overlapAt(index) < MIN_OVERLAP ? 0 : sum / Math.sqrt(overlapAt(index)),
  );
  const candidates: Candidate[] = [];
  while (candidates.length < CANDIDATES) {
    const index = peakOf(scores);
    const score = scores[index] ?? 0;
    if (score <= 0) break;
    const reach = Math.round(Math.min(7 * RATE, RATE / 4 + MAX_DRIFT * overlapAt(index) * STEP));
    candidates.push({ lag: (index - otherLength) * STEP, reach, score });
    const covered = Math.floor(reach / 2 / STEP);
    scores.fill(0, Math.max(0, index - covered), index + covered + 1);
  }
  return candidates;
}
