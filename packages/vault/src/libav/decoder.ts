import { invalid } from '@kinora/common';
import * as av from 'node-av/constants';
import { Codec, CodecContext, type Frame } from 'node-av/lib';
import { typeOfFrame } from './color-tags.js';
import type { Demuxer, StreamHeader } from './demuxer.js';
import { emptyFrame, Picture } from './picture.js';
import { ChannelMixer, type ChannelChoice } from './resampler.js';
import { isDrained, setOptions, timestampOf } from './status.js';

/** This limit is far above 8K, and small enough that a forged header cannot claim all memory. */
export const MAX_PIXELS = 16384 * 16384;

/** libav's own decoders pass over the alpha that WebM stores beside the picture. */
const ALPHA_DECODERS = new Map<string, av.FFDecoderCodec>([
  ['vp8', av.FF_DECODER_LIBVPX_VP8],
  ['vp9', av.FF_DECODER_LIBVPX_VP9],
]);

/** Packets go in with a tag of the caller's choice, which comes out on their frames. Timestamps play no part. */
abstract class Decoder implements Disposable {
  /** How many packets or frames were found damaged so far. */
  faults = 0;
  protected readonly context = new CodecContext();

  constructor(demuxer: Demuxer, header: StreamHeader, options: Readonly<Record<string, string | number>>) {
    const { codecpar } = demuxer.stream(header.index);
    const alphaDecoder = header.separateAlpha ? ALPHA_DECODERS.get(header.codec) : undefined;
    const codec = alphaDecoder ? Codec.findDecoderByName(alphaDecoder) : Codec.findDecoder(codecpar.codecId);
    if (codec) {
      this.context.allocContext3(codec);
      this.context.parametersToContext(codecpar);
      // In an export, workers are the only parallelism: it wastes less, and damage is concealed alike every time.
      setOptions(this.context, { threads: 1, ...options });
    }
    if (!codec || this.context.open2Sync(codec) < 0) {
      this.context.freeContext();
      // A codec that libav has never heard of still has its four letters in the container.
      const name = /^(none|unknown)/.test(header.codec) && /^[\w -]{4}$/.test(header.tag) ? header.tag : header.codec;
      throw invalid('no-decoder', `cannot decode the ${name} ${header.kind} of ${demuxer.file.ref.name}`);
    }
  }

  /** Takes the packet that `demuxer` read last. */
  send({ packet }: Demuxer, tag: number): void {
    // An empty packet, which means "repeat the last frame", would read as the end of the stream.
    if (packet.size === 0) return;
    packet.pts = BigInt(tag);
    packet.clearFlags(av.AV_PKT_FLAG_DISCARD);
    if (this.context.sendPacketSync(packet) < 0) this.faults++;
  }

  /** Says that no packet follows, so that the frames held back come out. */
  finish(): void {
    this.context.sendPacketSync(null);
  }

  /** Forgets all packets, as is needed after a seek. */
  reset(): void {
    this.context.flushBuffers();
  }

  protected receiveInto(frame: Frame): boolean {
    const status = this.context.receiveFrameSync(frame);
    if (status < 0 ? !isDrained(status) : frame.decodeErrorFlags !== 0) this.faults++;
    return status >= 0;
  }

  [Symbol.dispose](): void {
    this.context.freeContext();
  }
}

export interface DecodedPicture {
  readonly picture: Picture;
  readonly tag: number;
}

export class PictureDecoder extends Decoder {
  #spare = emptyFrame();
  #skipping = 'default';

  constructor(demuxer: Demuxer, header: StreamHeader, threads = 1) {
    super(demuxer, header, { max_pixels: MAX_PIXELS, threads });
  }

  /** Sets which frames of the packets sent from now on may go undecoded. */
  skip(frames: 'default' | 'noref' | 'all'): void {
    if (frames !== this.#skipping) setOptions(this.context, { skip_frame: frames });
    this.#skipping = frames;
  }

  receive(): DecodedPicture | undefined {
    const frame = this.#spare;
    if (!this.receiveInto(frame)) return undefined;
    this.#spare = emptyFrame();
    const picture = new Picture(frame, typeOfFrame(frame));
    return { picture, tag: timestampOf(frame.pts) };
  }

  override [Symbol.dispose](): void {
    this.#spare.free();
    super[Symbol.dispose]();
  }
}

export interface DecodedSound {
  readonly planes: readonly Float32Array[];
  readonly sampleRate: number;
  readonly tag: number;
  /** How many samples from here on are the codec's delay. */
  readonly delay: number;
}

/** Gives float samples in the usual layout for `channels`, with no delay or padding trimmed. */
export class SoundDecoder extends Decoder {
  readonly #frame = emptyFrame();
  readonly #mixer: ChannelMixer;

  constructor(demuxer: Demuxer, header: StreamHeader, channels: number, picks?: ChannelChoice) {
    super(demuxer, header, { flags2: '+skip_manual' });
    this.#mixer = new ChannelMixer(channels, picks);
  }

  receive(): DecodedSound | undefined {
    const frame = this.#frame;
    if (!this.receiveInto(frame)) return undefined;
    const delay = frame.getSideData(av.AV_FRAME_DATA_SKIP_SAMPLES)?.readUInt32LE(0) ?? 0;
    return { planes: this.#mixer.mix(frame), sampleRate: frame.sampleRate, tag: timestampOf(frame.pts), delay };
  }

  override [Symbol.dispose](): void {
    this.#frame.free();
    this.#mixer[Symbol.dispose]();
    super[Symbol.dispose]();
  }
}
