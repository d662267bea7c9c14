import { collectGarbage } from '../support/allocator.js';
import type { MemoryBudget } from './budget.js';

/** A frame's bytes, in memory that workers can write. They stay as they are until it is disposed of. */
export interface FrameLease extends Disposable {
  readonly data: Uint8Array;
  /** Stores the bytes in the cache, as the frame of a key. */
  keepAs(key: string): void;
}

interface Buffer {
  readonly data: Uint8Array;
  key: string | undefined;
  leases: number;
}

const MAX_SPARES = 64;

/**
 * Keeps finished frames by key, so none ever needs invalidating. Buffers are reused, as shared memory is freed only
 * once the garbage of every thread that has seen it is collected.
 */
export class FrameCache {
  /** The frames are in order of last use. */
  readonly #frames = new Map<string, Buffer>();
  #spares: Buffer[] = [];
  #bytes = 0;

  constructor(private readonly budget: MemoryBudget) {
    budget.enlist(() => {
      while (budget.used > budget.limit && this.#freeOneBuffer());
    });
  }

  find(key: string): FrameLease | undefined {
    const buffer = this.#frames.get(key);
    if (!buffer) return undefined;
    this.#frames.delete(key);
    this.#frames.set(key, buffer);
    return this.#lease(buffer);
  }

  /** Gives room for a new frame. It reuses a buffer of that size, or evicts frames to stay within the budget. */
  claim(bytes: number): FrameLease {
    const spareIndex = this.#spares.findIndex(({ data }) => data.length === bytes);
    let buffer = spareIndex < 0 ? undefined : this.#spares.splice(spareIndex, 1)[0];
    // A little room is left, so that the workers' changing needs do not make it drop and allocate over and over.
    const isFull = (): boolean => this.budget.used + bytes > 0.9 * this.budget.limit;
    for (let old; !buffer && isFull() && (old = this.#spares.pop() ?? this.#evict());) {
      if (old.data.length === bytes) buffer = old;
      else this.#addBytes(-old.data.length);
    }
    const lease = this.#lease(
      buffer ?? { data: new Uint8Array(new SharedArrayBuffer(bytes)), key: undefined, leases: 0 },
    );
    if (!buffer) this.#addBytes(bytes);
    return lease;
  }

  /** Gives the memory of its frames back. */
  clear(): void {
    if (this.#bytes === 0) return;
    while (this.#freeOneBuffer());
    collectGarbage();
  }

  /** Frees a spare buffer, or else the frame unused for longest. Gives false if all buffers are in use. */
  #freeOneBuffer(): boolean {
    const buffer = this.#spares.pop() ?? this.#evict();
    if (buffer) this.#addBytes(-buffer.data.length);
    return buffer !== undefined;
  }

  #lease(buffer: Buffer): FrameLease {
    let held = true;
    buffer.leases++;
    return {
      data: buffer.data,
      keepAs: (key) => {
        if (!this.#frames.has(key)) this.#frames.set((buffer.key = key), buffer);
      },
      [Symbol.dispose]: () => {
        if (held && --buffer.leases === 0 && buffer.key === undefined && this.#spares.push(buffer) > MAX_SPARES)
          this.#addBytes(-(this.#spares.shift()?.data.length ?? 0));
        held = false;
      },
    };
  }

  #evict(): Buffer | undefined {
    for (const [key, buffer] of this.#frames) {
      if (buffer.leases > 0) continue;
      this.#frames.delete(key);
      buffer.key = undefined;
      return buffer;
    }
    return undefined;
  }

  #addBytes(change: number): void {
    this.budget.note(this, (this.#bytes += change));
  }
}
