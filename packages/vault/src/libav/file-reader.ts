import { AVERROR_EXIT, AVSEEK_CUR, AVSEEK_END, AVSEEK_SIZE, type AVSeekWhence } from 'node-av/constants';
import { IOContext } from 'node-av/lib';
import type { MappedFile } from '../file-mapping/mapped-file.js';

/** The buffer is small, as node-av never frees it and a film may open thousands of files. Larger reads bypass it. */
const BUFFER_BYTES = 4 * 1024;

/**
 * node-av aborts the process if a thread ends while a reader is open, as it may when a plug-in brings its worker down.
 */
const openReaders = new Set<FileReader>();
process.once('exit', () => openReaders.forEach((reader) => reader[Symbol.dispose]()));

/** Serves a mapped file to libav, which so never learns a path. */
export class FileReader implements Disposable {
  readonly io = new IOContext();
  /**
   * While this is set, reads succeed at once and deliver no data: for callers that only want to know where packets lie.
   */
  skim = false;
  #position = 0;
  #failure: Error | undefined;

  constructor(private readonly file: MappedFile) {
    openReaders.add(this);
    this.io.allocContextWithCallbacks(
      BUFFER_BYTES,
      0,
      (size) => this.#read(size),
      null,
      (offset, whence) => this.#seek(Number(offset), whence),
    );
  }

  /** A disk error must not pass for the end of the file, or for damage. */
  throwIfFailed(): void {
    if (this.#failure) throw this.#failure;
  }

  #read(size: number): Buffer | number | null {
    if (this.#position >= this.file.size) return null;
    // Throwing from a callback would deadlock node-av.
    try {
      const data = this.skim ? Math.min(size, this.file.size - this.#position) : this.file.view(this.#position, size);
      this.#position += typeof data === 'number' ? data : data.length;
      return data;
    } catch (thrown) {
      this.#failure ??= thrown as Error;
      return AVERROR_EXIT;
    }
  }

  #seek(offset: number, whence: AVSeekWhence): number {
    if (whence === AVSEEK_SIZE) return this.file.size;
    const target = offset + (whence === AVSEEK_CUR ? this.#position : whence === AVSEEK_END ? this.file.size : 0);
    if (target < 0 || target > Number.MAX_SAFE_INTEGER) return -1;
    return (this.#position = target);
  }

  [Symbol.dispose](): void {
    if (openReaders.delete(this)) this.io.freeContext();
  }
}
