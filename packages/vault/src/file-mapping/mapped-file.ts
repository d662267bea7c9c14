import type { DescriptorPool } from './descriptor-pool.js';
import { partOf, type FileRef } from './file-ref.js';

const WINDOW_BYTES = 128 * 1024;

/** A window that moves over a file, or over several parts as if they were one. */
export class MappedFile {
  readonly size: number;
  readonly #window = Buffer.allocUnsafeSlow(WINDOW_BYTES);
  #start = 0;
  #end = 0;

  constructor(
    readonly ref: FileRef,
    private readonly descriptors: DescriptorPool,
  ) {
    this.size = ref.parts.reduce((sum, part) => sum + part.size, 0);
  }

  /**
   * Gives up to `length` bytes, valid until the next call. There are fewer only at the file's end, or past a window's
   * size.
   */
  view(position: number, length: number): Buffer {
    const end = Math.min(position + Math.min(length, WINDOW_BYTES), this.size);
    if (end <= position) return Buffer.alloc(0);
    if (position < this.#start || end > this.#end) this.#moveTo(position);
    return this.#window.subarray(position - this.#start, end - this.#start);
  }

  /** Gives a copy of any number of bytes. There are fewer only at the file's end. */
  copy(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, this.size - position)));
    for (let done = 0; done < bytes.length;) done += this.view(position + done, bytes.length - done).copy(bytes, done);
    return bytes;
  }

  /** Gives one of the parts as a file of its own. */
  part(index: number): MappedFile {
    return new MappedFile(partOf(this.ref, index), this.descriptors);
  }

  #moveTo(start: number): void {
    const end = Math.min(start + WINDOW_BYTES, this.size);
    this.#end = this.#start;
    let partStart = 0;
    for (const part of this.ref.parts) {
      const from = Math.max(start, partStart);
      const to = Math.min(end, partStart + part.size);
      if (from < to) this.descriptors.read(part, from - partStart, this.#window.subarray(from - start, to - start));
      partStart += part.size;
    }
    this.#start = start;
    this.#end = end;
  }
}
