// The outline of a sound says how the level of each band rises and falls, which changes little with the microphone.
import type { JobContext } from '../job-context.js';
import type { MediaInfo } from '../../stream/media-info.js';
import { MonoSound, RATE } from './mono-sound.js';
import { Fourier, hann, powerAt, type Complex } from './spectrum.js';

/** The number of samples from one step of an outline to the next. */
export const STEP = 128;
const FRAME = 2 * STEP;
/** The edges of the bands count in bins of 31 Hz. */
const BAND_EDGES = [3, 7, 11, 15, 20, 26, 33, 42, 52, 64, 78, 95, 116];
export const BANDS = BAND_EDGES.length - 1;

const STEPS_A_READ = 256;
/** A change is measured over this many steps, so that it matters little where the steps of two files fall. */
const SPAN = 2;
/** A change counts up to 10 dB: a bang that only one microphone heard must not outweigh all else. */
const MAX_CHANGE = Math.log(10) / 2;
/**
 * A band's amplitude below this is silence. It is about -170 dB, as a float recording may be far too quiet and still be
 * good.
 */
const NOTHING = 1e-7;
/** What lies 60 dB under the rest of its moment is mostly the codec's doing. */
const MASKED = 1e-3;
/** The share of its power by which a codec makes a tone's spectrum waver. */
const STEADY = 0.01;
/** A sound still counts as steady if it wavers more than that in this many steps. */
const GLITCHES = 6;
/** Codecs ring where a stream begins and ends. */
const EDGE_STEPS = Math.ceil(RATE / 3 / STEP);

export interface SoundOutline {
  /** There are `BANDS` values a step, in shared memory. */
  readonly changes: Int8Array;
  readonly character: 'silent' | 'steady' | 'varied';
}

function measureBands(spectrum: Complex, levels: Float64Array): number {
  let total = 0;
  for (let band = 0; band < BANDS; band++) {
    let power = 0;
    for (let bin = BAND_EDGES[band] ?? 0; bin < (BAND_EDGES[band + 1] ?? 0); bin++) power += powerAt(spectrum, bin);
    total += levels[band] = Math.sqrt(power);
  }
  return total;
}

function differ(first: Complex, second: Complex): boolean {
  let moved = 0;
  let total = 0;
  for (let bin = 0; bin < FRAME / 2; bin++) {
    const power = powerAt(first, bin);
    moved += (Math.sqrt(power) - Math.sqrt(powerAt(second, bin))) ** 2;
    total += power;
  }
  return moved > STEADY * total;
}

export async function outlineOf(media: MediaInfo, context: JobContext): Promise<SoundOutline> {
  using sound = new MonoSound(media, context);
  const steps = Math.floor(sound.length / STEP);
  const changes = new Int8Array(new SharedArrayBuffer(steps * BANDS));
  const fourier = new Fourier(FRAME);
  const taper = hann(FRAME);
  const frame = new Float64Array(FRAME);
  const samples = new Float32Array((STEPS_A_READ + 1) * STEP);
  const levels = new Float64Array(BANDS);
  const past = new Float64Array(SPAN * BANDS);
  let first: Complex | undefined;
  let heard = false;
  let changed = 0;
  for (let step = 0; step < steps; step++) {
    const place = (step % STEPS_A_READ) * STEP;
    if (place === 0) {
      await context.checkpoint();
      samples.copyWithin(0, STEPS_A_READ * STEP).set(sound.read(step * STEP, STEPS_A_READ * STEP), STEP);
    }
    for (let index = 0; index < FRAME; index++) frame[index] = (samples[place + index] ?? 0) * (taper[index] ?? 0);
    const spectrum = fourier.ofReal(frame);
    const total = measureBands(spectrum, levels);
    for (let band = 0; band < BANDS; band++) {
      const slot = (step % SPAN) * BANDS + band;
      const before = past[slot] ?? 0;
      const level = (past[slot] = (levels[band] ?? 0) + MASKED * total + NOTHING);
      if (step <= SPAN) continue;
      changes[step * BANDS + band] = 127 * Math.max(-1, Math.min(1, Math.log(level / before) / MAX_CHANGE));
    }
    heard ||= total > BANDS * NOTHING;
    if (step === EDGE_STEPS) first = spectrum.slice();
    if (first && changed <= GLITCHES && step < steps - EDGE_STEPS && differ(first, spectrum)) changed++;
  }
  return { changes, character: !heard ? 'silent' : changed > GLITCHES ? 'varied' : 'steady' };
}
