import { createHash } from 'node:crypto';
import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { fileError } from '@kinora/common';
import { changedError, hasIdentity, type FilePart, type FileRef } from './file-ref.js';

const FINGERPRINT_SPOTS = 16;
const SPOT_BYTES = 1024;

interface OpenFile {
  readonly descriptor: number;
  /** This holds the fingerprint of the file as it was when it was last touched, and that time. */
  latest?: { readonly touched: string; readonly fingerprint: string };
}

function fingerprintOf(descriptor: number, size: number): string {
  const hash = createHash('sha256');
  const spot = Buffer.alloc(SPOT_BYTES);
  const step = Math.max(SPOT_BYTES, Math.floor(size / FINGERPRINT_SPOTS));
  for (let position = 0; position < size; position += step)
    hash.update(spot.subarray(0, readSync(descriptor, spot, 0, SPOT_BYTES, position)));
  return hash.digest('hex').slice(0, 16);
}

function checkUnchanged(part: FilePart, file: OpenFile): void {
  const stats = fstatSync(file.descriptor, { bigint: true });
  if (!hasIdentity(part, stats)) throw changedError(part);
  const touched = String(stats.ctimeNs);
  if (touched === part.touched || part.fingerprint === undefined) return;
  // The file was either renamed or tagged, or it was rewritten and given its old date.
  if (file.latest?.touched !== touched)
    file.latest = { touched, fingerprint: fingerprintOf(file.descriptor, part.size) };
  if (file.latest.fingerprint !== part.fingerprint) throw changedError(part);
}

/** Reads any number of files through a few descriptors, closing the one unused for longest. */
export class DescriptorPool implements Disposable {
  /** The open files by identity, in order of last use. */
  readonly #open = new Map<string, OpenFile>();

  constructor(private readonly limit: number) {}

  /** Fills all of `target`, which must lie within the file. It throws if the file has changed since it was located. */
  read(part: FilePart, position: number, target: Uint8Array): void {
    this.#use(part, (descriptor) => {
      for (let filled = 0; filled < target.length;) {
        const count = readSync(descriptor, target, filled, target.length - filled, position + filled);
        if (count === 0) throw changedError(part);
        filled += count;
      }
    });
  }

  /** Gives a file with a fingerprint on each part. An image sequence has too many parts for that. */
  withFingerprints(ref: FileRef): FileRef {
    if (ref.numbered) return ref;
    const parts = ref.parts.map((part) => ({
      ...part,
      fingerprint: this.#use(part, (descriptor) => fingerprintOf(descriptor, part.size)),
    }));
    return { ...ref, parts };
  }

  /** The check follows the reading, so that it vouches for the bytes that were read. */
  #use<T>(part: FilePart, reading: (descriptor: number) => T): T {
    try {
      const file = this.#open.get(part.identity) ?? this.#reopen(part);
      this.#open.delete(part.identity);
      this.#open.set(part.identity, file);
      const result = reading(file.descriptor);
      checkUnchanged(part, file);
      return result;
    } catch (thrown) {
      throw fileError(`cannot read ${part.name}`, thrown);
    }
  }

  #reopen(part: FilePart): OpenFile {
    this.#closeDownTo(this.limit - 1);
    const descriptor = openSync(part.path, 'r');
    if (hasIdentity(part, fstatSync(descriptor, { bigint: true }))) return { descriptor };
    closeSync(descriptor);
    throw changedError(part);
  }

  #closeDownTo(count: number): void {
    for (const [identity, { descriptor }] of this.#open) {
      if (this.#open.size <= count) return;
      this.#open.delete(identity);
      closeSync(descriptor);
    }
  }

  [Symbol.dispose](): void {
    this.#closeDownTo(0);
  }
}

/** Throws if a file has been rewritten or replaced since it was located. One that is gone has not. */
export function checkNotRewritten({ parts }: FileRef): void {
  using descriptors = new DescriptorPool(1);
  for (const part of new Set(parts)) if (existsSync(part.path)) descriptors.read(part, 0, new Uint8Array(0));
}
