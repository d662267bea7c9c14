import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { numberedFiles } from '@kinora/vault';

export const exists = (path: string): boolean => existsSync(path) || numberedFiles(path).length > 0;

const portable = (path: string): string => path.split(sep).join('/');

/**
 * Whether a path names a drive, a share or a URL, as a timeline from another machine may. Such a path lies in no folder
 * of this machine.
 */
export const isForeignPath = (src: string): boolean =>
  /^[a-z][a-z\d+.-]+:\/\//i.test(src) || (sep === '/' && /^(?:[a-z]:[\\/]|\\\\|\/\/)/i.test(src));

/** Finds the file that a `src` names. A `src` is always a path, never a URL. */
export class MediaPaths {
  /** `formerFolders` are where the session's file lay before it was moved. */
  constructor(
    readonly folder: string,
    private readonly formerFolders: readonly string[] = [],
  ) {}

  resolve(src: string): string {
    const stated = resolve(this.folder, src);
    if ((this.formerFolders.length === 0 && !src.includes('\\')) || exists(stated)) return stated;
    const slashed = src.replaceAll('\\', '/');
    // A relative path may have stayed behind, and an absolute one may have come along.
    const moved = this.formerFolders.map((former) =>
      isAbsolute(src) ? resolve(this.folder, relative(former, src)) : resolve(former, slashed),
    );
    return [resolve(this.folder, slashed), ...moved].find(exists) ?? stated;
  }

  /**
   * Gives the form in which a command's path is stored: relative to the session's folder, unless it is absolute and
   * outside it.
   */
  storedPath(src: string): string {
    const beside = this.resolve(src);
    return this.#storedForm(exists(beside) || !exists(src) ? beside : resolve(src), isAbsolute(src));
  }

  /** Gives the `src` by which a session in this folder finds the file that `src` names in another. */
  rebasedPath(src: string, from: MediaPaths): string {
    const path = from.resolve(src);
    return isForeignPath(src) && !exists(path) ? src : this.#storedForm(path, isAbsolute(src));
  }

  relative(path: string): string {
    return portable(relative(this.folder, path)) || '.';
  }

  #storedForm(path: string, absolute: boolean): string {
    const near = this.relative(path);
    return absolute && near.split('/')[0] === '..' ? path : near;
  }
}
