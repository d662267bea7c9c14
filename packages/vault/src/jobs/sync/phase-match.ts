// Compares waveforms mostly by phase, as GCC-PHAT does, but moment by moment: no loud band or instant can dominate.
import type { Span } from '@kinora/common';
import type { Candidate } from './coarse-search.js';
import type { MonoSound } from './mono-sound.js';
import { addCorrelation, Fourier, hann, powerAt, powerOfTwoFrom, type Complex } from './spectrum.js';

const FRAME = 512;
const HOP = FRAME / 4;
/** The bins reach from 110 Hz, above rumble and most hum, to where the resampler cuts off. */
const LOW_BIN = 7;
const HIGH_BIN = 236;
/** A bin this far under its frame's mean power holds only leakage, which is not raised. */
const LEAKAGE = 1e-5;
/** A bin counts fully only well above its usual power: what is always there is more likely one file's own noise. */
const OVER_USUAL = 6;
/** The power that steady noise is left with. */
const NOISE = 0.15;
/** This gain gives a sound that counts fully in every bin a power of about one. */
const GAIN = 1.5 * Math.sqrt(FRAME);
/** Any click resembles any other, so none may count for much. */
const LIMIT = 5;

/** How well one window fits at each shift. */
export interface MatchCurve {
  /** The window's middle, in samples of the other sound. */
  readonly time: number;
  /** The power at each lag, from the candidate's lag less its reach. Chance gives a mean of one. */
  readonly power: Float32Array;
}

/** Resamples about the middle, so that a window keeps step with a reference whose clock differs. */
function stretched(samples: Float32Array, slope: number): Float32Array {
  const middle = samples.length / 2;
  return samples.map((_, index) => {
    const place = middle + (index - middle) / (1 + slope);
    const before = Math.floor(place);
    return (samples[before] ?? 0) * (1 - place + before) + (samples[before + 1] ?? 0) * (place - before);
  });
}

const energyOf = (samples: Float64Array): number => samples.reduce((sum, value) => sum + value * value, 1);

export class PhaseMatcher {
  readonly #short = new Fourier(FRAME);
  readonly #taper = hann(FRAME);
  readonly #frame = new Float64Array(FRAME);
  #long: Fourier | undefined;

  constructor(
    private readonly reference: MonoSound,
    private readonly other: MonoSound,
  ) {}

  /** `slope` is how much the lag is known to grow with each sample. */
  curve({ start, end }: Span<number>, { lag, reach }: Candidate, slope: number): MatchCurve {
    const size = powerOfTwoFrom(end - start + 2 * reach);
    const fourier = (this.#long = this.#long?.size === size ? this.#long : new Fourier(size));
    const part = this.#flattened(stretched(this.other.read(start, end - start), slope), size);
    const whole = this.#flattened(this.reference.read(start + lag - reach, end - start + 2 * reach), size);
    const sum = fourier.blank();
    const partSpectrum = fourier.ofReal(part).slice(0, size);
    // Without the negative frequencies the result is an envelope, which neither polarity nor a phase shift moves.
    addCorrelation(sum, fourier.ofReal(whole), partSpectrum, size / 2);
    const fits = fourier.inverse(sum);
    const power = new Float32Array(2 * reach + 1).map((_, index) => powerAt(fits, index));
    // The level of chance is the higher of two estimates. The first is what noise would reach. The second is a median,
    // which hum and held notes raise, as they fit everywhere.
    const chance = Math.max(
      (energyOf(part) * Math.max(NOISE, energyOf(whole) / (end - start + 2 * reach))) / 2,
      (power.filter((_, index) => index % 8 === 0).sort()[reach >> 3] ?? 0) / Math.LN2,
    );
    return { time: (start + end) / 2, power: power.map((value) => value / chance) };
  }

  #spectrumAt(samples: Float32Array, start: number): Complex {
    for (let index = 0; index < FRAME; index++)
      this.#frame[index] = (samples[start + index] ?? 0) * (this.#taper[index] ?? 0);
    return this.#short.ofReal(this.#frame);
  }

  /** The median power of each bin. */
  #usualPowers(samples: Float32Array): Float64Array {
    const frames = Math.floor(samples.length / FRAME);
    const powers = new Float64Array(HIGH_BIN * frames);
    for (let frame = 0; frame < frames; frame++) {
      const spectrum = this.#spectrumAt(samples, frame * FRAME);
      for (let bin = 0; bin < HIGH_BIN; bin++) powers[bin * frames + frame] = powerAt(spectrum, bin);
    }
    return new Float64Array(HIGH_BIN).map(
      (_, bin) => powers.subarray(bin * frames, (bin + 1) * frames).sort()[frames >> 1] ?? 0,
    );
  }

  /** The same sound with nearly one level at every time and frequency, padded to `size`. */
  #flattened(samples: Float32Array, size: number): Float64Array {
    const flat = new Float64Array(size);
    const phases = this.#short.blank();
    const usual = this.#usualPowers(samples);
    const taper = this.#taper;
    for (let start = 0; start + FRAME <= samples.length; start += HOP) {
      const spectrum = this.#spectrumAt(samples, start);
      let total = 0;
      for (let bin = 0; bin < HIGH_BIN; bin++) total += powerAt(spectrum, bin);
      if (total === 0) continue;
      for (let bin = LOW_BIN; bin < HIGH_BIN; bin++) {
        const floor = OVER_USUAL * (usual[bin] ?? 0) + (LEAKAGE * total) / HIGH_BIN;
        const scale = GAIN / Math.sqrt(powerAt(spectrum, bin) + floor);
        phases[2 * bin] = (spectrum[2 * bin] ?? 0) * scale;
        phases[2 * bin + 1] = (spectrum[2 * bin + 1] ?? 0) * scale;
      }
      const wave = this.#short.inverse(phases);
      for (let index = 0; index < FRAME; index++)
        flat[start + index] = (flat[start + index] ?? 0) + (wave[2 * index] ?? 0) * (taper[index] ?? 0) * (2 / 3);
    }
    for (let index = 0; index < samples.length; index++)
      flat[index] = Math.max(-LIMIT, Math.min(LIMIT, flat[index] ?? 0));
    return flat;
  }
}
