import { present } from '@kinora/common';
import { AV_CHANNEL_ORDER_NATIVE, AV_SAMPLE_FMT_FLTP, type AVSampleFormat } from 'node-av/constants';
import { avChannelLayoutDefault, SoftwareResampleContext, type ChannelLayout, type Frame } from 'node-av/lib';
import type { ChannelPicks } from '../graph/sound-nodes.js';
import { check, setOptions } from './status.js';

export function bytesOf(samples: ArrayBufferView): Buffer {
  return Buffer.from(samples.buffer, samples.byteOffset, samples.byteLength);
}

function convert(
  context: SoftwareResampleContext,
  channels: number,
  input: Buffer[],
  count: number,
): readonly Float32Array[] {
  const room = context.getOutSamples(count);
  const planes = Array.from({ length: channels }, () => new Float32Array(room));
  const made = context.convertSync(planes.map(bytesOf), room, input, count);
  check(made, 'cannot convert sound');
  return planes.map((plane) => plane.subarray(0, made));
}

type Samples = readonly Float32Array[];

/** Turns samples of any format and layout into float planes of one layout. */
class Rematrix implements Disposable {
  readonly #context = new SoftwareResampleContext();
  #configuredFor = '';

  convert(input: Buffer[], count: number, format: AVSampleFormat, from: ChannelLayout, channels: number): Samples {
    const setting = `${format} ${from.nbChannels} ${from.mask} ${channels}`;
    if (setting !== this.#configuredFor) {
      const to = avChannelLayoutDefault(channels);
      // The rate plays no part, as it stays the same.
      this.#context.allocSetOpts2(to, AV_SAMPLE_FMT_FLTP, 48000, from, format, 48000);
      // This option scales a downmix so that it cannot clip.
      setOptions(this.#context, { rematrix_maxval: 1 });
      check(this.#context.init(), `cannot mix ${from.nbChannels} channels into ${channels}`);
      this.#configuredFor = setting;
    }
    return convert(this.#context, channels, input, count);
  }

  [Symbol.dispose](): void {
    this.#context.free();
  }
}

/** The channels of a stream to play: some of them, or the mean of all as one channel. */
export type ChannelChoice = ChannelPicks | 'mean';

function meanOf(planes: Samples): Float32Array {
  const mean = new Float32Array(planes[0]?.length ?? 0);
  for (const plane of planes)
    for (let index = 0; index < mean.length; index++)
      mean[index] = (mean[index] ?? 0) + (plane[index] ?? 0) / planes.length;
  return mean;
}

/** Gives decoded frames as float planes in the usual layout for `channels`. */
export class ChannelMixer implements Disposable {
  readonly #picker = new Rematrix();
  readonly #mixer = new Rematrix();

  constructor(
    private readonly channels: number,
    private readonly picks?: ChannelChoice,
  ) {}

  mix(frame: Frame): Samples {
    const { channelLayout: stated, nbSamples: count } = frame;
    const data = present(frame.extendedData);
    const format = frame.format as AVSampleFormat;
    if (!this.picks) {
      const known = stated.order === AV_CHANNEL_ORDER_NATIVE && stated.nbChannels > 1;
      return this.#mix(data, count, format, known ? stated : avChannelLayoutDefault(stated.nbChannels));
    }
    // Each channel is converted as mono, because node-av takes no more than eight planes.
    const floats = (bytes: Buffer | undefined, length: number): Float32Array =>
      present(this.#picker.convert([present(bytes)], length, format, avChannelLayoutDefault(1), 1)[0]);
    const step = stated.nbChannels;
    const packed = data.length < step ? floats(data[0], count * step) : undefined;
    const planeOf = (channel: number | null): Float32Array => {
      const plane = new Float32Array(count);
      if (channel === null || channel >= step) return plane;
      if (!packed) return floats(data[channel], count);
      for (let index = 0; index < count; index++) plane[index] = packed[index * step + channel] ?? 0;
      return plane;
    };
    const picked =
      this.picks === 'mean'
        ? [meanOf(Array.from({ length: step }, (_, channel) => planeOf(channel)))]
        : this.picks.map(planeOf);
    return this.#mix(picked.map(bytesOf), count, AV_SAMPLE_FMT_FLTP, avChannelLayoutDefault(picked.length));
  }

  #mix(data: Buffer[], count: number, format: AVSampleFormat, from: ChannelLayout): Samples {
    // Mono plays at full level on both sides, where libav would lower it by 3 dB.
    const doubled = from.nbChannels === 1 && this.channels === 2;
    const planes = this.#mixer.convert(data, count, format, from, doubled ? 1 : this.channels);
    return doubled ? [...planes, ...planes] : planes;
  }

  [Symbol.dispose](): void {
    this.#picker[Symbol.dispose]();
    this.#mixer[Symbol.dispose]();
  }
}

/** Changes the rate of float planes. The first sample out lies at the time of the first sample in. */
export class Resampler implements Disposable {
  readonly #context = new SoftwareResampleContext();

  constructor(
    private readonly channels: number,
    from: number,
    to: number,
  ) {
    const layout = avChannelLayoutDefault(channels);
    this.#context.allocSetOpts2(layout, AV_SAMPLE_FMT_FLTP, to, layout, AV_SAMPLE_FMT_FLTP, from);
    this.reset();
  }

  reset(): void {
    check(this.#context.init(), 'cannot resample');
  }

  push(planes: readonly Float32Array[]): readonly Float32Array[] {
    return convert(this.#context, this.channels, planes.map(bytesOf), present(planes[0]).length);
  }

  [Symbol.dispose](): void {
    this.#context.free();
  }
}
