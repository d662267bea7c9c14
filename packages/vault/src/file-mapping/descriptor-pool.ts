import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { fileError, KinoraError } from '@kinora/common';
import { identityOf, type FilePart } from './file-ref.js';

function changedError(part: FilePart): KinoraError {
  return new KinoraError('external', 'file-changed', `${part.name} changed while it was in use`);
}

/** Reads any number of files through a few descriptors, closing the one unused for longest. */
export class DescriptorPool implements Disposable {
  /** The open descriptors by identity, in order of last use. */
  readonly #open = new Map<string, number>();

  constructor(private readonly limit: number) {}

  /** Fills all of `target`, which must lie within the file. */
  read(part: FilePart, position: number, target: Uint8Array): void {
    try {
      const descriptor = this.#descriptor(part);
      for (let filled = 0; filled < target.length;) {
        const count = readSync(descriptor, target, filled, target.length - filled, position + filled);
        if (count === 0) throw changedError(part);
        filled += count;
      }
    } catch (thrown) {
      throw fileError(`cannot read ${part.name}`, thrown);
    }
  }

  #descriptor(part: FilePart): number {
    const descriptor = this.#open.get(part.identity) ?? this.#reopen(part);
    this.#open.delete(part.identity);
    this.#open.set(part.identity, descriptor);
    return descriptor;
  }

  #reopen(part: FilePart): number {
    this.#closeDownTo(this.limit - 1);
    const descriptor = openSync(part.path, 'r');
    if (identityOf(fstatSync(descriptor, { bigint: true })) === part.identity) return descriptor;
    closeSync(descriptor);
    throw changedError(part);
  }

  #closeDownTo(count: number): void {
    for (const [identity, descriptor] of this.#open) {
      if (this.#open.size <= count) return;
      this.#open.delete(identity);
      closeSync(descriptor);
    }
  }

  [Symbol.dispose](): void {
    this.#closeDownTo(0);
  }
}
