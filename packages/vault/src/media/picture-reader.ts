import { firstWhere, invalid, present } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { PictureDecoder } from '../libav/decoder.js';
import type { Picture } from '../libav/picture.js';
import type { PictureInfo } from '../stream/media-info.js';
import { PacketCursor } from './packet-cursor.js';

/** What the readers of one renderer share. */
export interface DecodingContext {
  readonly threads: number;
  /** How many frames they have decoded. */
  count: number;
  /** How many bytes of frames each reader may hold for playing backwards. */
  room: number;
}

interface Decoded {
  readonly frame: number;
  readonly picture: Picture;
}

/** Codecs in which a frame marked "not a reference" is surely needed by no other. HEVC's temporal layers break that. */
const SKIPPABLE = ['h264', 'mpeg2video'];

/** One cycle of gradual refresh should restore the whole picture, but libav sometimes declares that done too early. */
const REFRESH_CYCLES = 2;

/** Gives any frame of one stream, and is fastest when asked in order. */
export class PictureReader implements Disposable {
  readonly #cursor: PacketCursor;
  readonly #decoder: PictureDecoder;
  /** The frame last asked for, and the last one decoded at or before it. */
  #wanted = -1;
  #shown: Decoded | undefined;
  /** A frame that was decoded past the wanted one, because the stream turned out to lack that. */
  #ahead: Decoded | undefined;
  #finished = false;
  /** The packet that decoding started from, until a frame shows whether that was a whole picture. */
  #unproven: number | undefined;
  /**
   * This is set once the stream turns out to refresh its picture bit by bit, as live encoders do, instead of by key
   * frames.
   */
  #gradual = false;
  /** How far the cursor had come when the decoder last found a fault. */
  #faultPacket = 0;
  #spoiltFrames = 0;

  constructor(
    private readonly file: MappedFile,
    private readonly info: PictureInfo,
    private readonly decoding: DecodingContext,
  ) {
    this.#cursor = new PacketCursor(file, info.packets);
    this.#decoder = new PictureDecoder(this.#cursor.demuxer, this.#cursor.header, decoding.threads);
  }

  /** This number grows with each frame that is damaged, or may refer to one that is. */
  get faults(): number {
    return this.#spoiltFrames;
  }

  /** How many frames lie between here and `frame`, or Infinity when it takes a seek. */
  distanceTo(frame: number): number {
    const entry = this.#entryFor(frame);
    const entryPacket = present(this.info.entryPackets[entry]);
    return frame >= this.#wanted && entryPacket <= this.#cursor.next ? frame - this.#wanted : Infinity;
  }

  /** A frame that cannot be decoded is replaced by the one before it. The caller disposes of the result. */
  read(frame: number): Picture {
    const distance = this.distanceTo(frame);
    const gradual = this.#gradual;
    if (distance === Infinity) this.#restart(this.#entryFor(frame));
    this.#decodeTo(frame, SKIPPABLE.includes(this.info.codec));
    const entry = this.#entryFor(frame);
    // Decoding has just shown that the stream refreshes gradually, so it must start again from further back.
    if (this.#gradual !== gradual) {
      this.#restart(entry);
      this.#decodeTo(frame, false);
    }
    // The stand-in for a lost frame may have been skipped, or may lie before the entry.
    for (let back = 1; distance > 1 && this.#shown?.frame !== frame; back *= 4) {
      this.#restart(Math.max(0, entry - back));
      this.#decodeTo(frame, false);
      if (this.#shown || back >= entry) break;
    }
    this.#wanted = frame;
    if (this.#faultPacket > present(this.info.entryPackets[this.#entryFor(frame)])) this.#spoiltFrames++;
    const found = this.#shown ?? this.#ahead;
    if (!found) throw invalid('damaged', `frame ${frame} of ${this.file.ref.name} cannot be decoded`);
    return found.picture.share();
  }

  #entryFor(frame: number): number {
    const { entryFrames } = this.info;
    const last = firstWhere(entryFrames.length, (entry) => present(entryFrames[entry]) > frame) - 1;
    return Math.max(0, last - (this.#gradual ? REFRESH_CYCLES : 0));
  }

  #restart(entry: number): void {
    // The first packet may name the encoder, and libav needs that to decode old x264 streams without damage.
    if (this.#cursor.next === 0 && this.info.codec === 'h264') {
      this.#decoder.skip('all');
      this.#decoder.send(this.#cursor.demuxer, present(this.#cursor.read()));
    }
    this.#faultPacket = 0;
    this.#drop();
    this.#decoder.reset();
    this.#finished = false;
    this.#cursor.seek(present(this.info.entryPackets[entry]));
    this.#unproven = entry > 0 && /^(h264|hevc)$/.test(this.info.codec) ? this.#cursor.next : undefined;
  }

  #decodeTo(wanted: number, skip: boolean): void {
    while (this.#shown?.frame !== wanted) {
      const { faults } = this.#decoder;
      this.#ahead ??= this.#decodeNext(skip ? wanted : -1);
      if (this.#decoder.faults > faults) this.#faultPacket = this.#cursor.next;
      if (!this.#ahead || this.#ahead.frame > wanted) return;
      this.#shown?.picture[Symbol.dispose]();
      this.#shown = this.#ahead;
      this.#ahead = undefined;
    }
  }

  #decodeNext(skipBefore: number): Decoded | undefined {
    const { frameOfPacket } = this.info;
    for (;;) {
      const decoded = this.#decoder.receive();
      if (decoded) {
        this.decoding.count++;
        if (this.#unproven !== undefined) this.#gradual ||= decoded.tag !== this.#unproven || !decoded.picture.isIntra;
        this.#unproven = undefined;
        const frame = frameOfPacket[decoded.tag] ?? -1;
        if (frame > (this.#shown?.frame ?? -1)) return { frame, picture: decoded.picture };
        decoded.picture[Symbol.dispose]();
        continue;
      }
      if (this.#finished) return undefined;
      const packet = this.#cursor.read();
      if (packet === undefined) {
        this.#finished = true;
        this.#decoder.finish();
      } else {
        const frame = present(frameOfPacket[packet]);
        this.#decoder.skip(frame >= 0 && frame < skipBefore ? 'noref' : 'default');
        this.#decoder.send(this.#cursor.demuxer, packet);
      }
    }
  }

  #drop(): void {
    this.#shown?.picture[Symbol.dispose]();
    this.#ahead?.picture[Symbol.dispose]();
    this.#shown = this.#ahead = undefined;
  }

  [Symbol.dispose](): void {
    this.#drop();
    this.#decoder[Symbol.dispose]();
    this.#cursor[Symbol.dispose]();
  }
}
