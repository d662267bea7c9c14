import { randomBytes } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileError, type KinoraError } from '@kinora/common';
import type { ChunkRef } from './chunk-file.js';

/** Only files with such names are ever removed, whatever else the folder holds. */
const CHUNK_FILE_NAME = /^[\da-f]{40}\.chunk(\.[\da-f]{8})?$/;
/** A copy that has been under way for this long has lost its process. */
const ABANDONED_MS = 3_600_000;

export interface CacheUsage {
  readonly chunks: number;
  readonly bytes: number;
}

/** Makes a hard link to a file, or a copy where the disk has no links. */
export function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to);
  }
}

/**
 * Keeps encoded chunks by key, shared by all renders. It needs no lock: a chunk appears by a rename and never changes,
 * and a render that finds one damaged or gone makes it again. A file's date is that of its last use.
 */
export class ChunkCache {
  readonly #folder: string;

  constructor(
    readonly folder: string,
    readonly limit: number,
  ) {
    this.#folder = join(folder, 'chunks');
  }

  find(key: string): ChunkRef | undefined {
    const path = this.#pathOf(key);
    return existsSync(path) ? { key, path } : undefined;
  }

  /** Keeps a chunk from being the next to go. */
  touch({ path }: ChunkRef): void {
    try {
      utimesSync(path, new Date(), new Date());
    } catch {
      // The chunk is gone already, or the cache is read-only.
    }
  }

  /**
   * Gives a path on the cache's disk, for making a file that is then kept. One that is left there is cleared in time.
   */
  draftFor(key: string): ChunkRef {
    try {
      mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    } catch (thrown) {
      throw fileError(`cannot write to the cache in ${this.folder}`, thrown);
    }
    return { key, path: `${this.#pathOf(key)}.${randomBytes(4).toString('hex')}` };
  }

  /** Puts a chunk into the cache. A failure is returned and not thrown, as a render goes on without its cache. */
  keep({ key, path }: ChunkRef): KinoraError | undefined {
    let draft = '';
    try {
      draft = this.draftFor(key).path;
      linkOrCopy(path, draft);
      renameSync(draft, this.#pathOf(key));
      return undefined;
    } catch (thrown) {
      if (existsSync(draft)) rmSync(draft, { force: true });
      return fileError(`cannot write to the cache in ${this.folder}`, thrown);
    }
  }

  usage(): CacheUsage {
    const files = this.#files();
    return { chunks: files.length, bytes: files.reduce((sum, { bytes }) => sum + bytes, 0) };
  }

  /** Removes the chunks unused for longest, until the rest fit into `limit`. */
  trim(limit = this.limit): void {
    let room = limit;
    try {
      for (const { path, bytes, used } of this.#files().sort((a, b) => b.used - a.used)) {
        const abandoned = !path.endsWith('.chunk') && Date.now() - used > ABANDONED_MS;
        if (abandoned || (room -= bytes) < 0 || limit === 0) rmSync(path, { force: true });
      }
    } catch (thrown) {
      throw fileError(`cannot clear the cache in ${this.folder}`, thrown);
    }
  }

  #pathOf(key: string): string {
    return join(this.#folder, `${key}.chunk`);
  }

  #files(): { path: string; bytes: number; used: number }[] {
    const names = existsSync(this.#folder) ? readdirSync(this.#folder) : [];
    return names
      .filter((name) => CHUNK_FILE_NAME.test(name))
      .flatMap((name) => {
        const path = join(this.#folder, name);
        const stats = statSync(path, { throwIfNoEntry: false });
        return stats ? { path, bytes: stats.size, used: stats.mtimeMs } : [];
      });
  }
}
