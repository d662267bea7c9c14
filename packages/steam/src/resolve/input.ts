import { numberedFiles } from '@kinora/vault';
import { displayPath, type MediaLibrary } from '../assets/media-library.js';
import type { MediaPaths } from '../assets/media-paths.js';
import { describeRef } from '../session/model.js';
import type { Locator, Note } from '../session/problem.js';
import { dataOf, type Session } from '../session/session.js';
import { Resolver } from './resolver.js';

/** An input is a valid session with its media looked up, whatever kind of file it came from. */
export interface Input {
  /** The path is absolute. */
  readonly path: string;
  readonly name: string;
  readonly paths: MediaPaths;
  readonly resolver: Resolver;
  readonly locate: Locator;
  /** `paths` are the subtitle files that were read. `warnings` are what reading had to say. */
  readonly imported?: { readonly paths: readonly string[]; readonly warnings: readonly string[] };
  /** The notes list all that the warnings sum up. */
  readonly notes?: readonly Note[];
}

/** These options apply to another editor's timeline. */
export interface ImportOptions {
  /** An EDL is read at this rate. */
  readonly fps?: string | number | undefined;
  /** Media is searched for in these folders, and in all within them. */
  readonly mediaDir?: string | readonly string[] | undefined;
}

/** Lists every file that an input was read from or refers to. None may be overwritten. */
export function filesOf({ path, paths, resolver, imported }: Input): string[] {
  const named = resolver.session.assets.group().flatMap(({ src }) => src.map((part) => paths.resolve(part)));
  return [path, ...(imported?.paths ?? []), ...named, ...named.flatMap(numberedFiles).map((file) => file.path)];
}

/** Makes an input of a session whose objects have no place in a text. */
export async function inputFrom(
  path: string,
  session: Session,
  paths: MediaPaths,
  library: MediaLibrary,
  signal?: AbortSignal,
): Promise<Input> {
  const name = displayPath(path);
  const media = await library.lookUp(
    session.assets.group().map(({ src }) => src),
    paths,
    undefined,
    signal,
  );
  return {
    path,
    name,
    paths,
    resolver: new Resolver(session, media, undefined, { catalog: await library.catalogFor(() => dataOf(session)) }),
    locate: (problem) => `${name}: ${describeRef(problem)}`,
  };
}
