import { createHash } from 'node:crypto';
import { statSync, type BigIntStats } from 'node:fs';
import { fileError, invalid, KinoraError, present } from '@kinora/common';
import { numberedFiles } from './numbered-files.js';

const MAX_NUMBERS = 1_000_000;

export interface FilePart {
  readonly path: string;
  /** What to call the file in a message. */
  readonly name: string;
  readonly size: number;
  /** This is the same for every link to one file, and different once the file changes. */
  readonly identity: string;
  /** This changes even when a rewritten file is given its old size and date, but also when it is merely renamed. */
  readonly touched: string;
  /** Probing adds this hash of a few of its bytes, which tells a rewritten file from one that was only `touched`. */
  readonly fingerprint?: string;
}

/** One or more parts, read as one file. */
export interface FileRef {
  readonly parts: readonly FilePart[];
  readonly identity: string;
  readonly name: string;
  /**
   * This marks an image sequence. Each part is one frame, and stands again for each number that is missing after it.
   */
  readonly numbered?: true;
}

function identityOf(stats: BigIntStats): string {
  return `${stats.dev}:${stats.ino}:${stats.size}:${stats.mtimeNs}`;
}

/** Says whether `stats` are those of a part. The device is left out, as on Windows `stat` and `fstat` can differ in it. */
export function hasIdentity({ identity }: FilePart, stats: BigIntStats): boolean {
  return identity.endsWith(`:${stats.ino}:${stats.size}:${stats.mtimeNs}`);
}

export function changedError({ name }: FilePart | FileRef): KinoraError {
  return new KinoraError('external', 'file-changed', `${name} changed while it was in use`);
}

/** When a file was last written, which unlike the rest of its identity is the same on every machine that mounts it. */
export const modifiedOf = ({ identity }: FilePart): string => identity.slice(identity.lastIndexOf(':') + 1);

export function locatePart(path: string, name: string): FilePart {
  let stats: BigIntStats;
  try {
    stats = statSync(path, { bigint: true });
  } catch (thrown) {
    throw fileError(`cannot read ${name}`, thrown);
  }
  if (!stats.isFile()) {
    throw invalid('not-a-file', `cannot read ${name}: it is ${stats.isDirectory() ? 'a folder' : 'not a plain file'}`);
  }
  if (stats.size === 0n) throw invalid('empty-file', `cannot read ${name}: the file is empty`);
  return { path, name, size: Number(stats.size), identity: identityOf(stats), touched: String(stats.ctimeNs) };
}

function refTo(parts: readonly FilePart[], name = parts.map((part) => part.name).join(' + ')): FileRef {
  const hash = createHash('sha256').update(parts.map((part) => `${part.identity}:${part.touched}`).join());
  return { parts, identity: hash.digest('hex').slice(0, 32), name };
}

export function partOf({ parts }: FileRef, index: number): FileRef {
  return refTo([present(parts[index])]);
}

/** One path with a place for a number, such as `%04d`, names an image sequence. */
export function locateFile(paths: readonly string[], nameOf = (path: string): string => path): FileRef {
  const pattern = paths[0] ?? '';
  const files = paths.length === 1 ? numberedFiles(present(paths[0])) : [];
  if (files.length === 0) return refTo(paths.map((path) => locatePart(path, nameOf(path))));
  if (present(files.at(-1)).number - present(files[0]).number >= MAX_NUMBERS)
    throw invalid('limit', `cannot read ${nameOf(pattern)}: its numbers span more than ${MAX_NUMBERS}`);
  const parts = files.flatMap(({ path, number }, index) =>
    Array<FilePart>((files[index + 1]?.number ?? number + 1) - number).fill(locatePart(path, nameOf(path))),
  );
  const ref = refTo(parts, nameOf(pattern));
  return { ...ref, identity: `${ref.identity}#`, numbered: true };
}
