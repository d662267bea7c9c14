import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { KinoraError, present } from '@kinora/common';
import { locateFile, type FileRef, type MediaInfo, type Scheduler } from '@kinora/vault';

/** A file that cannot be read is offline, and the error says why. */
export type Media = MediaInfo | KinoraError;

/** The path as the user would type it from here. */
export function displayPath(path: string): string {
  const near = relative(process.cwd(), path);
  return near === '' || near.startsWith('..') ? path : near;
}

/** A `src` is always a path, never a URL. One written on Windows works elsewhere too. */
export function resolveSrc(folder: string, src: string): string {
  const path = resolve(folder, src);
  const slashed = resolve(folder, src.replaceAll('\\', '/'));
  return slashed !== path && !existsSync(path) ? slashed : path;
}

/** Probes each file once, however many assets and links lead to it. */
export class MediaLibrary {
  readonly #known = new Map<string, Media>();

  constructor(private readonly scheduler: Scheduler) {}

  /** Each source is a list of parts, as absolute paths. */
  async probe(sources: readonly (readonly string[])[], signal?: AbortSignal): Promise<Media[]> {
    const files = sources.map((parts) => {
      try {
        return locateFile(parts, displayPath);
      } catch (thrown) {
        return KinoraError.from(thrown);
      }
    });
    const found = files.filter((file): file is FileRef => !(file instanceof KinoraError));
    const fresh = [...new Map(found.map((file) => [file.identity, file])).values()].filter(
      (file) => !this.#known.has(file.identity),
    );
    const inputOf = (index: number): { file: FileRef } => ({ file: present(fresh[index]) });
    const answers = await this.scheduler.stream('probeFile', fresh.length, inputOf, { signal });
    answers.forEach((answer, index) => {
      this.#known.set(present(fresh[index]).identity, 'file' in answer ? answer : KinoraError.fromData(answer));
    });
    return files.map((file) => (file instanceof KinoraError ? file : present(this.#known.get(file.identity))));
  }
}
