import { isWide, type OutputFormat } from '../stream/stream-type.js';
import type { CodedStream } from './encoder.js';
import { Muxer, type PacketWriter } from './muxer.js';

const raw = (encoder: string): CodedStream => ({ encoder, extradata: undefined, delay: 0, frameSize: 0 });

/** Wraps raw 4:2:0 pictures and float sound as a NUT stream. Each call gives the bytes that are then ready. */
export class NutWriter implements Disposable {
  readonly #ready: Buffer[] = [];
  readonly #muxer: Muxer;
  readonly #writePicture: PacketWriter;
  readonly #writeSound: PacketWriter;
  #frames = 0;
  #samples = 0;

  constructor(private readonly format: OutputFormat) {
    this.#muxer = new Muxer((bytes) => this.#ready.push(bytes), { muxer: 'nut', options: {} });
    const tag = isWide(format.picture) ? 'Y3\x0b\x0a' : 'I420';
    this.#writePicture = this.#muxer.addPicture(raw('rawvideo'), format.picture, format.fps, { tag });
    this.#writeSound = this.#muxer.addSound(raw('pcm_f32le'), format.sound);
    this.#muxer.start();
  }

  /** Writes one frame, and the interleaved samples that go with it. */
  write(picture: Uint8Array, sound: Float32Array): Buffer[] {
    this.#writePicture({ data: picture, pts: this.#frames, duration: 1, key: true }, this.#frames++);
    const duration = sound.length / this.format.sound.channels;
    const data = new Uint8Array(sound.buffer, sound.byteOffset, sound.byteLength);
    if (duration > 0) this.#writeSound({ data, pts: this.#samples, duration, key: true }, this.#samples);
    this.#samples += duration;
    return this.#ready.splice(0);
  }

  finish(): Buffer[] {
    this.#muxer.finish();
    return this.#ready.splice(0);
  }

  [Symbol.dispose](): void {
    this.#muxer[Symbol.dispose]();
  }
}
