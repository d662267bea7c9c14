import { present } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { describeType, sameType } from '../stream/stream-type.js';
import { PictureFilter } from '../libav/converter.js';
import type { Picture } from '../libav/picture.js';
import type { PictureInfo } from '../stream/media-info.js';
import { PictureReader, type DecodingContext } from './picture-reader.js';

/** What PNG and GIF call interlacing is only an order of loading. */
export function hasFields(picture: Picture, codec: string): boolean {
  return picture.isInterlaced && !/png|gif/.test(codec);
}

const disposeAll = (pictures: Iterable<Picture>): void => [...pictures].forEach((picture) => picture[Symbol.dispose]());

/**
 * Gives a stream's frames as whole pictures, and an interlaced frame as two: its first field at its number, and its second
 * half a frame later. Each is made from that frame and its two neighbours, so it is the same however it was reached.
 */
export class FieldReader implements Disposable {
  readonly #reader: PictureReader;
  /** The frames around `#position`, while there are fields. */
  readonly #window = new Map<number, Picture>();
  #position = -1;
  #fields: Picture[] = [];
  #filter: { type: string; chain: PictureFilter } | undefined;

  constructor(
    file: MappedFile,
    private readonly info: PictureInfo,
    decoding: DecodingContext,
  ) {
    this.#reader = new PictureReader(file, info, decoding);
  }

  get faults(): number {
    return this.#reader.faults;
  }

  distanceTo(position: number): number {
    const near = position >= this.#position && this.#window.has(Math.floor(position));
    return near ? position - this.#position : this.#reader.distanceTo(Math.floor(position));
  }

  read(position: number): Picture {
    const frame = Math.floor(position);
    const last = Math.floor(this.#position);
    this.#position = position;
    if (!this.info.interlaced && this.#window.size === 0) {
      using picture = this.#reader.read(frame);
      if (!hasFields(picture, this.info.codec)) return picture.share();
    }
    if (frame !== last || this.#fields.length === 0) this.#separate(frame, frame === last + 1);
    return present(this.#fields[position > frame ? 1 : 0] ?? this.#fields[0]).share();
  }

  #separate(frame: number, goesOn: boolean): void {
    const numbers = [Math.max(0, frame - 1), frame, Math.min(this.info.times.length - 1, frame + 1)];
    for (const number of numbers) if (!this.#window.has(number)) this.#window.set(number, this.#reader.read(number));
    for (const [number, picture] of this.#window)
      if (!numbers.includes(number) && this.#window.delete(number)) picture[Symbol.dispose]();
    const current = present(this.#window.get(frame));
    const neighbourhood = numbers
      .map((number) => present(this.#window.get(number)))
      .map((neighbour) => (sameType(neighbour.type, current.type) ? neighbour : current));

    // The filter already holds this frame and the one before, if it has just made that one's fields.
    const primed = goesOn && this.#fields.length === 2 && this.#filter?.type === describeType(current.type);
    disposeAll(this.#fields.splice(0));
    if (!hasFields(current, this.info.codec)) return void this.#fields.push(current.share());
    const chain = this.#filterFor(current);
    for (const picture of neighbourhood.slice(primed ? 2 : 0)) {
      disposeAll(this.#fields.splice(0));
      chain.push(picture);
      for (let field; (field = chain.pull());) this.#fields.push(field);
    }
  }

  #filterFor({ type }: Picture): PictureFilter {
    if (this.#filter?.type !== describeType(type)) {
      this.#filter?.chain[Symbol.dispose]();
      const chain = new PictureFilter(type, type, [
        ['bwdif', { mode: 'send_field' }],
        ['format', { pix_fmts: type.format }],
      ]);
      this.#filter = { type: describeType(type), chain };
    }
    return this.#filter.chain;
  }

  [Symbol.dispose](): void {
    disposeAll([...this.#window.values(), ...this.#fields]);
    this.#filter?.chain[Symbol.dispose]();
    this.#reader[Symbol.dispose]();
  }
}
