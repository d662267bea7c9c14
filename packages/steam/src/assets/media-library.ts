import { basename, dirname, isAbsolute, relative, sep } from 'node:path';
import { fileError, KinoraError, present, sameData, systemCode } from '@kinora/common';
import { Catalog, namesPlugin } from '../effects/catalog.js';
import type { Media, MediaMap } from '../session/media-map.js';
import { sourceKey } from '../session/model.js';
import { partsByName } from './split-recordings.js';
import { exists, type MediaPaths } from './media-paths.js';
import { locateFile, type FileRef, type MediaInfo, type PluginReport, type Scheduler } from '@kinora/vault';

/** Gives a path as the user would type it from here. */
export function displayPath(path: string): string {
  const here = process.cwd();
  if (sep === '/' && isAbsolute(path) && !path.startsWith(here) && !path.includes('..')) return path;
  const near = relative(here, path);
  return near === '' || near.startsWith('..') ? path : near;
}

function withOfferToJoin(media: MediaInfo): MediaInfo {
  const split = partsByName(media.file.parts.map(({ path }) => path));
  if (!split) return media;
  const src = JSON.stringify(split.parts.map((path) => basename(path)));
  const offer = `${media.file.name} is one part of ${split.whole}; to join them, give src: ${src}`;
  return { ...media, warnings: [...media.warnings, offer] };
}

/**
 * Locates files, of which thousands may be offline. A failure costs much, so one in each folder stands for the others
 * that are not there.
 */
function locateAll(sources: readonly (readonly string[])[]): (FileRef | KinoraError)[] {
  const absences = new Map<string, unknown>();
  const { stackTraceLimit } = Error;
  const files = sources.map((parts) => {
    const [path = '', more] = parts;
    const absence = more === undefined ? absences.get(dirname(path)) : undefined;
    if (absence && !exists(path)) return fileError(`cannot read ${displayPath(path)}`, absence);
    try {
      return locateFile(parts, displayPath);
    } catch (thrown) {
      const error = KinoraError.from(thrown);
      if (more === undefined && systemCode(error.cause) === 'ENOENT') absences.set(dirname(path), error.cause);
      // Only the first error gets the stack that --verbose shows.
      Error.stackTraceLimit = 0;
      return error;
    }
  });
  Error.stackTraceLimit = stackTraceLimit;
  return files;
}

/** Probes each file once, however many assets and links lead to it, and finds out what the plug-ins offer. */
export class MediaLibrary {
  readonly #known = new Map<string, Media>();

  #catalog = new Catalog();
  #reports: PluginReport[] = [];

  constructor(private readonly scheduler: Scheduler) {}

  /** Plug-ins are loaded only once some `data` names something of theirs. Without `data`, they are loaded anyway. */
  async catalogFor(data?: () => unknown): Promise<Catalog> {
    const { plugins } = this.scheduler;
    if (plugins.length === 0 || (data && !namesPlugin(data()))) return this.#catalog;
    const reports = await this.scheduler.stream('describePlugin', plugins.length, (index) => index, {
      consecutive: true,
    });
    if (!sameData(reports, this.#reports)) {
      this.#reports = reports;
      this.#catalog = new Catalog(reports, this.#catalog.fonts);
    }
    return this.#catalog;
  }

  /** Gives `known` with the present state of `sources` added. That is the same map if nothing has changed. */
  async lookUp(
    sources: readonly (readonly string[])[],
    paths: MediaPaths,
    known: MediaMap = new Map(),
    signal?: AbortSignal,
  ): Promise<MediaMap> {
    const distinct = [...new Map(sources.map((src) => [sourceKey(src), src]))];
    const found = await this.probe(
      distinct.map(([, src]) => src.map((part) => paths.resolve(part))),
      signal,
    );
    const news = distinct
      .map(([key], at) => [key, present(found[at])] as const)
      .filter(([key, media]) => {
        const before = known.get(key);
        return media instanceof KinoraError && before instanceof KinoraError
          ? media.message !== before.message
          : media !== before;
      });
    return news.length === 0 ? known : new Map([...known, ...news]);
  }

  /** Probes sources, each of which is a list of parts as absolute paths. */
  async probe(sources: readonly (readonly string[])[], signal?: AbortSignal): Promise<Media[]> {
    const files = locateAll(sources);
    const found = files.filter((file): file is FileRef => !(file instanceof KinoraError));
    const fresh = [...new Map(found.map((file) => [file.identity, file])).values()].filter(
      (file) => !this.#known.has(file.identity),
    );
    const inputOf = (index: number): { file: FileRef } => ({ file: present(fresh[index]) });
    const answers = await this.scheduler.stream('probeFile', fresh.length, inputOf, { signal });
    answers.forEach((answer, index) => {
      this.#known.set(
        present(fresh[index]).identity,
        'file' in answer ? withOfferToJoin(answer) : KinoraError.fromData(answer),
      );
    });
    return files.map((file) => (file instanceof KinoraError ? file : present(this.#known.get(file.identity))));
  }
}
