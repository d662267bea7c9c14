import { existsSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { fileError, KinoraError } from '@kinora/common';
import { numberedFiles, type MediaInfo } from '@kinora/vault';
import { displayPath, type MediaLibrary } from '../assets/media-library.js';
import { isForeignPath, MediaPaths } from '../assets/media-paths.js';
import { PICTURE_EXTENSIONS } from '../assets/picture-files.js';
import type { ExchangeSource } from './edit-list.js';
import { fileNameOf, sequenceParts, stepsOf } from './locations.js';
import type { Notes } from './notes.js';

/**
 * The extensions that a name may have left out, in order of preference: pictures with sound come before either alone.
 */
const EXTENSIONS = (
  'mov mp4 mxf mkv m4v avi webm mts m2ts ts mpg mpeg vob dv wmv flv ogv y4m gif ' +
  'wav bwf aif aiff flac m4a mp3 aac ogg opus ac3'
)
  .split(' ')
  .concat(PICTURE_EXTENSIONS);
const MAX_LISTED = 1_000_000;

const folded = (name: string): string => name.normalize().toLowerCase().replace(/\s/g, ' ');
const rankOf = (path: string): number => EXTENSIONS.indexOf(folded(path.slice(path.lastIndexOf('.') + 1)));
const stemOf = (name: string): string => name.replace(/\.[a-z][a-z\d]{1,3}$/i, '');

function isFile(path: string): boolean {
  try {
    return existsSync(path) ? statSync(path).isFile() : numberedFiles(path).length > 0;
  } catch {
    return false;
  }
}

/** The files of a folder, by their names and by their names without extension. */
class Listing {
  readonly byName = new Map<string, string[]>();
  readonly byStem = new Map<string, string[]>();
  readonly folders: string[];
  /** The names of the folders that lie directly in the root. */
  readonly children = new Set<string>();

  constructor(root: string, deep: boolean) {
    this.folders = [root];
    let count = 0;
    for (const folder of this.folders) {
      for (const entry of Listing.#entries(folder)) {
        if (entry.name.startsWith('.') || ++count > MAX_LISTED) continue;
        const path = join(folder, entry.name);
        const name = folded(entry.name);
        if (folder === root && !entry.isFile()) this.children.add(entry.name);
        // A link to a folder is not followed, so there is no loop.
        if (entry.isDirectory()) {
          if (deep) this.folders.push(path);
          continue;
        }
        if (!this.byName.get(name)?.push(path)) this.byName.set(name, [path]);
        if (rankOf(name) >= 0 && !this.byStem.get(stemOf(name))?.push(path)) this.byStem.set(stemOf(name), [path]);
      }
    }
  }

  static #entries(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch {
      return [];
    }
  }
}

/** Counts the folders that two paths share at their ends. */
function sharedTail(a: string, b: string): number {
  const these = stepsOf(folded(dirname(a))).reverse();
  const those = stepsOf(folded(b)).reverse().slice(1);
  const first = these.findIndex((step, at) => step !== those[at]);
  return first < 0 ? these.length : first;
}

export interface FoundMedia {
  /** The path to store, which is relative to the timeline's folder unless the file lies outside that. */
  readonly src: string;
  readonly path: string;
  /** This is missing if the file cannot be read. */
  readonly info: MediaInfo | undefined;
}

/** Finds the media of a timeline: by its path, then beside the timeline and in the media folders by name or reel. */
export class MediaSearch {
  readonly #found = new Map<ExchangeSource, FoundMedia | undefined>();
  readonly #folders: readonly string[];
  #listings: Listing[] | undefined;
  #bundle: string | undefined;

  constructor(
    readonly folder: string,
    mediaFolders: readonly string[],
    private readonly notes: Notes,
    private readonly library: MediaLibrary,
    readonly signal: AbortSignal | undefined,
  ) {
    this.#folders = mediaFolders.map((given) => {
      try {
        readdirSync(given);
      } catch (thrown) {
        throw fileError(`cannot search ${given} for media`, thrown);
      }
      return resolve(given);
    });
  }

  /** Names the folder of the bundle that the timeline came in. Its files come before any others. */
  addBundle(folder: string): void {
    this.#bundle = folder;
  }

  /** Gives what `find` has found for a source, or undefined if the source is offline. */
  of(source: ExchangeSource): FoundMedia | undefined {
    return this.#found.get(source);
  }

  async find(sources: Iterable<ExchangeSource>): Promise<void> {
    const located: [ExchangeSource, string][] = [];
    for (const source of sources) {
      if (this.#found.has(source)) continue;
      this.#found.set(source, undefined);
      const path = this.#locate(source);
      if (path !== undefined) located.push([source, path]);
    }
    const media = await this.library.probe(
      located.map(([, path]) => [path]),
      this.signal,
    );
    const paths = new MediaPaths(this.folder);
    located.forEach(([source, path], at) => {
      const info = media[at];
      const stated = source.path;
      const relative = stated !== undefined && !isAbsolute(stated) && resolve(this.folder, stated) === path;
      const src = relative ? paths.relative(path) : paths.storedPath(path);
      this.#found.set(source, { src, path, info: info instanceof KinoraError ? undefined : info });
    });
  }

  #locate(source: ExchangeSource): string | undefined {
    const stated = source.path === undefined ? [] : [source.path, ...(source.elsewhere ?? [])];
    const direct = stated
      .filter((path) => !isForeignPath(path))
      .flatMap((path) => (path.includes('\\') ? [path, path.replaceAll('\\', '/')] : path))
      .flatMap((path) => [resolve(this.#bundle ?? this.folder, path), resolve(this.folder, path)])
      .find(isFile);
    if (direct !== undefined) return direct;

    const listings = (this.#listings ??= [
      ...(this.#bundle === undefined ? [] : [new Listing(this.#bundle, true)]),
      new Listing(this.folder, false),
      ...this.#folders.map((folder) => new Listing(folder, true)),
    ]);
    // The timeline may have moved together with its folders.
    const steps = stepsOf(source.path ?? '');
    const along = steps.flatMap((step, at) =>
      listings[this.#bundle === undefined ? 0 : 1]?.children.has(step) ? join(this.folder, ...steps.slice(at)) : [],
    );
    const moved = along.find(isFile);
    if (moved !== undefined) return moved;
    if (source.path !== undefined && sequenceParts(source.path)) {
      const name = fileNameOf(source.path);
      return listings.flatMap(({ folders }) => folders.map((folder) => join(folder, name))).find(isFile);
    }

    const names = [...stated, source.name, ...(source.aliases ?? []), source.reel];
    for (const name of names.flatMap((candidate) => (candidate ? folded(fileNameOf(candidate)) : []))) {
      const lookups = [
        ...listings.map(({ byName }) =>
          byName.get(name)?.filter((path) => stated.length > 0 || name !== stemOf(name) || rankOf(path) >= 0),
        ),
        ...listings.map(({ byStem }) => byStem.get(name) ?? byStem.get(stemOf(name))),
      ];
      const matches = lookups.map((paths) => paths?.filter(isFile)).find((paths) => paths?.length);
      if (matches) return this.#choose(source, matches);
    }
    return undefined;
  }

  #choose({ path = '', place }: ExchangeSource, matches: readonly string[]): string | undefined {
    const order = (a: string, b: string): number => sharedTail(b, path) - sharedTail(a, path) || rankOf(a) - rankOf(b);
    const [best, next] = matches.toSorted(order);
    if (best === undefined) return undefined;
    if (next !== undefined && order(best, next) === 0)
      this.notes.assume(place, `${displayPath(best)} is taken for this clip, though ${displayPath(next)} fits as well`);
    else if (path && folded(basename(best)) !== folded(fileNameOf(path)))
      this.notes.assume(place, `${displayPath(best)} is taken in place of ${fileNameOf(path)}`);
    return best;
  }
}
