import { firstWhere, greatestCommonDivisor, present } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { pictureBytes } from '../stream/stream-type.js';
import type { Picture } from '../libav/picture.js';
import { FieldReader } from './field-reader.js';
import type { PictureInfo } from '../stream/media-info.js';
import type { DecodingContext } from './picture-reader.js';

/** About how many frames a decoder keeps to refer to. */
const REFERENCES = 6;
/** The cost of a step back is higher than that of reading on, and lower than that of opening the file again. */
const STEP_BACK = 10_000;

/** Adds playing backwards: it decodes from a key frame up to the frame asked for, and holds the last of those frames. */
export class BackwardReader implements Disposable {
  readonly #reader: FieldReader;
  readonly #held = new Map<number, Picture>();
  /** The frame last read while going backwards, or -Infinity while going forwards. */
  #position = -Infinity;
  #steps: number[] = [];

  constructor(
    file: MappedFile,
    private readonly info: PictureInfo,
    private readonly decoding: DecodingContext,
  ) {
    this.#reader = new FieldReader(file, info, decoding);
  }

  get faults(): number {
    return this.#reader.faults;
  }

  get bytes(): number {
    return (REFERENCES + this.decoding.threads + this.#held.size) * pictureBytes(this.info.type);
  }

  distanceTo(position: number): number {
    if (this.#held.has(position)) return Math.abs(this.#position - position);
    return position < this.#position ? STEP_BACK : this.#reader.distanceTo(position);
  }

  read(position: number, backward: boolean): Picture {
    const stepBack = this.#position - position;
    if (stepBack !== 0) this.#steps = backward && stepBack > 0 ? [...this.#steps.slice(-2), stepBack] : [];
    this.#position = backward ? position : -Infinity;
    this.#drop(this.#held.has(position) ? position : -Infinity);
    if (backward && this.#held.size === 0) {
      const { entryFrames, type, interlaced } = this.info;
      const nextEntry = firstWhere(entryFrames.length, (index) => present(entryFrames[index]) > position);
      const entry = entryFrames[nextEntry - 1] ?? 0;
      // At an even, high speed, the frames between need not be kept, and many need no decoding.
      const stride =
        this.#steps.length === 3 && !interlaced ? this.#steps.reduce((a, b) => greatestCommonDivisor(a, b)) : 1;
      const step = interlaced ? 0.5 : stride;
      const room = Math.floor(this.decoding.room / pictureBytes(type));
      const first = position - step * Math.min(room, Math.floor((position - entry) / step));
      for (let frame = first; frame <= position; frame += step) this.#held.set(frame, this.#reader.read(frame));
    }
    return this.#held.get(position)?.share() ?? this.#reader.read(position);
  }

  #drop(after: number): void {
    for (const [position, picture] of this.#held)
      if (position > after && this.#held.delete(position)) picture[Symbol.dispose]();
  }

  [Symbol.dispose](): void {
    this.#drop(-Infinity);
    this.#reader[Symbol.dispose]();
  }
}
