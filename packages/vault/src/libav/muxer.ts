import type { Rate } from '@kinora/common';
import * as av from 'node-av/constants';
import {
  avChannelLayoutDefault,
  avGetPixFmtFromName,
  Dictionary,
  FormatContext,
  IOContext,
  Packet,
  Rational,
  type Stream,
} from 'node-av/lib';
import { SQUARE_PIXELS, type PictureTags } from '../stream/picture-tags.js';
import type { PictureType, SoundType } from '../stream/stream-type.js';
import { tagsOf } from './color-tags.js';
import { findEncoder, type CodedPacket, type CodedStream } from './encoder.js';
import { bytesOf } from './resampler.js';
import { addSideData } from './side-data.js';
import { check, setOptions } from './status.js';

/** A muxer by libav's name, with its options. */
export interface ContainerSettings {
  readonly muxer: string;
  readonly options: Readonly<Record<string, string | number>>;
}

export type PacketWriter = (packet: CodedPacket, dts: number) => void;

/** What a container says of a picture's coding, where its packets do not imply it. */
export interface PictureLabel extends PictureTags {
  /** The codec's name in MP4 and MOV. */
  readonly tag?: string | undefined;
  readonly profile?: number | undefined;
}

export interface TextLabel {
  /** The format of its packets, by libav's name for an encoder of it. */
  readonly encoder: string;
  readonly extradata?: Uint8Array | undefined;
  readonly language: string | undefined;
  readonly title: string | undefined;
}

/** Says that so many samples at a packet's end are not part of the sound. */
export function padding(samples: number): CodedPacket['side'] {
  const data = Buffer.alloc(10);
  data.writeUInt32LE(samples, 4);
  return { type: av.AV_PKT_DATA_SKIP_SAMPLES, data };
}

export const cuePlacing = (settings: string): CodedPacket['side'] => ({
  type: av.AV_PKT_DATA_WEBVTT_SETTINGS,
  data: Buffer.from(settings),
});

const SINK_BYTES = 2 ** 20;

/** Add the streams, `start`, write their packets in order of time, then `finish`. */
export class Muxer implements Disposable {
  readonly #context = new FormatContext();
  readonly #packet = new Packet();
  readonly #sink: IOContext | undefined;

  /** `target` is a path, or a function that takes the bytes in order and must not throw. */
  constructor(target: string | ((bytes: Buffer) => unknown), { muxer, options }: ContainerSettings) {
    this.#packet.alloc();
    // The prefix keeps a colon in the path from naming a protocol.
    const url = typeof target === 'string' ? `file:${target}` : null;
    check(this.#context.allocOutputContext2(null, muxer, url), `cannot start the muxer ${muxer}`);
    setOptions(this.#context, { fflags: '+bitexact', ...options });
    if (typeof target === 'string') return;
    this.#sink = new IOContext();
    this.#sink.allocContextWithCallbacks(SINK_BYTES, 1, null, (bytes) => void target(bytes), null);
    this.#context.pb = this.#sink;
  }

  /** Adds a picture stream. `coded.delay` is how many frames decoding runs ahead of display. */
  addPicture(coded: CodedStream, type: PictureType, fps: Rate, label: PictureLabel = {}): PacketWriter {
    const { tag, profile, colorCodes, pixelAspect = SQUARE_PIXELS } = label;
    const stream = this.#context.newStream(null);
    const sampleAspectRatio = new Rational(pixelAspect.num, pixelAspect.den);
    const avgFrameRate = new Rational(fps.num, fps.den);
    Object.assign(stream, { sampleAspectRatio, avgFrameRate });
    Object.assign(stream.codecpar, tagsOf(type, colorCodes), {
      codecType: av.AVMEDIA_TYPE_VIDEO,
      width: type.width,
      height: type.height,
      format: avGetPixFmtFromName(type.format),
      videoDelay: coded.delay,
      ...(tag && { codecTag: tag }),
      ...(profile !== undefined && { profile }),
      ...(type.alpha !== 'none' && { bitsPerCodedSample: 32 }),
      sampleAspectRatio,
    });
    addSideData(stream.codecpar, label);
    // libav counts Dolby Vision's box as no official part of MP4.
    if (label.dolbyVision) setOptions(this.#context, { strict: 'unofficial' });
    return this.#writer(stream, coded, new Rational(fps.den, fps.num));
  }

  addSound(coded: CodedStream, { sampleRate, channels }: SoundType): PacketWriter {
    const stream = this.#context.newStream(null);
    Object.assign(stream.codecpar, {
      codecType: av.AVMEDIA_TYPE_AUDIO,
      sampleRate,
      channelLayout: avChannelLayoutDefault(channels),
      frameSize: coded.frameSize,
      initialPadding: coded.delay,
    });
    return this.#writer(stream, coded, new Rational(1, sampleRate));
  }

  /** Adds a subtitle stream, whose packets count milliseconds. */
  addText({ language, title, ...coded }: TextLabel): PacketWriter {
    const stream = this.#context.newStream(null);
    stream.codecpar.codecType = av.AVMEDIA_TYPE_SUBTITLE;
    // In MOV, libav would label timed text as QuickTime's older text, which has another layout and is no subtitle.
    if (coded.encoder === 'mov_text') Object.assign(stream.codecpar, { codecTag: 'tx3g' });
    const tags = Object.entries({ language, title, handler_name: title }).filter(([, value]) => value !== undefined);
    stream.metadata = Dictionary.fromObject(Object.fromEntries(tags));
    return this.#writer(stream, coded, new Rational(1, 1000));
  }

  #writer(stream: Stream, coded: Pick<TextLabel, 'encoder' | 'extradata'>, timeBase: Rational): PacketWriter {
    stream.timeBase = timeBase;
    if (stream.codecpar.codecType !== av.AVMEDIA_TYPE_SUBTITLE) stream.setDisposition(av.AV_DISPOSITION_DEFAULT);
    stream.codecpar.codecId = findEncoder(coded.encoder).id;
    if (coded.extradata) stream.codecpar.extradata = bytesOf(coded.extradata);
    const packet = this.#packet;
    const { index } = stream;
    let scale: number | undefined;
    // Each call into libav counts here: an hour of film has over a quarter of a million packets.
    return ({ data, pts, duration, key, side }, dts) => {
      // The muxer chooses its own time base when it starts.
      scale ??= (timeBase.num * stream.timeBase.den) / (timeBase.den * stream.timeBase.num);
      packet.data = Buffer.isBuffer(data) ? data : bytesOf(data);
      packet.streamIndex = index;
      packet.pts = BigInt(Math.round(pts * scale));
      packet.dts = BigInt(Math.round(dts * scale));
      packet.duration = BigInt(Math.round(duration * scale));
      packet.flags = key ? av.AV_PKT_FLAG_KEY : av.AVFLAG_NONE;
      if (side) packet.addSideData(side.type as av.AVPacketSideDataType, bytesOf(side.data));
      check(this.#context.writeFrameSync(packet), 'cannot write a packet');
      if (side) packet.unref();
    };
  }

  start(): void {
    if (!this.#sink) check(this.#context.openOutputSync(), 'cannot open the file');
    check(this.#context.writeHeaderSync(null), 'cannot write the header');
  }

  finish(): void {
    check(this.#context.writeTrailerSync(), 'cannot finish the file');
  }

  [Symbol.dispose](): void {
    this.#packet.free();
    if (this.#sink) this.#context.pb = null;
    else this.#context.closeOutputSync();
    this.#context.freeContext();
    this.#sink?.freeContext();
  }
}
