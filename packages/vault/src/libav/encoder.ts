import { invalid, present, type Rate } from '@kinora/common';
import * as av from 'node-av/constants';
import {
  avChannelLayoutDefault,
  avGetPixFmtFromName,
  Codec,
  CodecContext,
  CodecParameters,
  Packet,
  Rational,
} from 'node-av/lib';
import type { Frame } from 'node-av/lib';
import type { PictureType, SoundType } from '../stream/stream-type.js';
import { tagsOf } from './color-tags.js';
import { emptyFrame, type Picture } from './picture.js';
import { bytesOf } from './resampler.js';
import { check, isDrained, setOptions } from './status.js';

/** An encoder by libav's name, with its options. */
export interface EncoderSettings {
  readonly encoder: string;
  readonly options: Readonly<Record<string, string | number>>;
}

/** Timestamps count frames, or samples. */
export interface CodedPacket {
  readonly data: Uint8Array;
  readonly pts: number;
  readonly duration: number;
  readonly key: boolean;
  /** What else the container must get: a picture's alpha, a last packet's padding, or a header that is now complete. */
  readonly side?: { readonly type: number; readonly data: Uint8Array } | undefined;
}

/** What a container must know of an encoded stream, beyond its type. */
export interface CodedStream {
  readonly encoder: string;
  readonly extradata: Uint8Array | undefined;
  /** For sound, the samples before the first real one. */
  readonly delay: number;
  /** Samples a packet, or 0. */
  readonly frameSize: number;
}

export function findEncoder(name: string): Codec {
  return present(Codec.findEncoderByName(name as av.FFEncoderCodec), `the encoder ${name}`);
}

abstract class Encoder implements Disposable {
  protected readonly context = new CodecContext();
  readonly #packet = new Packet();

  constructor(
    private readonly settings: EncoderSettings,
    fields: Partial<CodecContext>,
    private readonly deliver: (packet: CodedPacket) => void,
    private readonly sideTypes: readonly av.AVPacketSideDataType[],
  ) {
    const codec = findEncoder(settings.encoder);
    this.#packet.alloc();
    this.context.allocContext3(codec);
    Object.assign(this.context, fields);
    // An encoder gets one thread, because its output depends on its thread count.
    setOptions(this.context, { threads: 1, flags: '+global_header+bitexact', ...settings.options });
    check(this.context.open2Sync(codec), `cannot start the encoder ${settings.encoder}`);
  }

  get stream(): CodedStream {
    using parameters = new CodecParameters();
    parameters.alloc();
    check(parameters.fromContext(this.context), 'cannot describe a stream');
    const { extradata, frameSize, initialPadding } = parameters;
    return {
      encoder: this.settings.encoder,
      extradata: extradata ? Uint8Array.from(extradata) : undefined,
      delay: initialPadding,
      frameSize,
    };
  }

  protected send(frame: Frame | null): void {
    check(this.context.sendFrameSync(frame), 'cannot encode');
    for (const packet = this.#packet; ;) {
      const status = this.context.receivePacketSync(packet);
      if (isDrained(status)) return;
      check(status, 'cannot encode');
      const { data, pts, duration, isKeyframe } = packet;
      const [side] = this.sideTypes.flatMap((type) => {
        const bytes = packet.getSideData(type);
        return bytes ? [{ type, data: Uint8Array.from(bytes) }] : [];
      });
      this.deliver({
        data: data ?? Buffer.alloc(0),
        pts: Number(pts),
        duration: Number(duration),
        key: isKeyframe,
        side,
      });
    }
  }

  /** Delivers the packets still held back. */
  finish(): void {
    this.send(null);
  }

  [Symbol.dispose](): void {
    this.#packet.free();
    this.context.freeContext();
  }
}

/** The builds of libav differ: the one for Windows has an x265 for 8 bits only. */
function pixelFormatFor(encoder: string, { format }: PictureType): av.AVPixelFormat {
  const pixelFormat = avGetPixFmtFromName(format);
  if (findEncoder(encoder).pixelFormats?.includes(pixelFormat) ?? true) return pixelFormat;
  const fault = `the encoder ${encoder} of this platform cannot write ${format} pictures`;
  throw invalid('unsupported', `${fault}; choose another codec, such as av1 or prores, or a timeline with depth 8`);
}

export class PictureEncoder extends Encoder {
  #count = 0;

  constructor(settings: EncoderSettings, type: PictureType, fps: Rate, deliver: (packet: CodedPacket) => void) {
    const fields: Partial<CodecContext> = {
      width: type.width,
      height: type.height,
      pixelFormat: pixelFormatFor(settings.encoder, type),
      sampleAspectRatio: new Rational(1, 1),
      timeBase: new Rational(fps.den, fps.num),
      framerate: new Rational(fps.num, fps.den),
      ...tagsOf(type),
    };
    super(settings, fields, deliver, type.alpha === 'none' ? [] : [av.AV_PKT_DATA_MATROSKA_BLOCKADDITIONAL]);
  }

  write(picture: Picture): void {
    using input = picture.cloneFrame();
    // A decoded frame brings its picture type and side data along, and the encoder would obey them.
    using blank = emptyFrame();
    for (const kind of FOREIGN_SIDE_DATA) input.removeSideData(kind);
    input.copyProps(blank);
    // The settings may have given the encoder other colour tags than the usual ones, and some encoders go by the frame's.
    const { colorSpace, colorPrimaries, colorTrc } = this.context;
    const timing = { pts: BigInt(this.#count++), duration: 1n };
    Object.assign(input, tagsOf(picture.type), { colorSpace, colorPrimaries, colorTrc }, timing);
    this.send(input);
  }
}

const FOREIGN_SIDE_DATA = [
  av.AV_FRAME_DATA_A53_CC,
  av.AV_FRAME_DATA_STEREO3D,
  av.AV_FRAME_DATA_DISPLAYMATRIX,
  av.AV_FRAME_DATA_ICC_PROFILE,
  av.AV_FRAME_DATA_EXIF,
  av.AV_FRAME_DATA_MASTERING_DISPLAY_METADATA,
  av.AV_FRAME_DATA_CONTENT_LIGHT_LEVEL,
  av.AV_FRAME_DATA_AMBIENT_VIEWING_ENVIRONMENT,
  av.AV_FRAME_DATA_DYNAMIC_HDR_PLUS,
  av.AV_FRAME_DATA_DOVI_METADATA,
  av.AV_FRAME_DATA_DOVI_RPU_BUFFER,
];

/** The sample formats are in order of preference. */
const SAMPLE_FORMATS = [av.AV_SAMPLE_FMT_FLTP, av.AV_SAMPLE_FMT_FLT, av.AV_SAMPLE_FMT_S16, av.AV_SAMPLE_FMT_S32];

export class SoundEncoder extends Encoder {
  /** These planes gather samples into frames of the encoder's size. */
  readonly #pending: readonly Float32Array[];
  #filled = 0;
  #count = 0;

  constructor(settings: EncoderSettings, type: SoundType, deliver: (packet: CodedPacket) => void) {
    const fields: Partial<CodecContext> = {
      sampleRate: type.sampleRate,
      channelLayout: avChannelLayoutDefault(type.channels),
      sampleFormat: present(
        SAMPLE_FORMATS.find((format) => findEncoder(settings.encoder).sampleFormats?.includes(format)),
      ),
      timeBase: new Rational(1, type.sampleRate),
    };
    super(settings, fields, deliver, [av.AV_PKT_DATA_SKIP_SAMPLES, av.AV_PKT_DATA_NEW_EXTRADATA]);
    this.#pending = Array.from({ length: type.channels }, () => new Float32Array(this.context.frameSize || 16384));
  }

  write(planes: readonly Float32Array[]): void {
    const count = present(planes[0]).length;
    const size = present(this.#pending[0]).length;
    for (let taken = 0; taken < count;) {
      const end = Math.min(count, taken + size - this.#filled);
      this.#pending.forEach((pending, channel) =>
        pending.set(present(planes[channel]).subarray(taken, end), this.#filled),
      );
      this.#filled += end - taken;
      taken = end;
      if (this.#filled === size) this.#sendPending();
    }
  }

  override finish(): void {
    if (this.#filled > 0) this.#sendPending();
    super.finish();
  }

  #sendPending(): void {
    const { sampleFormat: format, channelLayout, sampleRate } = this.context;
    const planes = this.#pending.map((plane) => plane.subarray(0, this.#filled));
    using frame = emptyFrame();
    Object.assign(frame, { format, channelLayout, sampleRate, nbSamples: this.#filled, pts: BigInt(this.#count) });
    check(frame.getBuffer(0), 'cannot allocate sound');
    const targets = present(frame.extendedData);
    const data = format === av.AV_SAMPLE_FMT_FLTP ? planes : [interleave(planes, format)];
    data.forEach((samples, index) => present(targets[index]).set(bytesOf(samples)));
    this.#count += this.#filled;
    this.#filled = 0;
    this.send(frame);
  }
}

/** Interleaves planes in a sample format. Its 32-bit integers hold 24 bits. */
function interleave(planes: readonly Float32Array[], format: av.AVSampleFormat): ArrayBufferView {
  const length = planes.length * present(planes[0]).length;
  const float = format === av.AV_SAMPLE_FMT_FLT;
  const is16Bit = format === av.AV_SAMPLE_FMT_S16;
  const samples = is16Bit ? new Int16Array(length) : float ? new Float32Array(length) : new Int32Array(length);
  const top = is16Bit ? 2 ** 15 : 2 ** 23;
  const unit = is16Bit ? 1 : 256;
  planes.forEach((plane, channel) => {
    for (let i = 0; i < plane.length; i++) {
      const value = plane[i] ?? 0;
      samples[i * planes.length + channel] = float
        ? value
        : unit * Math.max(-top, Math.min(top - 1, Math.round(value * top)));
    }
  });
  return samples;
}
