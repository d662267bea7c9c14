// This measures integrated loudness by ITU-R BS.1770, as EBU R128 uses it.
import type { SoundType } from '../stream/stream-type.js';
import type { Samples } from '../media/sound-reader.js';

const ABSOLUTE_GATE = -70;
const RELATIVE_GATE = -10;
const OFFSET = -0.691;
const SURROUND = 1.41;
const LFE = 0;

/**
 * The weights of the channels go by the number of channels, for libav's usual layout of so many. Only speakers that
 * stand 60° to 120° from the front count as surround. Those further back, such as the rear pair of 7.1, count as 1.
 */
const WEIGHTS: Readonly<Record<number, readonly number[]>> = {
  3: [1, 1, LFE],
  4: [1, 1, 1, 1],
  5: [1, 1, 1, SURROUND, SURROUND],
  6: [1, 1, 1, LFE, SURROUND, SURROUND],
  7: [1, 1, 1, LFE, 1, SURROUND, SURROUND],
  8: [1, 1, 1, LFE, 1, 1, SURROUND, SURROUND],
};

type Biquad = readonly [b0: number, b1: number, b2: number, a1: number, a2: number];

/** The shelf and the high-pass of the K-weighting. The standard gives them at 48 kHz; these are their analogue forms. */
function weighting(sampleRate: number): Biquad[] {
  const poles = (hertz: number, q: number): { k: number; a0: number; a: [number, number] } => {
    const k = Math.tan((Math.PI * hertz) / sampleRate);
    const a0 = 1 + k / q + k * k;
    return { k, a0, a: [(2 * (k * k - 1)) / a0, (1 - k / q + k * k) / a0] };
  };
  const q = 0.7071752;
  const high = 10 ** (3.999844 / 20);
  const { k, a0, a } = poles(1681.97445, q);
  const middle = (high ** 0.4996668 * k) / q;
  return [
    [(high + middle + k * k) / a0, (2 * (k * k - high)) / a0, (high - middle + k * k) / a0, ...a],
    [1, -2, 1, ...poles(38.135471, 0.500327).a],
  ];
}

const loudnessOf = (power: number): number => OFFSET + 10 * Math.log10(power);
const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

export class LoudnessMeter {
  /** The highest sample so far. */
  peak = 0;
  readonly #filters: Biquad[];
  readonly #states: Float64Array;
  /** The weighted energy of each tenth of a second. */
  readonly #tenths: number[] = [];
  #samples = 0;

  constructor(private readonly type: SoundType) {
    this.#filters = weighting(type.sampleRate);
    this.#states = new Float64Array(4 * type.channels);
  }

  add(channels: Samples): void {
    const tenth = this.type.sampleRate / 10;
    channels.forEach((channel, channelIndex) => {
      const samples = Float64Array.from(channel);
      for (const sample of channel) this.peak = Math.max(this.peak, Math.abs(sample));
      this.#filters.forEach(([b0, b1, b2, a1, a2], filterIndex) => {
        let [first = 0, second = 0] = this.#states.subarray(4 * channelIndex + 2 * filterIndex);
        for (let index = 0; index < samples.length; index++) {
          const input = samples[index] ?? 0;
          const output = b0 * input + first;
          first = b1 * input - a1 * output + second;
          second = b2 * input - a2 * output;
          samples[index] = output;
        }
        this.#states.set([first, second], 4 * channelIndex + 2 * filterIndex);
      });
      const weight = WEIGHTS[channels.length]?.[channelIndex] ?? 1;
      for (let index = 0; index < samples.length; index++) {
        const slot = Math.floor((this.#samples + index) / tenth);
        this.#tenths[slot] = (this.#tenths[slot] ?? 0) + (weight * (samples[index] ?? 0) ** 2) / tenth;
      }
    });
    this.#samples += channels[0]?.length ?? 0;
  }

  /** Gives the loudness in LUFS, as it would be after a gain of so many decibels, or undefined for silence. */
  integrated(gain = 0): number | undefined {
    const tenths = (10 * this.#samples) / this.type.sampleRate;
    // A sound shorter than one block is taken as a whole.
    const blocks =
      tenths < 4
        ? [(mean(this.#tenths) * this.#tenths.length) / tenths]
        : Array.from({ length: Math.floor(tenths) - 3 }, (_, index) => mean(this.#tenths.slice(index, index + 4)));
    const heard = blocks.filter((power) => loudnessOf(power) + gain > ABSOLUTE_GATE);
    const gate = loudnessOf(mean(heard)) + RELATIVE_GATE;
    return heard.length === 0 ? undefined : gain + loudnessOf(mean(heard.filter((power) => loudnessOf(power) > gate)));
  }
}
