import { invalid, present, type Rate } from '@kinora/common';
import * as av from 'node-av/constants';
import { avGetAudioFrameDuration2, avGetCodecName, FormatContext, InputFormat, Packet, type Stream } from 'node-av/lib';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import type { Margins, Orientation } from '../stream/stream-type.js';
import { FileReader } from './file-reader.js';
import { cropOf, dolbyVisionOf, orientationOf } from './side-data.js';
import { setOptions, timestampOf } from './status.js';

const STILL_FORMATS = ['png', 'jpeg', 'webp', 'tiff', 'bmp', 'ppm', 'pgm', 'pam', 'dpx', 'exr', 'j2k', 'jpegxl', 'qoi'];

/** Formats that hold media themselves. Playlists and scripts, which name other files, are not among them. */
const FORMATS = [
  ...['mov', 'matroska', 'mpegts', 'mpeg', 'avi', 'mxf', 'ogg', 'flv', 'asf', 'nut', 'dv', 'ivf', 'rm', 'wtv'],
  ...['yuv4mpegpipe', 'h264', 'hevc', 'mpegvideo', 'm4v', 'obu', 'mjpeg', 'gif', 'apng', 'webp_anim'],
  ...['wav', 'w64', 'aiff', 'caf', 'au', 'flac', 'mp3', 'aac', 'loas', 'ac3', 'eac3', 'dts', 'wv', 'ape', 'amr'],
  ...STILL_FORMATS.map((name) => `${name}_pipe`),
];

/** In raw samples, a steady tone can repeat a byte just as a transport stream does, and libav would then guess that. */
const SIGNATURES = {
  wav: /^(RIF[FX]|RF64|BW64).{4}WAVE/s,
  aiff: /^FORM.{4}AIF[FC]/s,
  caf: /^caff/,
  au: /^\.snd/,
  yuv4mpegpipe: /^YUV4MPEG2/,
};

/** Gives the format that a file's first bytes leave no doubt of. */
function signedFormat(file: MappedFile): string | undefined {
  const start = file.view(0, 12).toString('latin1');
  // libav does not know a small photo that has stray bytes after its end. Motion JPEG starts alike, but has another name.
  if (start.startsWith('\xff\xd8\xff') && /\.jpe?g$/i.test(file.ref.name)) return 'jpeg_pipe';
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
}

export interface StreamHeader {
  readonly index: number;
  readonly kind: 'picture' | 'sound';
  readonly codec: string;
  /** The container's four-letter name for the codec, which for ProRes also gives the profile. */
  readonly tag: string;
  readonly profile: number;
  readonly isDefault: boolean;
  /** The seconds in one timestamp unit. */
  readonly timeBase: Rate;
  /** These times are in timestamp units, and are NaN when not stated. */
  readonly start: number;
  readonly duration: number;
  readonly declaredRates: readonly Rate[];
  readonly pixelAspect: Rate;
  readonly crop: Margins | undefined;
  readonly dolbyVision: string | undefined;
  readonly orientation: Orientation | undefined;
  readonly reorders: boolean;
  readonly separateAlpha: boolean;
  readonly language: string | undefined;
  readonly sampleRate: number;
  readonly channels: number;
  /** The speakers that the channels are for, as the bits of a WAV file's mask. It is 0 if the file names none. */
  readonly speakers: number;
}

export interface PacketHeader {
  readonly stream: number;
  /** These times are in timestamp units, and are NaN when not stated. */
  readonly pts: number;
  readonly dts: number;
  readonly duration: number;
  /** The packet's place in the file, or -1. */
  readonly position: number;
  readonly size: number;
  readonly key: boolean;
  /** Whether the packet is needed for decoding, but cut away by an edit list. */
  readonly hidden: boolean;
  /** Whether the packet is cut short, or with a part missing. */
  readonly broken: boolean;
  /** Whether the packet is of the sound with which a later file of a take starts. */
  readonly atSeam?: boolean;
}

function tagOf(owner: Stream | FormatContext, name: string): string | undefined {
  using tags = owner.metadata;
  return tags?.get(name) ?? undefined;
}

function describeStream(stream: Stream): StreamHeader[] {
  const { codecpar: codec, timeBase } = stream;
  const picture = codec.codecType === av.AVMEDIA_TYPE_VIDEO && !stream.hasDisposition(av.AV_DISPOSITION_ATTACHED_PIC);
  if (!picture && codec.codecType !== av.AVMEDIA_TYPE_AUDIO) return [];
  const known = ({ num, den }: Rate): Rate[] => (num > 0 && den > 0 ? [{ num, den }] : []);
  const [aspect = { num: 1, den: 1 }] = [stream.sampleAspectRatio, codec.sampleAspectRatio].flatMap(known);
  const layout = codec.channelLayout;
  const header: StreamHeader = {
    index: stream.index,
    kind: picture ? 'picture' : 'sound',
    codec: avGetCodecName(codec.codecId) ?? 'unknown',
    tag: codec.codecTagString ?? '',
    profile: codec.profile,
    isDefault: stream.hasDisposition(av.AV_DISPOSITION_DEFAULT),
    timeBase: { num: timeBase.num, den: timeBase.den },
    start: timestampOf(stream.startTime),
    duration: timestampOf(stream.duration),
    declaredRates: [stream.avgFrameRate, stream.rFrameRate].flatMap(known),
    pixelAspect: aspect,
    crop: cropOf(codec),
    dolbyVision: dolbyVisionOf(codec),
    orientation: orientationOf(codec.getCodedSideData(av.AV_PKT_DATA_DISPLAYMATRIX)),
    reorders: codec.videoDelay > 0,
    separateAlpha: tagOf(stream, 'alpha_mode') === '1',
    language: tagOf(stream, 'language'),
    sampleRate: codec.sampleRate,
    channels: layout.nbChannels,
    speakers: layout.order === av.AV_CHANNEL_ORDER_NATIVE ? Number(layout.mask) : 0,
  };
  return [header];
}

/**
 * `probe` learns all about the streams, and `decode` only what it takes to read their packets. `skim` gives true packet
 * headers but reads no data, so it is fast on a file of any size: it needs a container that lists its packets up front.
 */
export type Purpose = 'probe' | 'decode' | 'skim';

/** Gives the name of a format that libav knows by a file's first bytes, but that Kinora does not open. */
export function unopenedFormat(head: Buffer): string | undefined {
  const format = InputFormat.probe(head);
  const names = format?.name?.split(',') ?? [];
  if (names.some((name) => FORMATS.includes(name))) return undefined;
  const [name] = names;
  return name?.endsWith('_pipe') ? name.replace('_pipe', '').toUpperCase() : (format?.longName ?? undefined);
}

/** Splits a file into packets. */
export class Demuxer implements Disposable {
  /** libav's first name for the container. */
  readonly container: string;
  readonly isStill: boolean;
  readonly streams: readonly StreamHeader[];
  /** The packet last read. Only code in this folder may use it. */
  readonly packet = new Packet();
  readonly #context = new FormatContext();
  readonly #reader: FileReader;

  constructor(
    readonly file: MappedFile,
    purpose: Purpose = 'probe',
  ) {
    this.#reader = new FileReader(file);
    this.packet.alloc();
    try {
      this.#open(signedFormat(file));
      this.container = present(this.#context.iformat?.name).replace(/,.*/, '');
      this.isStill = this.container.endsWith('_pipe');
      // Only MPEG program streams leave out timestamps that can be worked out from their neighbours.
      if (this.container === 'mpeg') this.#context.setFlags(av.AVFMT_FLAG_GENPTS);
      // Looking into packets means decoding some. Stills have nothing to show there, and MP4 says enough up front.
      const saysEnough = this.isStill || (this.container === 'mov' && purpose !== 'probe');
      if (!saysEnough) this.#context.findStreamInfoSync(null);
      if (purpose === 'skim') this.#context.setFlags(av.AVFMT_FLAG_NOPARSE);
      this.#reader.skim = purpose === 'skim';
      this.#reader.throwIfFailed();
      this.streams = this.#context.streams.flatMap(describeStream);
    } catch (thrown) {
      this[Symbol.dispose]();
      throw thrown;
    }
  }

  #open(format: string | undefined): void {
    this.#context.allocContext();
    this.#context.pb = this.#reader.io;
    this.#context.setFlags(av.AVFMT_FLAG_CUSTOM_IO);
    setOptions(this.#context, { format_whitelist: FORMATS.join(), protocol_whitelist: 'none' });
    const status = this.#context.openInputSync(
      '',
      format === undefined ? null : InputFormat.findInputFormat(format),
      null,
    );
    this.#reader.throwIfFailed();
    if (status < 0) {
      throw invalid('not-media', `cannot read ${this.file.ref.name}: it is not a media file, or it is too damaged`);
    }
  }

  /** The timecode of the file's first frame, as the camera wrote it. */
  get timecode(): string | undefined {
    return [...this.#context.streams, this.#context].map((owner) => tagOf(owner, 'timecode')).find(Boolean);
  }

  /** Gives a piece of the file's metadata, by libav's name for it. */
  tag(name: string): string | undefined {
    return tagOf(this.#context, name);
  }

  /** Only code in this folder may call this. */
  stream(index: number): Stream {
    return present(this.#context.streams[index]);
  }

  /** Lets the demuxer pass over all other streams. */
  select(indexes: readonly number[]): void {
    for (const stream of this.#context.streams) {
      stream.discard = indexes.includes(stream.index) ? av.AVDISCARD_DEFAULT : av.AVDISCARD_ALL;
    }
  }

  /** Reads the next packet. Gives undefined at the end of the file, and where damage leaves no way on. */
  read(): PacketHeader | undefined {
    const { packet } = this;
    packet.unref();
    const status = this.#context.readFrameSync(packet);
    this.#reader.throwIfFailed();
    if (status < 0) return undefined;
    const { flags } = packet;
    return {
      stream: packet.streamIndex,
      pts: timestampOf(packet.pts),
      dts: timestampOf(packet.dts),
      duration: Number(packet.duration),
      position: Number(packet.pos),
      size: packet.size,
      key: (flags & av.AV_PKT_FLAG_KEY) !== 0,
      hidden: (flags & av.AV_PKT_FLAG_DISCARD) !== 0,
      broken: (flags & av.AV_PKT_FLAG_CORRUPT) !== 0,
    };
  }

  /** A copy of the last packet's bytes. */
  data(): Buffer {
    return this.packet.data ?? Buffer.alloc(0);
  }

  /** Drops all but the start of the last packet. */
  shorten(length: number): void {
    this.packet.data = this.data().subarray(0, length);
  }

  /** What a decoder needs before any packet, such as parameter sets. */
  extradata(stream: number): Buffer {
    return this.stream(stream).codecpar.extradata ?? Buffer.alloc(0);
  }

  /** The samples that the last packet asks to drop: encoder delay at the start, and padding at the end. */
  trim(): { start: number; end: number } | undefined {
    const data = this.packet.getSideData(av.AV_PKT_DATA_SKIP_SAMPLES);
    return data && data.length >= 8 ? { start: data.readUInt32LE(0), end: data.readUInt32LE(4) } : undefined;
  }

  /** How many samples a packet of this size holds, or 0 where only decoding can tell. */
  samplesIn(stream: number, size: number): number {
    return avGetAudioFrameDuration2(this.stream(stream).codecpar, size);
  }

  /** Aims at or before a packet. Containers miss, so the caller must check where it landed. */
  seek(stream: number, timestamp: number, position: number): boolean {
    // MPEG streams have no index, and their clocks may wrap or jump.
    const byByte = ['mpegts', 'mpeg'].includes(this.container) || Number.isNaN(timestamp);
    const status = byByte
      ? this.#context.seekFrameSync(stream, BigInt(Math.max(0, position)), av.AVSEEK_FLAG_BYTE)
      : this.#context.seekFrameSync(stream, BigInt(timestamp), av.AVSEEK_FLAG_BACKWARD);
    this.#reader.throwIfFailed();
    return status >= 0;
  }

  [Symbol.dispose](): void {
    this.packet.free();
    this.#context.closeInputSync();
    this.#reader[Symbol.dispose]();
  }
}
