import { firstWhere, present } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { isWide } from '../graph/stream-type.js';
import type { Picture } from '../libav/picture.js';
import { FieldReader } from './field-reader.js';
import type { PictureInfo } from './media-info.js';

const HELD_BYTES = 128 * 1024 * 1024;
/** Dearer than reading on, and cheaper than opening the file again. */
const STEP_BACK = 10_000;

/** Adds playing backwards: it decodes from a key frame up to the frame asked for, and holds the last of those frames. */
export class BackwardReader implements Disposable {
  readonly #reader: FieldReader;
  readonly #held = new Map<number, Picture>();
  /** Where it last read, while it goes backwards. */
  #position = -Infinity;

  constructor(
    file: MappedFile,
    private readonly info: PictureInfo,
  ) {
    this.#reader = new FieldReader(file, info);
  }

  get faults(): number {
    return this.#reader.faults;
  }

  distanceTo(position: number): number {
    if (this.#held.has(position)) return Math.abs(this.#position - position);
    return position < this.#position ? STEP_BACK : this.#reader.distanceTo(position);
  }

  read(position: number, backward: boolean): Picture {
    this.#position = backward ? position : -Infinity;
    this.#drop(this.#held.has(position) ? position : -Infinity);
    if (backward && this.#held.size === 0) {
      const { entryFrames, type, interlaced } = this.info;
      const entry = entryFrames[firstWhere(entryFrames.length, (at) => present(entryFrames[at]) > position) - 1] ?? 0;
      const step = interlaced ? 0.5 : 1;
      const room = Math.floor(HELD_BYTES / (type.width * type.height * (isWide(type) ? 4 : 1.5)));
      for (let at = Math.max(entry, position - room * step); at <= position; at += step)
        this.#held.set(at, this.#reader.read(at));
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
