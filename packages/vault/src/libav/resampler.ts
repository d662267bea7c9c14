import { present } from '@kinora/common';
import { AV_CHANNEL_ORDER_NATIVE, AV_SAMPLE_FMT_FLTP, type AVSampleFormat } from 'node-av/constants';
import { avChannelLayoutDefault, SoftwareResampleContext, type Frame } from 'node-av/lib';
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

/** Turns decoded frames of any sample format and layout into float planes of one layout. */
export class ChannelMixer implements Disposable {
  readonly #context = new SoftwareResampleContext();
  #configuredFor = '';

  constructor(private readonly channels: number) {}

  mix(frame: Frame): readonly Float32Array[] {
    const { channelLayout: stated, format, sampleRate } = frame;
    // Mono plays at full level on both sides, where libav would lower it by 3 dB.
    const doubled = stated.nbChannels === 1 && this.channels === 2;
    const channels = doubled ? 1 : this.channels;
    const input = `${format} ${stated.nbChannels} ${stated.mask}`;
    if (input !== this.#configuredFor) {
      const known = stated.order === AV_CHANNEL_ORDER_NATIVE && stated.nbChannels > 1;
      const from = known ? stated : avChannelLayoutDefault(stated.nbChannels);
      const to = avChannelLayoutDefault(channels);
      this.#context.allocSetOpts2(to, AV_SAMPLE_FMT_FLTP, sampleRate, from, format as AVSampleFormat, sampleRate);
      // Scales a downmix so that it cannot clip.
      setOptions(this.#context, { rematrix_maxval: 1 });
      check(this.#context.init(), `cannot mix ${stated.nbChannels} channels into ${channels}`);
      this.#configuredFor = input;
    }
    const planes = convert(this.#context, channels, present(frame.extendedData), frame.nbSamples);
    return doubled ? [...planes, ...planes] : planes;
  }

  [Symbol.dispose](): void {
    this.#context.free();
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
