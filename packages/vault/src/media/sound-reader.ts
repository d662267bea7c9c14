import { firstWhere, greatestCommonDivisor, invalid, present } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import type { ChannelPicks } from '../graph/sound-nodes.js';
import type { SoundType } from '../stream/stream-type.js';
import { SoundDecoder } from '../libav/decoder.js';
import { Resampler } from '../libav/resampler.js';
import type { SoundInfo } from '../stream/media-info.js';
import { PacketCursor } from './packet-cursor.js';

export type Samples = readonly Float32Array[];

export function silence(channels: number, count: number): Samples {
  return Array.from({ length: channels }, () => new Float32Array(count));
}

interface Block {
  readonly start: number;
  readonly planes: Samples;
}

const endOf = ({ start, planes }: Block): number => start + present(planes[0]).length;

/** Copies the samples of `from` that lie in `to`, and between `start` and `end`. */
function copyOverlap(from: Block, to: Block, start = -Infinity, end = Infinity): void {
  const first = Math.max(from.start, to.start, start);
  const last = Math.min(endOf(from), endOf(to), end);
  if (first >= last) return;
  to.planes.forEach((plane, channel) => {
    plane.set(present(from.planes[channel]).subarray(first - from.start, last - from.start), first - to.start);
  });
}

/** Gives any samples of one stream at its own rate. Gaps, and all before and after the stream, are silent. */
class SampleCursor implements Disposable {
  readonly #cursor: PacketCursor;
  readonly decoder: SoundDecoder;
  #block: Block | undefined;
  /** The packet whose samples came last. */
  #packet = -1;
  #position = 0;
  #finished = false;

  constructor(
    private readonly file: MappedFile,
    private readonly info: SoundInfo,
    private readonly channels: number,
    picks: ChannelPicks | undefined,
  ) {
    const unchosen = info.discrete && info.channels !== channels ? 'mean' : undefined;
    this.#cursor = new PacketCursor(file, info.packets);
    this.decoder = new SoundDecoder(this.#cursor.demuxer, this.#cursor.header, channels, picks ?? unchosen);
  }

  read(start: number, count: number): Samples {
    const target = { start, planes: silence(this.channels, count) };
    if (start + count <= 0 || start >= this.info.samples) return target.planes;
    if (start !== this.#position) this.#seek(start);
    this.#position = start + count;
    for (this.#block ??= this.#decode(); this.#block; this.#block = this.#decode()) {
      copyOverlap(this.#block, target, 0, this.info.samples);
      if (endOf(this.#block) >= this.#position) break;
    }
    return target.planes;
  }

  #seek(sample: number): void {
    const { sampleOfPacket, sampleRate } = this.info;
    // Codecs lean on earlier packets: by overlapping windows, or by MP3's bit reservoir.
    const early = sample - sampleRate / 3;
    const packet = Math.max(
      0,
      firstWhere(sampleOfPacket.length, (index) => present(sampleOfPacket[index]) > early) - 3,
    );
    if (sample >= this.#position && packet <= this.#cursor.next) return;
    this.#cursor.seek(packet);
    this.decoder.reset();
    this.#block = undefined;
    this.#packet = -1;
    this.#finished = false;
  }

  #decode(): Block | undefined {
    for (;;) {
      const sound = this.decoder.receive();
      if (sound) {
        if (sound.sampleRate !== this.info.sampleRate) {
          throw invalid('unsupported', `the sample rate of ${this.file.ref.name} changes within the file`);
        }
        const stated = sound.tag === this.#packet ? undefined : this.info.sampleOfPacket[sound.tag];
        this.#packet = sound.tag;
        const start = stated ?? (this.#block ? endOf(this.#block) : -Infinity);
        // Where packets overlap, the later one counts, wherever a read happens to end.
        const room = Math.max(0, (this.info.sampleOfPacket[sound.tag + 1] ?? Infinity) - start);
        return { start, planes: sound.planes.map((plane) => (room < plane.length ? plane.subarray(0, room) : plane)) };
      }
      if (this.#finished) return undefined;
      const packet = this.#cursor.read();
      this.#finished = packet === undefined;
      if (packet === undefined) this.decoder.finish();
      else this.decoder.send(this.#cursor.demuxer, packet);
    }
  }

  [Symbol.dispose](): void {
    this.decoder[Symbol.dispose]();
    this.#cursor[Symbol.dispose]();
  }
}

/** The resampler is fed this many samples at a time, and gets as many to settle after a seek. */
const RESAMPLER_BLOCK = 2048;

/** Gives any samples of one stream in a bus's type. A sample's value does not depend on where reading began. */
export class SoundReader implements Disposable {
  readonly #source: SampleCursor;
  readonly #resampler: Resampler | undefined;
  #position = NaN;
  #fed = 0;
  #block: Block = { start: 0, planes: [] };

  constructor(
    file: MappedFile,
    private readonly info: SoundInfo,
    private readonly type: SoundType,
    picks: ChannelPicks | undefined,
  ) {
    this.#source = new SampleCursor(file, info, type.channels, picks);
    if (info.sampleRate === type.sampleRate) return;
    this.#resampler = new Resampler(type.channels, info.sampleRate, type.sampleRate);
  }

  get faults(): number {
    return this.#source.decoder.faults;
  }

  distanceTo(sample: number): number {
    return sample === this.#position ? 0 : Infinity;
  }

  /** `start` counts at the bus's rate, from the stream's first sample. */
  read(start: number, count: number): Samples {
    const resampler = this.#resampler;
    if (resampler && start !== this.#position) this.#restart(resampler, start);
    this.#position = start + count;
    if (!resampler) return this.#source.read(start, count);

    const target = { start, planes: silence(this.type.channels, count) };
    copyOverlap(this.#block, target);
    while (endOf(this.#block) < this.#position) {
      const planes = resampler.push(this.#source.read(this.#fed, RESAMPLER_BLOCK));
      this.#block = { start: endOf(this.#block), planes };
      this.#fed += RESAMPLER_BLOCK;
      copyOverlap(this.#block, target);
    }
    return target.planes;
  }

  /** Starts where the two sample grids meet, so that the filter has the same phase as in an unbroken run. */
  #restart(resampler: Resampler, sample: number): void {
    const divisor = greatestCommonDivisor(this.info.sampleRate, this.type.sampleRate);
    const inStep = this.info.sampleRate / divisor;
    const outStep = this.type.sampleRate / divisor;
    const meeting = Math.floor(sample / outStep - RESAMPLER_BLOCK / inStep);
    resampler.reset();
    this.#fed = meeting * inStep;
    this.#block = { start: meeting * outStep, planes: silence(this.type.channels, 0) };
  }

  [Symbol.dispose](): void {
    this.#resampler?.[Symbol.dispose]();
    this.#source[Symbol.dispose]();
  }
}
