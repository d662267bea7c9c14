import { join } from 'node:path';
import { present, type KinoraError } from '@kinora/common';
import type { ChunkCache, ChunkRef, Scheduler } from '@kinora/vault';

/** The chunks of one render: those that the cache has, and those that it makes in its own folder. */
export class ChunkStore {
  /** The first failure to add a chunk to the cache. */
  failure: KinoraError | undefined;
  readonly #cached = new Map<string, ChunkRef>();
  readonly #made = new Set<string>();
  readonly #lost = new Set<string>();

  constructor(
    private readonly cache: ChunkCache | undefined,
    private readonly folder: string,
  ) {}

  /** Whether an earlier render made a chunk. */
  isCached(key: string): boolean {
    if (this.#made.has(key) || this.#lost.has(key)) return false;
    const found = this.#cached.get(key) ?? this.cache?.find(key);
    if (found) this.#cached.set(key, found);
    return found !== undefined;
  }

  has(key: string): boolean {
    return this.#made.has(key) || this.isCached(key);
  }

  /** Says where a chunk is, or where to make it. */
  refTo(key: string): ChunkRef {
    return this.#cached.get(key) ?? this.#localRef(key);
  }

  /**
   * Notes that a chunk has been made. One from damaged footage is not cached, so that each render warns of the damage.
   */
  addMade(key: string, clean: boolean): void {
    this.#made.add(key);
    if (clean) this.failure ??= this.cache?.keep(this.#localRef(key));
  }

  markUsed(): void {
    for (const ref of this.#cached.values()) this.cache?.touch(ref);
  }

  /**
   * Checks all cached chunks that this render uses, after one of them was lost, and takes the whole ones into the
   * render's folder, where no other process removes them. It gives the number of lost chunks.
   */
  async secure(scheduler: Scheduler, signal: AbortSignal | undefined): Promise<number> {
    const refs = [...this.#cached.values()];
    const inputOf = (index: number): { from: ChunkRef; to: ChunkRef } => ({
      from: present(refs[index]),
      to: this.#localRef(present(refs[index]).key),
    });
    const whole = await scheduler.stream('secureChunk', refs.length, inputOf, { signal });
    refs.forEach(({ key }, index) => {
      if (whole[index]) return void this.#cached.set(key, this.#localRef(key));
      this.#cached.delete(key);
      this.#lost.add(key);
    });
    return whole.filter((isWhole) => !isWhole).length;
  }

  /** Keeps the cache within its limit. */
  close(): void {
    try {
      if (this.#made.size > 0) this.cache?.trim();
    } catch (thrown) {
      this.failure ??= thrown as KinoraError;
    }
  }

  #localRef(key: string): ChunkRef {
    return { key, path: join(this.folder, key) };
  }
}
