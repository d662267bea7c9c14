import { plus, present, seconds } from '@kinora/common';
import { MappedFile } from '../../file-mapping/mapped-file.js';
import type { JobContext } from '../job-context.js';
import { MAX_MIXED_CHANNELS } from '../../stream/stream-type.js';
import { soundIn, type MediaInfo, type SoundInfo } from '../../stream/media-info.js';
import { SoundReader } from '../../media/sound-reader.js';

/** Every microphone and codec keeps what lies below 4 kHz, and one sample is still only an eighth of a millisecond. */
export const RATE = 8000;

/** A file's main sound as one channel at `RATE`, counted from the stream's first sample. */
export class MonoSound implements Disposable {
  readonly info: SoundInfo;
  readonly length: number;
  readonly #reader: SoundReader;

  constructor(
    private readonly media: MediaInfo,
    private readonly context: JobContext,
  ) {
    this.info = soundIn(media, media.mainSound);
    const { samples, sampleRate, channels } = this.info;
    this.length = Math.floor((samples * RATE) / sampleRate);
    this.#reader = new SoundReader(
      new MappedFile(media.file, context.descriptors),
      this.info,
      { sampleRate: RATE, channels: Math.min(2, channels) },
      // Field recorders put their own mix on the first two.
      channels > MAX_MIXED_CHANNELS ? [0, 1] : undefined,
    );
  }

  read(start: number, count: number): Float32Array {
    const { faults } = this.#reader;
    const planes = this.#reader.read(start, count);
    if (this.#reader.faults > faults) this.context.onDamage(this.media, plus(this.info.start, seconds(start, RATE)));
    const left = present(planes[0]);
    const right = planes[1] ?? left;
    let alike = 0;
    let energy = 0;
    for (let index = 0; index < count; index++) {
      alike += (left[index] ?? 0) * (right[index] ?? 0);
      energy += (left[index] ?? 0) ** 2 + (right[index] ?? 0) ** 2;
    }
    // A balanced microphone in a stereo socket gives opposite sides, whose sum is silence.
    const sign = alike < -0.4 * energy ? -1 : 1;
    for (let index = 0; index < count; index++) {
      const value = ((left[index] ?? 0) + sign * (right[index] ?? 0)) / 2;
      left[index] = Number.isFinite(value) ? value : 0;
    }
    return left;
  }

  [Symbol.dispose](): void {
    this.#reader[Symbol.dispose]();
  }
}
