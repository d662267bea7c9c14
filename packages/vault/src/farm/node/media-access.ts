import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileError, invalid, messageOf, present } from '@kinora/common';
import { locatePart, modifiedOf, type FilePart, type FileRef } from '../../file-mapping/file-ref.js';
import type { MediaInfo } from '../../stream/media-info.js';
import { digestOf, isSampledWhole, type MediaParcel } from '../media-parcel.js';
import { Refusal } from './refusal.js';

function isInside(folder: string, path: string): boolean {
  const relativePath = relative(folder, path);
  return relativePath.split(sep)[0] !== '..' && !isAbsolute(relativePath);
}

function realFolder(path: string): string {
  try {
    if (statSync(path).isDirectory()) return realpathSync(path);
  } catch (thrown) {
    throw fileError(`cannot read the media root ${path}`, thrown);
  }
  throw invalid('bad-option', `the media root ${path} is not a folder`);
}

function parseMapping(text: string): { from: string; to: string } {
  const [, from, to] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (from !== undefined && to !== undefined && isAbsolute(from)) return { from: resolve(from), to: resolve(to) };
  throw invalid(
    'bad-option',
    `--map takes FROM=TO, where FROM is a full path on the machine that renders; found "${text}"`,
  );
}

/** Finds a sender's files on this machine, and only under its media roots. */
export class MediaAccess {
  /** The media roots, with their links resolved. */
  readonly roots: readonly string[];
  readonly #namedRoots: readonly string[];
  readonly #mappings: readonly { from: string; to: string }[];

  /** If `roots` is empty, the roots are the folders that the map leads to, or else the current one. */
  constructor(roots: readonly string[], mappings: readonly string[]) {
    this.#mappings = mappings.map(parseMapping).sort((a, b) => b.from.length - a.from.length);
    const named = [roots, this.#mappings.map(({ to }) => to), ['.']].find(({ length }) => length > 0);
    this.#namedRoots = present(named).map((root) => resolve(root));
    this.roots = [...new Set(this.#namedRoots.map(realFolder))];
  }

  /**
   * Finds a parcel's file here, and refuses it unless it is the same as the sender's. On shared storage the dates
   * match, and a sample of the bytes is enough. A copy has other dates, so it is hashed whole and compared with
   * `senderDigest`.
   */
  async open(
    identity: string,
    { parts: theirs, name, numbered, sample, container, picture }: MediaParcel,
    senderDigest: () => Promise<string>,
    signal: AbortSignal,
  ): Promise<MediaInfo> {
    const mismatch = ({ path }: FilePart, how: string): Refusal =>
      new Refusal(`its ${path} is not the same file as the render's ${name}: ${how}`);
    const found = new Map<string, FilePart>();
    const parts = theirs.map(({ path, name: partName, size }) => {
      const part = found.get(path) ?? { ...this.#locate(path), name: partName };
      if (part.size !== size) throw mismatch(part, `it has ${part.size} bytes and not ${size}`);
      found.set(path, part);
      return part;
    });
    const file: FileRef = { parts, identity, name, ...(numbered && { numbered }) };
    const sampleSuffices =
      isSampledWhole(file) || parts.every((part, index) => modifiedOf(part) === theirs[index]?.modified);
    const digest = (extent: 'sample' | 'whole'): Promise<string> =>
      digestOf(file, extent, signal).catch((thrown: unknown) => Promise.reject(new Refusal(`it ${messageOf(thrown)}`)));
    const same =
      (await digest('sample')) === sample &&
      (sampleSuffices || new Set(await Promise.all([digest('whole'), senderDigest()])).size === 1);
    if (!same) throw mismatch(present(parts[0]), 'the contents differ');
    return { file, container, picture, sounds: [], mainSound: -1, timecode: undefined, warnings: [] };
  }

  /**
   * Maps a sender's path to this machine. For a path outside the roots, the refusal does not tell whether the file
   * exists.
   */
  #locate(theirs: string): FilePart {
    const mapping = this.#mappings.find(({ from }) => isInside(from, theirs));
    const path = mapping ? join(mapping.to, relative(mapping.from, theirs)) : resolve(theirs);
    const outside = new Refusal(`${path} lies outside its media roots; see its --media-root and --map`);
    let real: string;
    try {
      real = realpathSync(path);
    } catch (thrown) {
      if (![...this.#namedRoots, ...this.roots].some((root) => isInside(root, path))) throw outside;
      throw new Refusal(fileError(`it cannot read ${path}`, thrown).message);
    }
    if (!this.roots.some((root) => isInside(root, real))) throw outside;
    try {
      return locatePart(real, path);
    } catch (thrown) {
      throw new Refusal(`it ${messageOf(thrown)}`);
    }
  }
}
