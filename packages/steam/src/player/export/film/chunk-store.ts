import { join } from 'node:path';
import { present, type KinoraError } from '@kinora/common';
import type { ChunkCache, ChunkRef, Scheduler } from '@kinora/vault';

/** The chunks of one render: those that the cache has, and those that it makes in its own folder. */
export class ChunkStore {
  /** The first failure to add to the cache. */
  failure: KinoraError | undefined;
  readonly #cached = new Map<string, ChunkRef>();
  readonly #made = new Set<string>();
  readonly #lost = new Set<string>();

  constructor(
    private readonly cache: ChunkCache | undefined,
    private readonly folder: string,
  ) {}

  /** Whether an earlier render made it. */
  isCached(key: string): boolean {
    if (this.#made.has(key) || this.#lost.has(key)) return false;
    const found = this.#cached.get(key) ?? this.cache?.find(key);
    if (found) this.#cached.set(key, found);
    return found !== undefined;
  }

  has(key: string): boolean {
    return this.#made.has(key) || this.isCached(key);
  }

  /** Where it is, or where to make it. */
  refTo(key: string): ChunkRef {
    return this.#cached.get(key) ?? this.#own(key);
  }

  /** A chunk from damaged footage is not kept, so that each render warns of the damage. */
  made(key: string, clean: boolean): void {
    this.#made.add(key);
    if (clean) this.failure ??= this.cache?.keep(this.#own(key));
  }

  markUsed(): void {
    for (const ref of this.#cached.values()) this.cache?.touch(ref);
  }

  /** After a chunk of the cache has let the render down: checks them all, and takes the whole ones out of harm's way. */
  async secure(scheduler: Scheduler, signal: AbortSignal | undefined): Promise<number> {
    const refs = [...this.#cached.values()];
    const inputOf = (index: number): { from: ChunkRef; to: ChunkRef } => ({
      from: present(refs[index]),
      to: this.#own(present(refs[index]).key),
    });
    const whole = await scheduler.stream('secureChunk', refs.length, inputOf, { signal });
    refs.forEach(({ key }, index) => {
      if (whole[index]) return void this.#cached.set(key, this.#own(key));
      this.#cached.delete(key);
      this.#lost.add(key);
    });
    return whole.filter((is) => !is).length;
  }

  /** Keeps the cache within its limit. */
  close(): void {
    try {
      if (this.#made.size > 0) this.cache?.trim();
    } catch (thrown) {
      this.failure ??= thrown as KinoraError;
    }
  }

  #own(key: string): ChunkRef {
    return { key, path: join(this.folder, key) };
  }
}
