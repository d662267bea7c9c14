import { createHash } from 'node:crypto';
import { statSync, type BigIntStats } from 'node:fs';
import { fileError, invalid } from '@kinora/common';

export interface FilePart {
  readonly path: string;
  /** What to call it in a message. */
  readonly name: string;
  readonly size: number;
  /** The same for every link to one file, and different once the file changes. */
  readonly identity: string;
  /** Changes even when a rewritten file is given its old size and date, but also when it is merely renamed. */
  readonly touched: string;
}

/** One or more parts, read as one file. */
export interface FileRef {
  readonly parts: readonly FilePart[];
  readonly identity: string;
  readonly name: string;
}

export function identityOf(stats: BigIntStats): string {
  return `${stats.dev}:${stats.ino}:${stats.size}:${stats.mtimeNs}`;
}

function locatePart(path: string, name: string): FilePart {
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

export function locateFile(paths: readonly string[], nameOf = (path: string): string => path): FileRef {
  const parts = paths.map((path) => locatePart(path, nameOf(path)));
  const hash = createHash('sha256').update(parts.map((part) => `${part.identity}:${part.touched}`).join());
  return { parts, identity: hash.digest('hex').slice(0, 32), name: parts.map((part) => part.name).join(' + ') };
}
